#pragma once

#include "inspection/lot/lot.h"

namespace lotgate {

/// A line of a goods receipt, as its file gave it. It identifies a lot even after the lot is corrected or voided.
struct ReceiptLine {
    /// Its reference is the receipt's number, and may be empty.
    Receipt receipt;
    /// Empty if the file does not number its lines.
    std::string line;
    /// False if the file has no dates. The receipt then has the day of the import.
    bool dated = true;
};

/// A lot that is on record, other than a resubmission.
struct KnownLot {
    LotId id{};
    Receipt receipt;
    bool isVoid = false;
    /// Absent if it was keyed in and no file has named it since.
    std::optional<ReceiptLine> source;
};

} // namespace lotgate
