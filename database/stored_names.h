#pragma once

#include "database/connection.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/lot/severity.h"

namespace lotgate::db {

/// The enumerator, up to `last`, that was stored under this name.
template <typename Enumeration>
Enumeration named(const Value& stored, Enumeration last) {
    using lotgate::nameOf;
    for (int index = 0; index <= static_cast<int>(last); ++index) {
        if (nameOf(static_cast<Enumeration>(index)) == stored.text()) {
            return static_cast<Enumeration>(index);
        }
    }
    throw Fault(phrase("the database holds the unknown word \"%1\"", stored.text()));
}

} // namespace lotgate::db
