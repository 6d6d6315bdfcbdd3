#pragma once

#include "database/events.h"

namespace lotgate::db {

/// Freezes the specification, the plans and the draw. The digest and the stamp are not read.
void addInspection(Connection& connection, LotId lot, const Inspection& inspection, EventId event);

std::optional<Inspection> loadInspection(Connection& connection, LotId lot);

} // namespace lotgate::db
