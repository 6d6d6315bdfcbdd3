#pragma once

#include "inspection/receipts/layout.h"

/// A file's way of writing dates and numbers, worked out once for all of its rows.
/// Both calls throw table::Unsettled, with an example, if the lots would differ between two ways that fit.
namespace lotgate::receipts {

struct Sample {
    table::Cell cell;
    int line = 0;
    /// It belongs to a lot. The other rows only help to tell the format.
    bool matters = false;
};

/// Nothing if the order makes no difference.
std::optional<table::DateOrder> settleDateOrder(const Layout& layout, const std::vector<Sample>& dates);

/// The samples are counts of modules, so a reading that gives a fraction is no reading.
std::optional<table::DecimalMark> settleDecimalMark(const Layout& layout, const std::vector<Sample>& counts);

} // namespace lotgate::receipts
