#include "app/station/bench/running.h"

#include "app/bench/cycle/dirt.h"
#include "app/station/bench/calibrations.h"
#include "app/station/bench/teaching.h"
#include "app/station/settings.h"
#include "inspection/core/phrase.h"

#include <set>

namespace lotgate {
namespace {

constexpr const char* keepAllSetting = "bench.keep-all-frames";

std::vector<bench::EarlierUnit> earlierUnits(Station& station, const std::string& camera,
                                             std::optional<std::pair<LotId, int>> inHand) {
    std::set<std::optional<std::pair<LotId, int>>> seen{inHand};
    std::vector<bench::EarlierUnit> earlier;
    for (db::SeenUnit& each :
         db::lastSeenUnits(station.connection(), station.name(), camera, 4 * bench::unitsSearchedForDirt)) {
        if (std::ssize(earlier) < bench::unitsSearchedForDirt && seen.emplace(std::pair(each.lot, each.unit)).second) {
            earlier.push_back({phrase("unit %1 of %2", each.unit, nameOf(each.lot)), std::move(each.marksOnSensor)});
        }
    }
    return earlier;
}

std::vector<bench::PartReference> referencesOf(Station& station, const std::string& part) {
    std::vector<bench::PartReference> references;
    for (const bool simulated : {false, true}) {
        if (auto reference = referenceFor(station, part, simulated)) {
            references.push_back(std::move(*reference));
        }
    }
    return references;
}

} // namespace

bench::Conditions conditionsFor(Station& station, const std::string& camera, const std::string& part,
                                std::optional<std::pair<LotId, int>> inHand) {
    const db::Transaction snapshot(station.connection(), db::Transaction::Mode::Read);
    return {calibrationFor(station, camera, part),
            station.today(),
            approvalSampleOf(station, camera, part),
            earlierUnits(station, camera, inHand),
            keepsAllFrames(station) ? bench::Keeping::All : bench::Keeping::ThoseWithMarks,
            referencesOf(station, part)};
}

bench::Conditions sampleConditionsFor(Station& station, const std::string& camera, const std::string& part) {
    return {.calibration = calibrationFor(station, camera, part),
            .today = station.today(),
            .keeping = bench::Keeping::None,
            .references = referencesOf(station, part)};
}

bench::FileConditions fileConditionsFor(Station& station, const std::string& part) {
    return {calibrationsForFiles(station, part), referenceFor(station, part, false)};
}

camera::SimulatedUnit simulatedUnitOf(const Lot& lot, int unit) {
    return camera::seededUnit(lot.inspection->specification->part.geometry, lot.inspection->seed + unit);
}

camera::Effects simulatedEffectsOf(Station& station) {
    return isDemo(station) ? camera::realGlass : camera::Effects{};
}

bench::CycleResult runNextUnit(Station& station, bench::Rig& rig, const Lot& lot, const std::stop_token& stop,
                               const std::function<void(const bench::CycleStep&)>& report) {
    requireState(lot, {LotState::InProgress}, fixedPhrase("take another unit"));
    const auto unit = lot.nextUnitFor(station.inspector());
    if (!unit) {
        throw Refusal(phrase("the sample of lot %1 is complete, or the rest is in other hands", nameOf(lot.id)));
    }
    return bench::runCycle(
        rig, conditionsFor(station, rig.cameraRequest().address, lot.receipt.part, {{lot.id, *unit}}), stop, report);
}

bool keepsAllFrames(Station& station) {
    return settingOf(station, keepAllSetting) == "yes";
}

void setKeepsAllFrames(Station& station, bool all) {
    Writing transaction(station);
    putSetting(station, keepAllSetting, all ? "yes" : "no");
    transaction.commit();
}

} // namespace lotgate
