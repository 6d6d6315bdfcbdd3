#pragma once

#include "inspection/receipts/entries.h"
#include "inspection/receipts/layout.h"
#include "inspection/receipts/part_index.h"

namespace lotgate::receipts {

/// What each row says. Every sound delivery of one of our parts is new, until matchKnownLots finds otherwise.
/// Throws table::Unsettled if the columns, the order of dates or the decimal mark cannot be told.
Import readReceipts(const Layout& layout, const Choices& choices, const PartIndex& parts, Date today,
                    const table::Progress& progress);

} // namespace lotgate::receipts
