#include "database/schema/versions.h"

namespace lotgate::db {

// The station that a reference belongs to is its events'. A lesson is kept among the images, whose digests are checked.
Migration referencesAndSight() {
    Migration migration{// One that has no taught unit is a clearing.
                        R"(CREATE TABLE reference_versions (
            id INTEGER PRIMARY KEY,
            part TEXT NOT NULL,
            simulated INTEGER NOT NULL,
            event_id INTEGER NOT NULL REFERENCES events) STRICT)",
                        "CREATE INDEX reference_versions_by_part ON reference_versions (part, id)",
                        R"(CREATE TABLE taught_units (
            version_id INTEGER PRIMARY KEY REFERENCES reference_versions,
            lesson TEXT NOT NULL REFERENCES images,
            picture TEXT NOT NULL REFERENCES images,
            sources TEXT NOT NULL,
            camera TEXT NOT NULL,
            exposure_millionths INTEGER,
            gain_millionths INTEGER,
            flat_field INTEGER NOT NULL,
            appearance TEXT NOT NULL) STRICT)",
                        R"(CREATE TABLE measurings (
            entry_id INTEGER PRIMARY KEY REFERENCES unit_entries,
            thresholds TEXT NOT NULL,
            reference_id INTEGER REFERENCES reference_versions,
            smallest_spot_um INTEGER,
            colour_grade_millionths INTEGER) STRICT)",
                        R"(CREATE TABLE unseen_areas (
            entry_id INTEGER NOT NULL REFERENCES measurings,
            place INTEGER NOT NULL,
            outline TEXT NOT NULL,
            PRIMARY KEY (entry_id, place)) STRICT)",
                        // Only for a mark that has any of them.
                        R"(CREATE TABLE mark_details (
            entry_id INTEGER NOT NULL,
            place INTEGER NOT NULL,
            suspect TEXT NOT NULL,
            after_wiping TEXT NOT NULL,
            grade_millionths INTEGER,
            contrast_millionths INTEGER,
            area_millionths INTEGER,
            PRIMARY KEY (entry_id, place),
            FOREIGN KEY (entry_id, place) REFERENCES camera_marks) STRICT)",
                        R"(CREATE TABLE frames_before_wiping (
            entry_id INTEGER NOT NULL,
            place INTEGER NOT NULL,
            PRIMARY KEY (entry_id, place),
            FOREIGN KEY (entry_id, place) REFERENCES camera_frames) STRICT)"};
    keepForEver(migration, {"reference_versions", "taught_units", "measurings", "unseen_areas", "mark_details",
                            "frames_before_wiping"});
    return migration;
}

} // namespace lotgate::db
