#pragma once

#include "database/suppliers.h"
#include "inspection/core/text.h"
#include "inspection/lot/lot.h"

namespace lotgate::db {

/// What the search of the lot list looks in.
inline std::string searchTextOf(const Receipt& receipt) {
    return joined({foldedText(receipt.lotNumber), foldedText(receipt.part), foldedText(receipt.supplier),
                   foldedText(receipt.reference)},
                  " ");
}

} // namespace lotgate::db
