#include "database/schema/versions.h"

namespace lotgate::db {

// Of several rows with one name, the latest holds.
Migration sharedSettings() {
    Migration migration{R"(CREATE TABLE settings (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL,
            value TEXT NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        "CREATE INDEX settings_by_name ON settings (name, id)"};
    keepForEver(migration, {"settings"});
    return migration;
}

} // namespace lotgate::db
