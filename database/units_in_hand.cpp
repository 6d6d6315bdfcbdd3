#include "database/units_in_hand.h"

namespace lotgate::db {

std::vector<UnitInHand> loadUnitsInHand(Connection& connection, LotId lot) {
    std::vector<UnitInHand> units;
    for (const Record& row :
         connection.run("SELECT unit, user_name, station FROM units_in_hand WHERE lot_id = ? ORDER BY unit", {lot})) {
        units.push_back({row[0].number<int>(), {row[1].text(), row[2].text()}});
    }
    return units;
}

void putInHand(Connection& connection, LotId lot, const UnitInHand& held) {
    connection.run("DELETE FROM units_in_hand WHERE lot_id = ? AND (unit = ? OR (user_name = ? AND station = ?))",
                   {lot, held.unit, held.inspector.user, held.inspector.station});
    connection.run("INSERT INTO units_in_hand VALUES (?, ?, ?, ?)",
                   {lot, held.unit, held.inspector.user, held.inspector.station});
}

void emptyHand(Connection& connection, LotId lot, const Inspector& inspector) {
    connection.run("DELETE FROM units_in_hand WHERE lot_id = ? AND user_name = ? AND station = ?",
                   {lot, inspector.user, inspector.station});
}

void clearHands(Connection& connection, LotId lot) {
    connection.run("DELETE FROM units_in_hand WHERE lot_id = ?", {lot});
}

} // namespace lotgate::db
