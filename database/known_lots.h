#pragma once

#include "database/events.h"

namespace lotgate::db {

/// Brings a lot that was read at `version` up to date. Where others have only added units, it reads only those.
void catchUp(Connection& connection, Lot& lot, const LotVersion& version);

} // namespace lotgate::db
