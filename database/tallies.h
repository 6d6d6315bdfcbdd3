#pragma once

#include "database/connection.h"
#include "inspection/lot/lot.h"

namespace lotgate::db {

/// Stores what the lot's units add up to under a verdict. Any later change to them brings a new verdict.
void addTally(Connection& connection, std::int64_t verdict, const Lot& lot);

} // namespace lotgate::db
