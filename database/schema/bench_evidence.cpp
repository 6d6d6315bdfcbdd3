#include "database/schema/versions.h"

namespace lotgate::db {

// Pixel geometry is kept as lists of numbers in text. It is only ever drawn: sizes are whole micrometres.
Migration benchEvidence() {
    Migration migration{"CREATE TABLE images (digest TEXT PRIMARY KEY, contents BLOB NOT NULL) STRICT",
                        R"(CREATE TABLE fixture_runs (
            entry_id INTEGER PRIMARY KEY REFERENCES unit_entries,
            port TEXT NOT NULL,
            simulated INTEGER NOT NULL) STRICT)",
                        R"(CREATE TABLE electrical_checks (
            entry_id INTEGER NOT NULL REFERENCES fixture_runs,
            place INTEGER NOT NULL,
            name TEXT NOT NULL,
            outcome TEXT NOT NULL,
            message TEXT NOT NULL,
            PRIMARY KEY (entry_id, place)) STRICT)",
                        R"(CREATE TABLE camera_frames (
            entry_id INTEGER NOT NULL REFERENCES unit_entries,
            place INTEGER NOT NULL,
            digest TEXT NOT NULL REFERENCES images,
            name TEXT NOT NULL,
            pattern TEXT NOT NULL,
            mapping TEXT NOT NULL,
            PRIMARY KEY (entry_id, place)) STRICT)",
                        R"(CREATE TABLE camera_remarks (
            entry_id INTEGER NOT NULL REFERENCES unit_entries,
            place INTEGER NOT NULL,
            is_caveat INTEGER NOT NULL,
            remark TEXT NOT NULL,
            PRIMARY KEY (entry_id, is_caveat, place)) STRICT)",
                        R"(CREATE TABLE camera_marks (
            entry_id INTEGER NOT NULL,
            place INTEGER NOT NULL,
            kind TEXT NOT NULL,
            origin TEXT NOT NULL,
            confirmed INTEGER NOT NULL,
            frame INTEGER NOT NULL,
            x_um INTEGER NOT NULL,
            y_um INTEGER NOT NULL,
            length_um INTEGER,
            width_um INTEGER,
            length_uncertainty_um INTEGER NOT NULL,
            width_uncertainty_um INTEGER NOT NULL,
            mean_uncertainty_um INTEGER NOT NULL,
            position_uncertainty_um INTEGER NOT NULL,
            outline TEXT NOT NULL,
            close_up TEXT REFERENCES images,
            close_up_square TEXT NOT NULL,
            PRIMARY KEY (entry_id, place),
            FOREIGN KEY (entry_id, frame) REFERENCES camera_frames) STRICT)"};
    keepForEver(migration,
                {"images", "fixture_runs", "electrical_checks", "camera_frames", "camera_remarks", "camera_marks"});
    return migration;
}

} // namespace lotgate::db
