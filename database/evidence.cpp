#include "database/evidence.h"

#include "database/number_lists.h"
#include "database/stored_names.h"
#include "inspection/core/text.h"

namespace lotgate::db {
namespace {

void addMark(Connection& connection, std::int64_t entry, std::size_t place, const CameraMark& mark) {
    const auto& close = mark.closeUp;
    connection.run(
        "INSERT INTO camera_marks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {entry, place, mark.kind, nameOf(mark.origin), mark.confirmed, mark.frame, mark.position.x.micrometres(),
         mark.position.y.micrometres(), mark.size ? Value(mark.size->length.micrometres()) : Value(),
         mark.size ? Value(mark.size->width.micrometres()) : Value(), mark.uncertainty.length.micrometres(),
         mark.uncertainty.width.micrometres(), mark.uncertainty.mean.micrometres(),
         mark.uncertainty.position.micrometres(), numbersText(mark.outline), close ? Value(close->digest) : Value(),
         close ? numbersText({close->left, close->top, close->side, close->millimetresAcross}) : ""});
    if (const auto& graded = mark.grade;
        graded || mark.suspect != MarkSuspect::None || mark.afterWiping != AfterWiping::NotCompared) {
        const auto part = [&](Decimal MarkGrade::*member) {
            return graded ? storedDecimal((*graded).*member) : Value();
        };
        connection.run("INSERT INTO mark_details (entry_id, place, suspect, after_wiping, grade_millionths, "
                       "contrast_millionths, area_millionths) VALUES (?, ?, ?, ?, ?, ?, ?)",
                       {entry, place, nameOf(mark.suspect), nameOf(mark.afterWiping), part(&MarkGrade::grade),
                        part(&MarkGrade::contrastPercent), part(&MarkGrade::areaMm2)});
    }
}

void addMeasuring(Connection& connection, std::int64_t entry, const Measuring& measuring) {
    connection.run("INSERT INTO measurings (entry_id, thresholds, reference_id, smallest_spot_um, "
                   "colour_grade_millionths) VALUES (?, ?, ?, ?, ?)",
                   {entry, measuring.thresholds, measuring.reference,
                    measuring.smallestSpot ? Value(measuring.smallestSpot->micrometres()) : Value(),
                    storedDecimal(measuring.colourGrade)});
    for (std::size_t place = 0; place < measuring.unseen.size(); ++place) {
        connection.run("INSERT INTO unseen_areas (entry_id, place, outline) VALUES (?, ?, ?)",
                       {entry, place, numbersText(measuring.unseen[place])});
    }
}

Measuring measuringFrom(const Record& row) {
    return {.thresholds = row[1].text(),
            .reference = row[2].optional<ReferenceVersion>(),
            .smallestSpot = row[3].isNull() ? std::nullopt : std::optional(Length::fromMicrometres(row[3].number())),
            .colourGrade = decimalFrom(row[4])};
}

void readDetails(const Record& row, CameraMark& mark) {
    mark.suspect = named(row[2], MarkSuspect::NoLimit);
    mark.afterWiping = named(row[3], AfterWiping::Moved);
    if (const auto grade = decimalFrom(row[4])) {
        mark.grade = {*grade, decimalFrom(row[5]).value(), decimalFrom(row[6]).value()};
    }
}

CameraMark markFrom(const Record& row) {
    const auto length = [&](std::size_t index) { return Length::fromMicrometres(row[index].number()); };
    CameraMark mark{.kind = row[1].text(),
                    .origin = named(row[2], MarkOrigin::Inspector),
                    .confirmed = row[3].number<bool>(),
                    .frame = row[4].number<int>(),
                    .position = {length(5), length(6)},
                    .uncertainty = {length(9), length(10), length(11), length(12)},
                    .outline = numbersFrom(row[13].text())};
    if (!row[7].isNull()) {
        mark.size = {length(7), length(8)};
    }
    if (!row[14].isNull()) {
        const auto square = numbersFrom(row[15].text());
        mark.closeUp = {row[14].text(), square.at(0), square.at(1), square.at(2), square.at(3)};
    }
    return mark;
}

} // namespace

void addEvidence(Connection& connection, std::int64_t entry, const Evidence& evidence) {
    if (const auto& run = evidence.fixture) {
        connection.run("INSERT INTO fixture_runs VALUES (?, ?, ?)", {entry, run->port, run->simulated});
        for (std::size_t place = 0; place < run->checks.size(); ++place) {
            const ElectricalCheck& check = run->checks[place];
            connection.run("INSERT INTO electrical_checks VALUES (?, ?, ?, ?, ?)",
                           {entry, place, check.name, check.outcome, check.message});
        }
    }
    if (const auto& run = evidence.bench) {
        connection.run("INSERT INTO bench_runs VALUES (?, ?, ?, ?, ?, ?)",
                       {entry, run->camera, run->simulated, run->calibration, joined(run->coveredCriteria, " "),
                        numbersText(run->marksOnSensor)});
    }
    for (std::size_t place = 0; place < evidence.frames.size(); ++place) {
        const CameraFrame& frame = evidence.frames[place];
        connection.run("INSERT INTO camera_frames VALUES (?, ?, ?, ?, ?, ?)",
                       {entry, place, frame.digest, frame.name, frame.pattern, numbersText(frame.mapping)});
        if (frame.beforeWiping) {
            connection.run("INSERT INTO frames_before_wiping (entry_id, place) VALUES (?, ?)", {entry, place});
        }
    }
    if (evidence.measuring) {
        addMeasuring(connection, entry, *evidence.measuring);
    }
    for (const bool isCaveat : {false, true}) {
        const auto& texts = isCaveat ? evidence.caveats : evidence.remarks;
        for (std::size_t place = 0; place < texts.size(); ++place) {
            connection.run("INSERT INTO camera_remarks VALUES (?, ?, ?, ?)", {entry, place, isCaveat, texts[place]});
        }
    }
    for (std::size_t place = 0; place < evidence.marks.size(); ++place) {
        addMark(connection, entry, place, evidence.marks[place]);
    }
}

void loadEvidence(Connection& connection, LotId lot, EventId after, UnitsByEntry& units) {
    const auto rowsOf = [&](const std::string& table, const std::string& columns,
                            const std::string& order = "t.place") {
        return connection.run("SELECT u.id, " + columns + " FROM " + table +
                                  " t JOIN unit_entries u ON u.id = t.entry_id WHERE" + holdingEntries + "ORDER BY " +
                                  order,
                              {lot, after});
    };
    const auto evidenceOf = [&](const Record& row) -> Evidence& { return units.at(row[0].number()).evidence; };
    for (const Record& row : rowsOf("fixture_runs", "port, simulated", "u.id")) {
        evidenceOf(row).fixture = {row[1].text(), row[2].number<bool>()};
    }
    for (const Record& row : rowsOf("electrical_checks", "name, outcome, message")) {
        evidenceOf(row).fixture.value().checks.push_back({row[1].text(), row[2].text(), row[3].text()});
    }
    for (const Record& row :
         rowsOf("bench_runs", "camera, simulated, calibration_id, covered_criteria, marks_on_sensor", "u.id")) {
        evidenceOf(row).bench = {row[1].text(), row[2].number<bool>(), row[3].optional<CalibrationId>(),
                                 wordsIn(row[4].text()), numbersFrom(row[5].text())};
    }
    for (const Record& row : rowsOf("camera_frames", "digest, name, pattern, mapping")) {
        evidenceOf(row).frames.push_back({row[1].text(), row[2].text(), row[3].text(), numbersFrom(row[4].text())});
    }
    for (const Record& row : rowsOf("camera_remarks", "is_caveat, remark")) {
        (row[1].number<bool>() ? evidenceOf(row).caveats : evidenceOf(row).remarks).push_back(row[2].text());
    }
    for (const Record& row : rowsOf("camera_marks", "kind, origin, confirmed, frame, x_um, y_um, length_um, width_um, "
                                                    "length_uncertainty_um, width_uncertainty_um, mean_uncertainty_um, "
                                                    "position_uncertainty_um, outline, close_up, close_up_square")) {
        evidenceOf(row).marks.push_back(markFrom(row));
    }
    for (const Record& row :
         rowsOf("measurings", "thresholds, reference_id, smallest_spot_um, colour_grade_millionths", "u.id")) {
        evidenceOf(row).measuring = measuringFrom(row);
    }
    for (const Record& row : rowsOf("unseen_areas", "outline")) {
        evidenceOf(row).measuring.value().unseen.push_back(numbersFrom(row[1].text()));
    }
    for (const Record& row : rowsOf("frames_before_wiping", "place")) {
        evidenceOf(row).frames.at(row[1].number()).beforeWiping = true;
    }
    for (const Record& row : rowsOf("mark_details", "place, suspect, after_wiping, grade_millionths, "
                                                    "contrast_millionths, area_millionths")) {
        readDetails(row, evidenceOf(row).marks.at(row[1].number()));
    }
}

} // namespace lotgate::db
