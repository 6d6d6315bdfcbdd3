#pragma once

#include "inspection/lot/receipt_line.h"
#include "inspection/table/dates.h"
#include "inspection/table/numbers.h"

namespace lotgate::receipts {

enum class Fate {
    New,
    Present,
    /// A line of a receipt that is no lot of ours: another part, another movement, or left out by the user.
    Skipped,
    /// A title, a total or a remark.
    PassedOver,
    /// One is enough to refuse the file.
    Bad
};

/// "new", "already-present", "skipped", "passed-over", "bad".
std::string_view nameOf(Fate fate);

/// What becomes of one row of the file.
struct Entry {
    /// Its number in the file, and its index in the sheet.
    int row = 0;
    std::size_t index = 0;
    Fate fate = Fate::New;
    std::string reason;
    /// Whole only if it is new or present.
    ReceiptLine delivery;
    /// If it is skipped because no part has this code.
    std::string unknownCode;
    std::optional<LotId> lot;
    /// It is present, and tells more of the lot's receipt line than is on record.
    bool identifiesLot = false;
};

/// A file's rows but for its headings and blank rows, in order.
struct Import {
    /// The file and the sheet.
    std::string origin;
    std::vector<Entry> entries;
    /// As they were chosen or worked out. Nothing where they make no difference.
    std::optional<table::DateOrder> dateOrder;
    std::optional<table::DecimalMark> decimalMark;
    /// What the user should know of how the file was read.
    std::vector<std::string> notes;

    std::size_t count(Fate fate) const;

    /// A line for each row of this fate, with its file, its row and its reason.
    std::string reasonsText(Fate fate) const;
};

} // namespace lotgate::receipts
