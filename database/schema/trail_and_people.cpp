#include "database/schema/versions.h"

namespace lotgate::db {

// From this version on, a new table of records must be listed in audit/tables.cpp, and a new column must allow NULL
// and have no default, or the rows that are there would no longer match their digests.
Migration trailAndPeople() {
    Migration migration{R"(CREATE TABLE audit_trail (
            number INTEGER PRIMARY KEY,
            records TEXT NOT NULL,
            digest TEXT NOT NULL) STRICT)",
                        R"(CREATE TABLE accounts (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL,
            name_key TEXT NOT NULL UNIQUE,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        // Each is the whole account as it then stood, and the latest holds.
                        R"(CREATE TABLE account_entries (
            id INTEGER PRIMARY KEY,
            account_id INTEGER NOT NULL REFERENCES accounts,
            role TEXT NOT NULL CHECK (role IN ('inspector', 'engineer')),
            badge TEXT NOT NULL,
            active INTEGER NOT NULL,
            secret_hash TEXT NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        "CREATE INDEX account_entries_by_account ON account_entries (account_id, id)",
                        // The wrong tries in a row so far. A row with 0 ends a run of them.
                        R"(CREATE TABLE wrong_tries (
            id INTEGER PRIMARY KEY,
            account_id INTEGER NOT NULL REFERENCES accounts,
            in_a_row INTEGER NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        "CREATE INDEX wrong_tries_by_account ON wrong_tries (account_id, id)",
                        // Who has which unit in hand. It is no record, and is neither audited nor backed up.
                        R"(CREATE TABLE units_in_hand (
            lot_id INTEGER NOT NULL,
            unit INTEGER NOT NULL,
            user_name TEXT NOT NULL,
            station TEXT NOT NULL,
            PRIMARY KEY (lot_id, unit)) STRICT)"};
    keepForEver(migration, {"audit_trail", "accounts", "account_entries", "wrong_tries"});
    return migration;
}

} // namespace lotgate::db
