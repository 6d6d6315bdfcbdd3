#include "database/bench/gauge_studies.h"

namespace lotgate::db {

GaugeStudyId addGaugeStudy(Connection& connection, const GaugeRecord& record, EventId event) {
    const gauge::Study& study = record.study;
    const std::int64_t id = connection.insert(
        "INSERT INTO gauge_studies (part, camera, simulated, calibration_id, tolerance_um, event_id) VALUES (?, ?, ?, "
        "?, ?, ?)",
        {record.part, record.camera, record.simulated, record.calibration, study.tolerance.micrometres(), event});
    for (std::size_t place = 0; place < study.readings.size(); ++place) {
        const gauge::Reading& reading = study.readings[place];
        const auto reference = study.references.find(reading.defect);
        connection.run("INSERT INTO gauge_readings VALUES (?, ?, ?, ?, ?, ?)",
                       {id, place, reading.defect, reading.appraiser, reading.size.millionths(),
                        reference == study.references.end() ? Value() : Value(reference->second.millionths())});
    }
    return GaugeStudyId{id};
}

std::vector<GaugeRecord> loadGaugeStudies(Connection& connection) {
    std::vector<GaugeRecord> records;
    for (const Record& row :
         connection.run(std::string("SELECT ") + stampColumns +
                        ", g.id, g.part, g.camera, g.simulated, g.calibration_id, g.tolerance_um "
                        "FROM gauge_studies g JOIN events e ON e.id = g.event_id ORDER BY g.id DESC")) {
        gauge::Study study{.tolerance = Length::fromMicrometres(row[8].number())};
        for (const Record& reading : connection.run("SELECT defect, appraiser, size_nm, reference_nm FROM "
                                                    "gauge_readings WHERE study_id = ? ORDER BY place",
                                                    {row[3]})) {
            study.readings.push_back(
                {reading[0].text(), reading[1].text(), Decimal::fromMillionths(reading[2].number())});
            if (!reading[3].isNull()) {
                study.references[reading[0].text()] = Decimal::fromMillionths(reading[3].number());
            }
        }
        records.push_back({row[3].number<GaugeStudyId>(), row[4].text(), row[5].text(), row[6].number<bool>(),
                           row[7].optional<CalibrationId>(), std::move(study), stampFrom(row)});
    }
    return records;
}

} // namespace lotgate::db
