#include "app/station/bench/running.h"

#include "app/bench/cycle/dirt.h"
#include "app/station/bench/calibrations.h"
#include "app/station/settings.h"
#include "database/bench/approval_samples.h"
#include "database/images.h"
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

} // namespace

bench::Conditions conditionsFor(Station& station, const std::string& camera, const std::string& part,
                                std::optional<std::pair<LotId, int>> inHand) {
    const db::Transaction snapshot(station.connection(), db::Transaction::Mode::Read);
    return {calibrationFor(station, camera, part), station.today(), approvalSampleOf(station, camera, part),
            earlierUnits(station, camera, inHand),
            keepsAllFrames(station) ? bench::Keeping::All : bench::Keeping::ThoseWithMarks};
}

bench::Conditions sampleConditionsFor(Station& station, const std::string& camera, const std::string& part) {
    return {.calibration = calibrationFor(station, camera, part),
            .today = station.today(),
            .keeping = bench::Keeping::None};
}

camera::SimulatedUnit simulatedUnitOf(const Lot& lot, int unit) {
    return camera::seededUnit(lot.inspection->specification->part.geometry, lot.inspection->seed + unit);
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

std::optional<bench::ApprovalSample> approvalSampleOf(Station& station, const std::string& camera,
                                                      const std::string& part) {
    const auto row = db::loadApprovalSample(station.connection(), station.name(), camera, part);
    if (!row) {
        return std::nullopt;
    }
    const std::vector<double>& numbers = row->appearance;
    return {{part,
             row->simulated,
             {row->setting,
              numbers.at(0) > 0 ? std::optional(numbers.at(0)) : std::nullopt,
              {numbers.at(1), numbers.at(2), numbers.at(3)},
              {numbers.at(4), numbers.at(5), numbers.at(6)},
              numbers.at(7) > 0},
             row->picture,
             row->made}};
}

bench::ApprovalSample approveSample(Station& station, const std::string& part, const bench::CycleResult& result) {
    if (!result.appearance || result.call == bench::Call::Fail) {
        throw Refusal(phrase("this unit fails on the bench, so it cannot be the approval sample"));
    }
    const bench::Appearance& seen = *result.appearance;
    const Evidence& evidence = result.entry.evidence;
    db::ApprovalSampleRow row{part,
                              evidence.bench->camera,
                              seen.setting,
                              evidence.simulated(),
                              {seen.contrastRatio.value_or(0)},
                              evidence.frames.front().digest};
    row.appearance.insert(row.appearance.end(), seen.backlight.begin(), seen.backlight.end());
    row.appearance.insert(row.appearance.end(), seen.background.begin(), seen.background.end());
    row.appearance.push_back(seen.inColour ? 1 : 0);

    Writing transaction(station);
    db::addImage(station.connection(), *result.entry.newImages.at(row.picture));
    db::addApprovalSample(station.connection(), row,
                          station.log({}, Event::Kind::SampleApproved,
                                      phrase("Approval sample of %1 taken with %L2", part, seen.setting)));
    bench::ApprovalSample sample = approvalSampleOf(station, row.camera, part).value();
    transaction.commit();
    return sample;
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
