#include "database/schema/versions.h"

namespace lotgate::db {

Migration supplierQuality() {
    Migration migration{
        // What a verdict's units add up to, so that a scorecard need not read every unit. A lot's supplier and part
        // are fixed once it has started.
        R"(CREATE TABLE verdict_tallies (
            verdict_id INTEGER PRIMARY KEY REFERENCES verdicts,
            lot_id INTEGER NOT NULL REFERENCES lots,
            supplier_id INTEGER NOT NULL REFERENCES suppliers,
            part TEXT NOT NULL,
            closing_event_id INTEGER NOT NULL REFERENCES events,
            inspected INTEGER NOT NULL,
            defective INTEGER NOT NULL,
            simulated INTEGER NOT NULL) STRICT)",
        R"(INSERT INTO verdict_tallies
            SELECT v.id, l.id, l.supplier_id, l.part, v.closing_event_id, count(*),
                count((SELECT min(id) FROM reasons WHERE entry_id = u.id)),
                count(coalesce((SELECT entry_id FROM fixture_runs WHERE entry_id = u.id AND simulated <> 0),
                    (SELECT entry_id FROM bench_runs WHERE entry_id = u.id AND simulated <> 0)))
            FROM verdicts v CROSS JOIN lots l CROSS JOIN unit_entries u
            WHERE v.verdict IS NOT NULL AND v.id = (SELECT max(id) FROM verdicts WHERE lot_id = v.lot_id)
                AND l.id = v.lot_id AND u.lot_id = l.id AND u.withdrawn = 0
                AND u.id = (SELECT max(id) FROM unit_entries WHERE lot_id = u.lot_id AND unit = u.unit)
            GROUP BY v.id, l.id)",
        "CREATE INDEX verdict_tallies_by_source ON verdict_tallies (supplier_id, part, closing_event_id)",
        "CREATE INDEX simulated_tallies ON verdict_tallies (supplier_id) WHERE simulated > 0",
        // The entries behind a verdict that have findings.
        R"(CREATE TABLE tallied_entries (
            verdict_id INTEGER NOT NULL REFERENCES verdict_tallies,
            unit INTEGER NOT NULL,
            entry_id INTEGER NOT NULL REFERENCES unit_entries,
            PRIMARY KEY (verdict_id, unit)) STRICT)",
        R"(INSERT INTO tallied_entries
            SELECT DISTINCT t.verdict_id, u.unit, u.id
            FROM findings f CROSS JOIN unit_entries u CROSS JOIN verdict_tallies t
            WHERE u.id = f.entry_id AND t.verdict_id = (SELECT max(id) FROM verdicts WHERE lot_id = u.lot_id)
                AND u.id = (SELECT max(id) FROM unit_entries WHERE lot_id = u.lot_id AND unit = u.unit))",
        "CREATE INDEX lots_by_supplier_and_day ON lots (supplier_id, received)",
        "CREATE INDEX approvals_by_source ON approvals (supplier_id, part, event_id)",
        // Where a replay of the switching history stood at an event. It is no record: any row may be deleted, and
        // the history is then replayed from further back.
        R"(CREATE TABLE switching_memos (
            supplier_id INTEGER NOT NULL REFERENCES suppliers,
            part TEXT NOT NULL,
            serial INTEGER NOT NULL,
            class TEXT NOT NULL,
            aql TEXT NOT NULL,
            through_event_id INTEGER NOT NULL,
            switches TEXT NOT NULL,
            recent_results TEXT NOT NULL,
            PRIMARY KEY (supplier_id, part, serial, class)) STRICT)",
        R"(CREATE TABLE action_requests (
            id INTEGER PRIMARY KEY,
            lot_id INTEGER NOT NULL REFERENCES lots,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
        "CREATE INDEX action_requests_by_lot ON action_requests (lot_id)",
        // Each is the whole request as it then stood, and the latest holds.
        R"(CREATE TABLE action_request_entries (
            id INTEGER PRIMARY KEY,
            request_id INTEGER NOT NULL REFERENCES action_requests,
            state TEXT NOT NULL CHECK (state IN ('open', 'closed', 'cancelled')),
            problem TEXT NOT NULL,
            owner_name TEXT NOT NULL,
            due TEXT NOT NULL,
            cause TEXT NOT NULL,
            action TEXT NOT NULL,
            verification TEXT NOT NULL,
            closed TEXT,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
        "CREATE INDEX action_request_entries_by_request ON action_request_entries (request_id)"};
    keepForEver(migration, {"verdict_tallies", "tallied_entries", "action_requests", "action_request_entries"});
    return migration;
}

} // namespace lotgate::db
