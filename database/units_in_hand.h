#pragma once

#include "database/connection.h"
#include "inspection/lot/lot.h"

namespace lotgate::db {

std::vector<UnitInHand> loadUnitsInHand(Connection& connection, LotId lot);

/// In place of the unit that the inspector had, and of whoever had this one.
void putInHand(Connection& connection, LotId lot, const UnitInHand& held);

void emptyHand(Connection& connection, LotId lot, const Inspector& inspector);
void clearHands(Connection& connection, LotId lot);

} // namespace lotgate::db
