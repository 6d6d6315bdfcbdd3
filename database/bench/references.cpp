#include "database/bench/references.h"

#include "database/number_lists.h"
#include "inspection/core/text.h"

namespace lotgate::db {
namespace {

constexpr const char* versionsOfKey = " FROM reference_versions v JOIN events e ON e.id = v.event_id "
                                      "LEFT JOIN taught_units t ON t.version_id = v.id "
                                      "WHERE e.station = ? AND v.part = ? AND v.simulated = ? ";

} // namespace

void addReferenceVersion(Connection& connection, const ReferenceKey& key, const std::optional<TaughtUnitRow>& unit,
                         EventId event) {
    const std::int64_t version =
        connection.insert("INSERT INTO reference_versions (part, simulated, event_id) VALUES (?, ?, ?)",
                          {key.part, key.simulated, event});
    if (unit) {
        connection.run("INSERT INTO taught_units (version_id, lesson, picture, sources, camera, exposure_millionths, "
                       "gain_millionths, flat_field, appearance) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                       {version, unit->lesson, unit->picture, joined(unit->sources, " "), unit->camera,
                        storedDecimal(unit->exposureMs), storedDecimal(unit->gain), unit->flatField,
                        numbersText(unit->appearance)});
    }
}

ReferenceRows loadReference(Connection& connection, const ReferenceKey& key) {
    ReferenceRows reference;
    for (const Record& row :
         connection.run(std::string("SELECT ") + stampColumns +
                            ", v.id, t.lesson, t.picture, t.sources, t.camera, t.exposure_millionths, "
                            "t.gain_millionths, t.flat_field, t.appearance" +
                            versionsOfKey + "ORDER BY v.id",
                        {key.station, key.part, key.simulated})) {
        reference.version = row[3].number<ReferenceVersion>();
        if (row[4].isNull()) {
            reference.units.clear();
            continue;
        }
        reference.units.push_back({row[4].text(), row[5].text(), wordsIn(row[6].text()), row[7].text(),
                                   decimalFrom(row[8]), decimalFrom(row[9]), row[10].number<bool>(),
                                   numbersFrom(row[11].text()), *reference.version, stampFrom(row)});
    }
    return reference;
}

bool hasReplacedSample(Connection& connection, const ReferenceKey& key, const std::string& camera) {
    return !connection
                .run(std::string("SELECT v.id") + versionsOfKey + "AND (t.camera IS NULL OR t.camera = ?) LIMIT 1",
                     {key.station, key.part, key.simulated, camera})
                .empty();
}

} // namespace lotgate::db
