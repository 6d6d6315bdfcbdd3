#include "database/tallies.h"

#include "database/evidence.h"
#include "inspection/lot/counting.h"

namespace lotgate::db {

void addTally(Connection& connection, std::int64_t verdict, const Lot& lot) {

    connection.run("INSERT INTO verdict_tallies SELECT v.id, l.id, l.supplier_id, l.part, v.closing_event_id, ?, ?, ? "
                   "FROM verdicts v JOIN lots l ON l.id = v.lot_id WHERE v.id = ?",
                   {lot.inspected(), nonconformingUnits(lot), simulatedUnits(lot), verdict});
    connection.run(std::string("INSERT INTO tallied_entries SELECT ?, u.unit, u.id FROM unit_entries u WHERE") +
                       holdingEntries + "AND EXISTS (SELECT 1 FROM findings WHERE entry_id = u.id)",
                   {verdict, lot.id, EventId{}});
}

} // namespace lotgate::db
