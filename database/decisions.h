#pragma once

#include "database/events.h"
#include "inspection/lot/counting.h"

namespace lotgate::db {

/// Stores the verdict that the counts give, and sets the lot's state. Counts that give none reopen the lot.
/// A verdict that replaces another keeps the lot's place in the switching history.
void addVerdict(Connection& connection, LotId lot, const std::vector<ClassCount>& counts, EventId event);

/// For a lot that is accepted or rejected.
Decision loadDecision(Connection& connection, LotId lot);

/// No quantities withdraw the disposition before. The reason is the event's.
void addDisposition(Connection& connection, LotId lot, const Quantities& quantities, EventId event);

std::optional<Disposition> loadDisposition(Connection& connection, LotId lot);

} // namespace lotgate::db
