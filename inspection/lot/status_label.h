#pragma once

#include "inspection/lot/lot.h"

namespace lotgate {

enum class LabelStatus { Accepted, Rejected, Hold };

/// Hold for a lot with no verdict, and for an accepted one of which the disposition lets nothing into use.
/// Throws Refusal for a voided lot.
LabelStatus labelStatusOf(const Lot& lot);

/// "accepted", "rejected", "hold".
std::string_view nameOf(LabelStatus status);

/// What a label's barcode holds. Record numbers repeat between databases, so it also holds the last digits of the
/// second at which the lot was logged, and a label from elsewhere opens nothing.
struct LabelCode {
    static constexpr int checkModulus = 10'000;

    LotId lot{};
    int check = 0;

    /// "LGT0000127340". Letters and digits only, since a scanner's other keys depend on the keyboard layout.
    std::string text() const;
};

LabelCode labelCodeOf(const Lot& lot);

/// The code that the text ends in, in either case: a scanner types after whatever a field already holds.
std::optional<LabelCode> labelCodeIn(std::string_view text);

} // namespace lotgate
