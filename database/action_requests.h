#pragma once

#include "database/events.h"
#include "database/suppliers.h"
#include "inspection/lot/corrective_action.h"
#include "inspection/lot/supply.h"

namespace lotgate::db {

/// The number that the next request must be stored under. It is good until the write transaction ends.
RequestId nextRequestId(Connection& connection);

/// Stores the request's state and content, in place of any earlier ones. Its stamps are the event's.
void storeRequest(Connection& connection, const ActionRequest& request, EventId event);

struct RequestFilter {
    std::optional<RequestId> id;
    std::optional<LotId> lot;
    std::optional<SupplierId> supplier;
    /// Of those that have ended, only the ones on lots received in it. Open ones are always given.
    Period period;
};

/// Oldest first.
std::vector<ActionRequest> loadRequests(Connection& connection, const RequestFilter& filter);

} // namespace lotgate::db
