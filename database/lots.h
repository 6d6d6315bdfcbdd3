#pragma once

#include "database/connection.h"
#include "inspection/lot/lot.h"

namespace lotgate::db {

/// Stores the receipt and the link to an original, as a waiting lot.
LotId addLot(Connection& connection, const Lot& lot);

void updateReceipt(Connection& connection, LotId lot, const Receipt& receipt);
void updateState(Connection& connection, LotId lot, LotState state);

/// The whole record. Throws Refusal if there is no such lot.
Lot loadLot(Connection& connection, LotId id);

/// An original lot, not voided, with the same supplier, part, number, quantity, date and reference.
std::optional<LotId> findTwin(Connection& connection, const Receipt& receipt);

struct LotFilter {
    /// Empty for every state.
    std::vector<LotState> states;
    /// Every word must occur in the lot number, part, supplier or reference, in any case. "#12" is that lot.
    std::string search;
    std::optional<int> limit;
};

struct LotSummary {
    LotId id{};
    Receipt receipt;
    LotState state = LotState::Waiting;
    std::optional<LotId> resubmissionOf;
    int inspected = 0;
    /// 0 before inspection starts.
    int sampleSize = 0;
    bool hasDisposition = false;
};

/// Newest first.
std::vector<LotSummary> listLots(Connection& connection, const LotFilter& filter);

} // namespace lotgate::db
