#include "database/audit/tables.h"

#include "inspection/core/phrase.h"

#include <algorithm>

namespace lotgate::db {

std::span<const AuditedTable> auditedTables() {
    using enum AuditedTable::Kind;
    constexpr const char* ofEvent = "SELECT id FROM events WHERE id = ?";
    constexpr const char* ofStart = "SELECT event_id FROM inspections WHERE lot_id = ?";
    constexpr const char* ofEntry = "SELECT event_id FROM unit_entries WHERE id = ?";
    constexpr const char* ofVerdict = "SELECT event_id FROM verdicts WHERE id = ?";
    constexpr const char* ofFinding =
        "SELECT u.event_id FROM findings f JOIN unit_entries u ON u.id = f.entry_id WHERE f.id = ?";
    constexpr const char* ofPicture = R"(SELECT min(event_id) FROM (
        SELECT u.event_id, f.digest FROM camera_frames f JOIN unit_entries u ON u.id = f.entry_id
        UNION ALL SELECT u.event_id, m.close_up FROM camera_marks m JOIN unit_entries u ON u.id = m.entry_id
        UNION ALL SELECT event_id, picture FROM approval_samples
        UNION ALL SELECT v.event_id, t.picture FROM taught_units t JOIN reference_versions v ON v.id = t.version_id
        UNION ALL SELECT v.event_id, t.lesson FROM taught_units t JOIN reference_versions v ON v.id = t.version_id
        UNION ALL SELECT event_id, flat_field FROM calibrations) AS uses WHERE digest = ?)";
    static const std::vector<AuditedTable> tables{
        {"suppliers", fixedPhrase("supplier"), {"id"}},
        {"lots", fixedPhrase("lot"), {"id"}, nullptr, Updated},
        {"events", fixedPhrase("history entry"), {"lot_id", "id"}},
        {"images", fixedPhrase("image"), {"digest"}, ofPicture, Pictures},
        {"specification_files", fixedPhrase("specification file"), {"event_id", "id"}, ofEvent},
        {"frozen_specifications",
         fixedPhrase("frozen specification"),
         {"digest"},
         "SELECT min(event_id) FROM inspections WHERE digest = ?"},
        {"inspections", fixedPhrase("the start of inspection of lot"), {"event_id", "lot_id"}, ofEvent},
        {"plans", fixedPhrase("the sampling plan of class"), {"lot_id", "class"}, ofStart},
        {"draws", fixedPhrase("the draw of unit"), {"lot_id", "unit"}, ofStart},
        {"unit_entries", fixedPhrase("the entry of unit"), {"event_id", "id", "unit"}, ofEvent},
        {"findings", fixedPhrase("finding"), {"entry_id", "id"}, ofEntry},
        {"finding_values", fixedPhrase("a finding's"), {"finding_id", "name"}, ofFinding},
        {"reasons", fixedPhrase("broken limit"), {"entry_id", "id"}, ofEntry},
        {"verdicts", fixedPhrase("verdict"), {"event_id", "id"}, ofEvent},
        {"class_results", fixedPhrase("the verdict's result for class"), {"verdict_id", "class"}, ofVerdict},
        {"verdict_tallies", fixedPhrase("the tally of verdict"), {"verdict_id"}, ofVerdict},
        {"tallied_entries", fixedPhrase("the verdict's tally of unit"), {"verdict_id", "unit"}, ofVerdict},
        {"dispositions", fixedPhrase("disposition"), {"event_id", "id"}, ofEvent},
        {"disposition_quantities",
         fixedPhrase("the disposition's quantity to"),
         {"disposition_id", "action"},
         "SELECT event_id FROM dispositions WHERE id = ?"},
        {"approvals", fixedPhrase("switching approval"), {"event_id", "id"}, ofEvent},
        {"switching_memos",
         fixedPhrase("the switching memo of class"),
         {"supplier_id", "part", "serial", "class"},
         nullptr,
         Memos},
        {"fixture_runs", fixedPhrase("fixture run"), {"entry_id"}, ofEntry},
        {"electrical_checks", fixedPhrase("electrical check"), {"entry_id", "name"}, ofEntry},
        {"camera_frames", fixedPhrase("camera frame"), {"entry_id", "place"}, ofEntry},
        {"camera_remarks", fixedPhrase("camera remark"), {"entry_id", "is_caveat", "place"}, ofEntry},
        {"camera_marks", fixedPhrase("camera mark"), {"entry_id", "place"}, ofEntry},
        {"settings", fixedPhrase("setting"), {"event_id", "id"}, ofEvent},
        {"calibrations", fixedPhrase("calibration"), {"event_id", "id"}, ofEvent},
        {"bench_runs", fixedPhrase("bench run"), {"entry_id"}, ofEntry},
        {"approval_samples", fixedPhrase("approval sample"), {"event_id", "id"}, ofEvent},
        {"gauge_studies", fixedPhrase("gauge study"), {"event_id", "id"}, ofEvent},
        {"gauge_readings",
         fixedPhrase("gauge reading"),
         {"study_id", "place"},
         "SELECT event_id FROM gauge_studies WHERE id = ?"},
        {"action_requests", fixedPhrase("corrective action request"), {"event_id", "id"}, ofEvent},
        {"action_request_entries", fixedPhrase("corrective action entry"), {"event_id", "id"}, ofEvent},
        {"receipt_lines", fixedPhrase("receipt line"), {"lot_id", "id"}, "SELECT min(id) FROM events WHERE lot_id = ?"},
        {"item_codes", fixedPhrase("item code"), {"event_id", "id"}, ofEvent},
        {"accounts", fixedPhrase("account"), {"event_id", "id"}, ofEvent},
        {"account_entries", fixedPhrase("account entry"), {"event_id", "id"}, ofEvent},
        {"wrong_tries", fixedPhrase("count of wrong tries"), {"event_id", "id"}, ofEvent},
        {"reference_versions", fixedPhrase("reference version"), {"event_id", "id"}, ofEvent},
        {"taught_units",
         fixedPhrase("the taught unit of reference version"),
         {"version_id"},
         "SELECT event_id FROM reference_versions WHERE id = ?"},
        {"measurings", fixedPhrase("the camera's thresholds and reference for entry"), {"entry_id"}, ofEntry},
        {"unseen_areas", fixedPhrase("unseen area"), {"entry_id", "place"}, ofEntry},
        {"mark_details", fixedPhrase("the details of camera mark"), {"entry_id", "place"}, ofEntry},
        {"frames_before_wiping", fixedPhrase("the wiping after camera frame"), {"entry_id", "place"}, ofEntry}};
    return tables;
}

const AuditedTable* auditedTable(std::string_view name) {
    const auto tables = auditedTables();
    const auto found = std::ranges::find(tables, name, &AuditedTable::name);
    return found == tables.end() ? nullptr : &*found;
}

} // namespace lotgate::db
