#include "database/decisions.h"

#include "database/lots.h"
#include "database/stored_names.h"
#include "database/switching_memos.h"
#include "database/tallies.h"

namespace lotgate::db {

void addVerdict(Connection& connection, LotId lot, const std::vector<ClassCount>& counts, EventId event) {
    forgetSwitchingThatRestsOn(connection, lot);
    const auto earlier = connection.run(
        "SELECT verdict, closing_event_id FROM verdicts WHERE lot_id = ? ORDER BY id DESC LIMIT 1", {lot});
    const Value closing = earlier.empty() || earlier[0][0].isNull() ? Value(event) : earlier[0][1];
    const auto verdict = verdictOf(counts);
    const std::int64_t id =
        connection.insert("INSERT INTO verdicts (lot_id, verdict, closing_event_id, event_id) VALUES (?, ?, ?, ?)",
                          {lot, verdict ? Value(nameOf(*verdict)) : Value(), closing, event});
    if (!verdict) {
        updateState(connection, lot, LotState::InProgress);
        return;
    }
    for (const ClassCount& count : counts) {
        connection.run("INSERT INTO class_results VALUES (?, ?, ?, ?, ?)",
                       {id, count.plan.defectClass.id, nameOf(count.outcome), count.inspected, count.defectives()});
    }
    updateState(connection, lot, verdict == Verdict::Accepted ? LotState::Accepted : LotState::Rejected);
    addTally(connection, id, loadLot(connection, lot));
}

Decision loadDecision(Connection& connection, LotId lot) {
    const Record row = connection
                           .run(std::string("SELECT ") + stampColumns +
                                    ", v.verdict FROM verdicts v JOIN events e ON e.id = v.event_id "
                                    "WHERE v.lot_id = ? ORDER BY v.id DESC LIMIT 1",
                                {lot})
                           .at(0);
    return {named(row[3], Verdict::Rejected), stampFrom(row)};
}

void addDisposition(Connection& connection, LotId lot, const Quantities& quantities, EventId event) {
    const std::int64_t id =
        connection.insert("INSERT INTO dispositions (lot_id, event_id) VALUES (?, ?)", {lot, event});
    for (const auto& [action, quantity] : quantities) {
        connection.run("INSERT INTO disposition_quantities VALUES (?, ?, ?)", {id, nameOf(action), quantity});
    }
}

std::optional<Disposition> loadDisposition(Connection& connection, LotId lot) {
    const auto rows = connection.run(std::string("SELECT ") + stampColumns +
                                         ", e.reason, q.action, q.quantity FROM dispositions d "
                                         "JOIN events e ON e.id = d.event_id "
                                         "JOIN disposition_quantities q ON q.disposition_id = d.id "
                                         "WHERE d.id = (SELECT max(id) FROM dispositions WHERE lot_id = ?)",
                                     {lot});
    if (rows.empty()) {
        return std::nullopt;
    }
    Disposition disposition{.reason = rows[0][3].text(), .made = stampFrom(rows[0])};
    for (const Record& row : rows) {
        disposition.quantities[named(row[4], Action::UseAsIs)] = row[5].number();
    }
    return disposition;
}

} // namespace lotgate::db
