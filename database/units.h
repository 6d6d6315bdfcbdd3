#pragma once

#include "database/events.h"

namespace lotgate::db {

/// Adds an entry for the unit, which takes the place of any earlier one. The stamp is not read.
void addUnit(Connection& connection, LotId lot, const UnitRecord& unit, EventId event);

/// Adds an entry that says that the unit is not inspected after all.
void withdrawUnit(Connection& connection, LotId lot, int unit, EventId event);

/// The entries that hold, in draw order; or only those made after an event.
std::vector<UnitRecord> loadUnits(Connection& connection, LotId lot, const Standard& standard, EventId after = {});

} // namespace lotgate::db
