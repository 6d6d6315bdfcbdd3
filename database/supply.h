#pragma once

#include "database/suppliers.h"
#include "inspection/lot/supply.h"

namespace lotgate::db {

/// The lots and the limits that they broke, which is all that is needed of a period to compare with.
Supply loadSupplyOutline(Connection& connection, SupplierId supplier, const Period& period);

Supply loadSupply(Connection& connection, SupplierId supplier, const Period& period);

SupplyTotals loadSupplyTotals(Connection& connection, SupplierId supplier, const Period& period);

/// Decided first submissions of any date in which a simulator had a part.
std::int64_t countSimulatedLots(Connection& connection, SupplierId supplier);

} // namespace lotgate::db
