#include "../commands.h"
#include "app/cli/output.h"
#include "app/station/bench/running.h"
#include "app/station/bench/teaching.h"
#include "app/station/inspecting.h"
#include "app/station/sharing.h"
#include "inspection/core/text.h"
#include "options.h"

#include <QScopeGuard>

#include <algorithm>

namespace lotgate::cli {
namespace {

Output cycleOutput(const Specification& specification, const bench::CycleResult& result) {
    const Evidence& evidence = result.entry.evidence;
    const Assessment assessment = assess(specification, result.entry);
    std::vector<std::string> reasons = bench::unsettledChecks(result.entry);
    std::ranges::copy(bench::reasonsOf(assessment, result.entry), std::back_inserter(reasons));
    std::vector<std::string> marks;
    marks.reserve(evidence.marks.size());
    for (const CameraMark& mark : evidence.marks) {
        marks.push_back(markText(mark) + " at " + mark.position.x.text() + ", " + mark.position.y.text() + " mm");
    }
    std::vector<std::string> left;
    std::ranges::transform(bench::criteriaLeft(specification, *evidence.bench), std::back_inserter(left),
                           &Criterion::id);

    const auto& calibration = evidence.bench->calibration;
    Output output{{{"part", json(specification.part.number)},
                   {"simulated", evidence.simulated()},
                   {"verdict", json(nameOf(result.call))},
                   {"classes", json(assessment.verdict.classes)},
                   {"reasons", json(reasons)},
                   {"marks", json(marks)},
                   {"covered", json(evidence.bench->coveredCriteria)},
                   {"left", json(left)},
                   {"calibration", calibration ? QJsonValue(static_cast<qint64>(*calibration)) : QJsonValue()},
                   {"remarks", json(evidence.remarks)},
                   {"warnings", json(result.warnings)}},
                  specification.part.number + (evidence.simulated() ? ", simulated" : "") + "\n"};
    addMeasuring(evidence.measuring, output);
    for (const std::string& mark : marks) {
        output.text += "  " + mark + "\n";
    }
    output.text += (evidence.remarks.empty() ? "" : "Camera: " + joined(evidence.remarks, "; ") + "\n") +
                   warningsText(result.warnings) + "Still to be checked by eye: " + joined(left, ", ") +
                   "\nVerdict: " + std::string(nameOf(result.call)) + "\n";
    for (const std::string& reason : reasons) {
        output.text += "  " + reason + "\n";
    }
    return output;
}

Output runLooseUnit(Call& call) {
    const auto specification = specificationOf(call);
    bench::Rig rig = rigOf(call, specification);
    const int seed = call.has("--seed") ? call.count("--seed", 0) : 0;
    rig.seatSimulated(
        call.has("--seed") ? camera::seededUnit(specification->part.geometry, seed) : camera::SimulatedUnit{}, seed);
    bench::Conditions conditions =
        conditionsFor(call.station(), rig.cameraRequest().address, specification->part.number);
    conditions.keeping = bench::Keeping::None;
    return cycleOutput(*specification, bench::runCycle(rig, conditions, {}, askForPicture));
}

Output recordNextUnit(Call& call) {
    requireState(call.station().lot(call.lotId()), {LotState::InProgress}, "take a unit from the bench");
    const Lot lot = takeNextUnit(call.station(), call.lotId());
    const auto putBack = qScopeGuard([&] { putUnitBackIfPossible(call.station(), lot.id); });
    const int unit = lot.nextUnitFor(call.station().inspector()).value_or(0);
    bench::Rig rig = rigOf(call, lot.inspection->specification);
    rig.seatSimulated(simulatedUnitOf(lot, unit), call.station().randomSeed());
    const bench::CycleResult result = runNextUnit(call.station(), rig, lot, {}, askForPicture);
    Output output = cycleOutput(*lot.inspection->specification, result);
    output.json["unit"] = unit;
    // A unit that surely fails may still have a mark that waits for the inspector.
    const bool settled =
        result.call != bench::Call::Review && assess(*lot.inspection->specification, result.entry).doubts.empty();
    output.json["recorded"] = settled;
    if (!settled) {
        output.refusal = "unit " + std::to_string(unit) + " needs review, and was not recorded. Run it in the window";
    } else {
        recordUnit(call.station(), lot.id, unit, result.entry);
        output.text += "Recorded as unit " + std::to_string(unit) + " of " + std::to_string(lot.sampleSize()) + "\n";
    }
    return output;
}

Output approveUnit(Call& call) {
    Station& station = call.station(db::IfAbsent::Create);
    const auto specification = specificationOf(call);
    bench::Rig rig = rigOf(call, specification);
    bench::seatGoodUnit(rig, static_cast<int>(teachingOf(station, specification->part.number, true).units.size()));
    const bench::CycleResult result = bench::runCycle(
        rig, sampleConditionsFor(station, rig.cameraRequest().address, specification->part.number), {}, askForPicture);
    const Teaching teaching = teachUnit(station, specification->part.number, bench::goodUnitOf(*specification, result));
    Output output = cycleOutput(*specification, result);
    output.json["units"] = static_cast<qint64>(teaching.units.size());
    output.json["version"] = jsonOrNull(teaching.version);
    output.text +=
        "Taught as good unit " + std::to_string(teaching.units.size()) + " of " + specification->part.number + "\n";
    return output;
}

} // namespace

std::vector<Command> benchCommands() {
    using enum Parameter::Kind;
    const Parameter part{"--part", "A part number or ordering code"};
    return {{"bench run", "Run the seated unit through the bench, and record nothing",
             rigParameters(Required, {part,
                                      {"--seed", "Simulator only: seat the unit with this seed's defects", Optional},
                                      {"--fault", "Simulator only: as for fixture test", AnyNumber}}),
             runLooseUnit},
            {"bench record",
             "Run the seated unit, and record it as a lot's next. You vouch for what the bench cannot check.",
             rigParameters(Required, {{"ID", "The id of a lot in progress"}}), recordNextUnit},
            {"bench approve", "Teach this station the seated unit as a good one of its part",
             rigParameters(Required, {part}), approveUnit}};
}

} // namespace lotgate::cli
