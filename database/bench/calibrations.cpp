#include "database/bench/calibrations.h"

#include "database/number_lists.h"
#include "database/stored_names.h"
#include "inspection/core/phrase.h"

namespace lotgate::db {

CalibrationId addCalibration(Connection& connection, const CalibrationRow& row, EventId event) {
    return CalibrationId{connection.insert(
        "INSERT INTO calibrations (camera, part, simulated, target, width, height, mapping, figures, flat_field, "
        "hot_pixels, due, event_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {row.camera, row.part, row.simulated, row.target, row.width, row.height, numbersText(row.mapping),
         numbersText(row.figures), row.flatField, row.hotPixels ? Value(numbersText(*row.hotPixels)) : Value(),
         isoText(row.due), event})};
}

std::vector<CalibrationRow> loadCalibrations(Connection& connection) {
    std::vector<CalibrationRow> rows;
    for (const Record& row : connection.run(
             std::string("SELECT ") + stampColumns +
             ", c.id, c.camera, c.part, c.simulated, c.target, c.width, c.height, c.mapping, c.figures, c.flat_field, "
             "c.hot_pixels, c.due FROM calibrations c JOIN events e ON e.id = c.event_id ORDER BY c.id DESC")) {
        rows.push_back({row[3].number<CalibrationId>(), row[4].text(), row[5].text(), row[6].number<bool>(),
                        row[7].text(), row[8].number<int>(), row[9].number<int>(), numbersFrom(row[10].text()),
                        numbersFrom(row[11].text()), row[12].isNull() ? std::nullopt : std::optional(row[12].text()),
                        row[13].isNull() ? std::nullopt : std::optional(numbersFrom(row[13].text())),
                        parseDate(row[14].text(), fixedPhrase("a calibration's due date")), stampFrom(row)});
    }
    return rows;
}

std::vector<CalibratedLot> lotsMeasuredUnder(Connection& connection, CalibrationId calibration) {
    std::vector<CalibratedLot> lots;
    for (const Record& row :
         connection.run("SELECT l.id, l.part, s.name, l.lot_number, l.state, count(*) FROM bench_runs b "
                        "JOIN unit_entries u ON u.id = b.entry_id JOIN lots l ON l.id = u.lot_id JOIN suppliers s ON "
                        "s.id = l.supplier_id "
                        "WHERE b.calibration_id = ? AND u.id = (SELECT max(id) FROM unit_entries WHERE lot_id = "
                        "u.lot_id AND unit = u.unit) "
                        "GROUP BY l.id, s.name ORDER BY l.id DESC",
                        {calibration})) {
        lots.push_back({row[0].number<LotId>(), row[1].text(), row[2].text(), row[3].text(),
                        named(row[4], LotState::Void), row[5].number<int>()});
    }
    return lots;
}

std::vector<SeenUnit> lastSeenUnits(Connection& connection, const std::string& station, const std::string& camera,
                                    int most) {
    std::vector<SeenUnit> units;
    for (const Record& row : connection.run(
             "SELECT u.lot_id, u.unit, b.marks_on_sensor FROM bench_runs b JOIN unit_entries u ON u.id = b.entry_id "
             "JOIN events e ON e.id = u.event_id WHERE b.camera = ? AND e.station = ? ORDER BY b.entry_id DESC LIMIT ?",
             {camera, station, most})) {
        units.push_back({row[0].number<LotId>(), row[1].number<int>(), numbersFrom(row[2].text())});
    }
    return units;
}

} // namespace lotgate::db
