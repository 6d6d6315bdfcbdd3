#pragma once

#include "app/station/station.h"

namespace lotgate {

/// A receipt as typed. An empty date is today; pack size and reference may be empty too.
struct ReceiptText {
    std::string part;
    std::string supplier;
    std::string lotNumber;
    std::string quantity;
    std::string received;
    std::string packSize;
    std::string reference;
};

ReceiptText textOf(const Receipt& receipt);

/// Throws Refusal, naming the field. An ordering code or an item code becomes its part's number.
Receipt parseReceipt(Station& station, const ReceiptText& text);

std::int64_t parseQuantity(std::string_view text, std::string_view what);

/// A lot that looks like the same delivery. It is a reason to ask and not to refuse: a lot can arrive in equal halves.
std::optional<LotId> twinOf(Station& station, const Receipt& receipt);

Lot receiveLot(Station& station, const ReceiptText& text);

/// Part, supplier and quantity decide the plans, so they can change only while the lot waits.
Lot correctReceipt(Station& station, LotId id, const ReceiptText& text, const std::string& reason);

struct Resubmission {
    /// Empty for all that has not been resubmitted yet.
    std::string quantity;
    bool tightened = false;
    /// What the supplier did to the lot.
    std::string reason;
};

/// A new lot, linked to the rejected one, that never enters the switching history.
Lot resubmitLot(Station& station, LotId original, const Resubmission& resubmission);

/// The lot stays on record, but counts for nothing.
Lot voidLot(Station& station, LotId id, const std::string& reason);

} // namespace lotgate
