#pragma once

#include "database/events.h"
#include "inspection/lot/severity.h"

namespace lotgate::db {

/// Switching is kept for each supplier and part.
struct Source {
    std::string supplier;
    std::string part;
};

/// Every source with a lot that is not void, by supplier and then part.
std::vector<Source> sources(Connection& connection);

/// Original inspections and approvals, in order of verdict: no resubmitted, voided or open lots.
std::vector<HistoryEntry> switchingHistory(Connection& connection, const Source& source);

void addApproval(Connection& connection, const Source& source, const std::string& defectClass, aql::Approval approval,
                 EventId event);

} // namespace lotgate::db
