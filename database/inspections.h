#pragma once

#include "database/events.h"

namespace lotgate::db {

/// Freezes the specification, the plans and the draw. The digest and the stamp are not read.
void addInspection(Connection& connection, LotId lot, const Inspection& inspection, EventId event);

std::shared_ptr<const Specification> frozenSpecification(Connection& connection, const std::string& digest);

std::optional<Inspection> loadInspection(Connection& connection, LotId lot);

} // namespace lotgate::db
