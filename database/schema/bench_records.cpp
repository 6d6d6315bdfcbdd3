#include "database/schema/versions.h"

namespace lotgate::db {

// A camera's model and its estimates are lists of numbers in text, as is pixel geometry. The station that each record
// belongs to is its event's.
Migration benchRecords() {
    Migration migration{// An empty part stands for every part, and NULL for a step that was left out.
                        R"(CREATE TABLE calibrations (
            id INTEGER PRIMARY KEY,
            camera TEXT NOT NULL,
            part TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            target TEXT NOT NULL,
            width INTEGER NOT NULL,
            height INTEGER NOT NULL,
            mapping TEXT NOT NULL,
            figures TEXT NOT NULL,
            flat_field TEXT REFERENCES images,
            hot_pixels TEXT,
            due TEXT NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        R"(CREATE TABLE bench_runs (
            entry_id INTEGER PRIMARY KEY REFERENCES unit_entries,
            camera TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            calibration_id INTEGER REFERENCES calibrations,
            covered_criteria TEXT NOT NULL,
            marks_on_sensor TEXT NOT NULL) STRICT)",
                        "CREATE INDEX bench_runs_by_calibration ON bench_runs (calibration_id)",
                        "CREATE INDEX bench_runs_by_camera ON bench_runs (camera, entry_id)",
                        R"(CREATE TABLE approval_samples (
            id INTEGER PRIMARY KEY,
            part TEXT NOT NULL,
            camera TEXT NOT NULL,
            setting TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            appearance TEXT NOT NULL,
            picture TEXT NOT NULL REFERENCES images,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        R"(CREATE TABLE gauge_studies (
            id INTEGER PRIMARY KEY,
            part TEXT NOT NULL,
            camera TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            calibration_id INTEGER REFERENCES calibrations,
            tolerance_um INTEGER NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        R"(CREATE TABLE gauge_readings (
            study_id INTEGER NOT NULL REFERENCES gauge_studies,
            place INTEGER NOT NULL,
            defect TEXT NOT NULL,
            appraiser TEXT NOT NULL,
            size_nm INTEGER NOT NULL,
            reference_nm INTEGER,
            PRIMARY KEY (study_id, place)) STRICT)"};
    keepForEver(migration, {"calibrations", "bench_runs", "approval_samples", "gauge_studies", "gauge_readings"});
    return migration;
}

} // namespace lotgate::db
