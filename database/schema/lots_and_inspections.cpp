#include "database/schema/versions.h"

namespace lotgate::db {

// Only `lots` is ever updated. Everything else is appended, and of several entries for one unit, or verdicts or
// dispositions for one lot, the latest holds. Who, when and why stand once, in the event that a record points to.
Migration lotsAndInspections() {
    Migration migration{
        R"(CREATE TABLE suppliers (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL,
            name_key TEXT NOT NULL UNIQUE) STRICT)",
        R"(CREATE TABLE lots (
            id INTEGER PRIMARY KEY,
            supplier_id INTEGER NOT NULL REFERENCES suppliers,
            part TEXT NOT NULL,
            lot_number TEXT NOT NULL,
            quantity INTEGER NOT NULL CHECK (quantity > 0),
            received TEXT NOT NULL,
            pack_size INTEGER CHECK (pack_size > 0),
            reference TEXT NOT NULL,
            search_text TEXT NOT NULL,
            resubmission_of INTEGER REFERENCES lots,
            tightened_by_request INTEGER NOT NULL,
            state TEXT NOT NULL CHECK (state IN ('waiting', 'in-progress', 'accepted', 'rejected', 'void'))) STRICT)",
        "CREATE INDEX lots_by_source ON lots (supplier_id, part)", "CREATE INDEX lots_by_state ON lots (state)",
        "CREATE INDEX lots_by_original ON lots (resubmission_of)",
        R"(CREATE TABLE events (
            id INTEGER PRIMARY KEY,
            lot_id INTEGER REFERENCES lots,
            kind TEXT NOT NULL,
            unix_seconds INTEGER NOT NULL,
            user_name TEXT NOT NULL,
            station TEXT NOT NULL,
            program TEXT NOT NULL,
            detail TEXT NOT NULL,
            reason TEXT NOT NULL) STRICT)",
        "CREATE INDEX events_by_lot ON events (lot_id)",
        R"(CREATE TABLE specification_files (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL,
            contents TEXT NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
        R"(CREATE TABLE frozen_specifications (
            digest TEXT PRIMARY KEY,
            part_text TEXT NOT NULL,
            standard_text TEXT NOT NULL) STRICT)",
        R"(CREATE TABLE inspections (
            lot_id INTEGER PRIMARY KEY REFERENCES lots,
            digest TEXT NOT NULL REFERENCES frozen_specifications,
            draw_seed TEXT NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
        R"(CREATE TABLE plans (
            id INTEGER PRIMARY KEY,
            lot_id INTEGER NOT NULL REFERENCES inspections,
            class TEXT NOT NULL,
            aql TEXT NOT NULL,
            severity TEXT NOT NULL,
            explanation TEXT NOT NULL,
            code_letter TEXT NOT NULL,
            plan_letter TEXT NOT NULL,
            sample_size INTEGER NOT NULL,
            accept INTEGER NOT NULL,
            reject INTEGER NOT NULL,
            full_inspection INTEGER NOT NULL,
            UNIQUE (lot_id, class)) STRICT)",
        R"(CREATE TABLE draws (
            lot_id INTEGER NOT NULL REFERENCES inspections,
            unit INTEGER NOT NULL,
            lot_position INTEGER NOT NULL,
            PRIMARY KEY (lot_id, unit)) STRICT)",
        R"(CREATE TABLE unit_entries (
            id INTEGER PRIMARY KEY,
            lot_id INTEGER NOT NULL,
            unit INTEGER NOT NULL,
            withdrawn INTEGER NOT NULL,
            notes TEXT NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events,
            FOREIGN KEY (lot_id, unit) REFERENCES draws) STRICT)",
        "CREATE INDEX unit_entries_by_unit ON unit_entries (lot_id, unit)",
        R"(CREATE TABLE findings (
            id INTEGER PRIMARY KEY,
            entry_id INTEGER NOT NULL REFERENCES unit_entries,
            criterion TEXT NOT NULL,
            x_um INTEGER,
            y_um INTEGER,
            zone TEXT,
            note TEXT NOT NULL,
            mark INTEGER,
            standing TEXT NOT NULL,
            clause TEXT NOT NULL,
            value_text TEXT NOT NULL,
            limit_text TEXT NOT NULL) STRICT)",
        "CREATE INDEX findings_by_entry ON findings (entry_id)",
        R"(CREATE TABLE finding_values (
            finding_id INTEGER NOT NULL REFERENCES findings,
            name TEXT NOT NULL,
            kind TEXT NOT NULL CHECK (kind IN ('micrometres', 'millionths', 'answer')),
            amount INTEGER NOT NULL,
            PRIMARY KEY (finding_id, name)) STRICT)",
        R"(CREATE TABLE reasons (
            id INTEGER PRIMARY KEY,
            entry_id INTEGER NOT NULL REFERENCES unit_entries,
            class TEXT NOT NULL,
            source TEXT NOT NULL,
            title TEXT NOT NULL,
            clause TEXT NOT NULL,
            value_text TEXT NOT NULL,
            limit_text TEXT NOT NULL) STRICT)",
        "CREATE INDEX reasons_by_entry ON reasons (entry_id)",
        // A NULL verdict reopens the lot. closing_event_id is the lot's place in the switching history, which an
        // amended verdict keeps.
        R"(CREATE TABLE verdicts (
            id INTEGER PRIMARY KEY,
            lot_id INTEGER NOT NULL REFERENCES inspections,
            verdict TEXT CHECK (verdict IN ('accepted', 'rejected')),
            closing_event_id INTEGER NOT NULL REFERENCES events,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
        "CREATE INDEX verdicts_by_lot ON verdicts (lot_id)",
        R"(CREATE TABLE class_results (
            verdict_id INTEGER NOT NULL REFERENCES verdicts,
            class TEXT NOT NULL,
            outcome TEXT NOT NULL,
            inspected INTEGER NOT NULL,
            defectives INTEGER NOT NULL,
            PRIMARY KEY (verdict_id, class)) STRICT)",
        // One with no quantities withdraws the one before it.
        R"(CREATE TABLE dispositions (
            id INTEGER PRIMARY KEY,
            lot_id INTEGER NOT NULL REFERENCES lots,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
        "CREATE INDEX dispositions_by_lot ON dispositions (lot_id)",
        R"(CREATE TABLE disposition_quantities (
            disposition_id INTEGER NOT NULL REFERENCES dispositions,
            action TEXT NOT NULL,
            quantity INTEGER NOT NULL CHECK (quantity > 0),
            PRIMARY KEY (disposition_id, action)) STRICT)",
        R"(CREATE TABLE approvals (
            id INTEGER PRIMARY KEY,
            supplier_id INTEGER NOT NULL REFERENCES suppliers,
            part TEXT NOT NULL,
            class TEXT NOT NULL,
            approval TEXT NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)"};

    forbid(migration, "delete", "lots");
    keepForEver(migration, {"suppliers", "events", "specification_files", "frozen_specifications", "inspections",
                            "plans", "draws", "unit_entries", "findings", "finding_values", "reasons", "verdicts",
                            "class_results", "dispositions", "disposition_quantities", "approvals"});
    return migration;
}

} // namespace lotgate::db
