#pragma once

#include "database/connection.h"
#include "inspection/lot/lot.h"

namespace lotgate::db {

using UnitsByEntry = std::map<std::int64_t, UnitRecord>;

/// The condition for the unit entries `u` of one lot, made after an event, that are neither replaced nor withdrawn.
constexpr const char* holdingEntries = " u.lot_id = ? AND u.event_id > ? AND u.withdrawn = 0 AND u.id = "
                                       "(SELECT max(id) FROM unit_entries WHERE lot_id = u.lot_id AND unit = u.unit) ";

/// The pictures that it names must be stored already.
void addEvidence(Connection& connection, std::int64_t entry, const Evidence& evidence);

void loadEvidence(Connection& connection, LotId lot, EventId after, UnitsByEntry& units);

} // namespace lotgate::db
