#include "database/schema/versions.h"

namespace lotgate::db {

// Of several rows for one lot, or for one code, the latest holds.
Migration receiptSources() {
    Migration migration{// As the file gave it, so that a lot which is later corrected or voided is not imported again.
                        R"(CREATE TABLE receipt_lines (
            id INTEGER PRIMARY KEY,
            lot_id INTEGER NOT NULL REFERENCES lots,
            receipt TEXT NOT NULL,
            line TEXT NOT NULL,
            supplier_id INTEGER NOT NULL REFERENCES suppliers,
            part TEXT NOT NULL,
            lot_number TEXT NOT NULL,
            quantity INTEGER NOT NULL,
            received TEXT NOT NULL,
            dated INTEGER NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        "CREATE INDEX receipt_lines_by_lot ON receipt_lines (lot_id)",
                        // A NULL part withdraws the code.
                        R"(CREATE TABLE item_codes (
            id INTEGER PRIMARY KEY,
            code TEXT NOT NULL,
            code_key TEXT NOT NULL,
            part TEXT,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)"};
    keepForEver(migration, {"receipt_lines", "item_codes"});
    return migration;
}

} // namespace lotgate::db
