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

/// The parts of which the supplier has a lot that is not void, in order.
std::vector<std::string> partsFrom(Connection& connection, const std::string& supplier);

/// Original inspections and approvals that follow an event, in order of verdict: no resubmitted, voided or open lots.
std::vector<HistoryEntry> switchingHistory(Connection& connection, const Source& source, EventId after = {});

/// Good for as long as the connection is.
LotNumberSource lotNumbers(Connection& connection);

void addApproval(Connection& connection, const Source& source, const std::string& defectClass, aql::Approval approval,
                 EventId event);

} // namespace lotgate::db
