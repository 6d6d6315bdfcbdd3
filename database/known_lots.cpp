#include "database/known_lots.h"

#include "database/lots.h"
#include "database/units.h"
#include "database/units_in_hand.h"

#include <algorithm>

namespace lotgate::db {

void catchUp(Connection& connection, Lot& lot, const LotVersion& version) {
    const auto events = connection.run(
        "SELECT id, unix_seconds, kind FROM events WHERE lot_id = ? AND id >= ? ORDER BY id", {lot.id, version.first});
    // After a restore, an event's number may be another's.
    const bool isSameHistory = !events.empty() && events[0][0].number<EventId>() == version.first &&
                               events[0][1].number() == version.second.time_since_epoch().count();
    const auto addsUnit = [](const Record& event) { return event[2].text() == nameOf(Event::Kind::UnitRecorded); };
    if (!isSameHistory || !std::all_of(events.begin() + 1, events.end(), addsUnit)) {
        lot = loadLot(connection, lot.id);
        return;
    }
    if (events.size() > 1) {
        for (UnitRecord& unit :
             loadUnits(connection, lot.id, lot.inspection.value().specification->standard, version.first)) {
            lot.units.insert(std::ranges::upper_bound(lot.units, unit.number, {}, &UnitRecord::number),
                             std::move(unit));
        }
    }
    lot.inHand = loadUnitsInHand(connection, lot.id);
}

} // namespace lotgate::db
