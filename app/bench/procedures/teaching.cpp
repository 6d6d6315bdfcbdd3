#include "app/bench/procedures/teaching.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/live.h"

namespace lotgate::bench {
namespace {

void refuseIfItFails(const Specification& specification, const UnitEntry& entry) {
    const Assessment assessment = assess(specification, entry);
    if (assessment.surelyFails) {
        throw Refusal(phrase("this unit fails, so it cannot be taught. Wipe it, or take another. %L1",
                             assessment.verdict.reasons.front().text()));
    }
}

std::vector<std::string> digestsOf(const UnitEntry& entry) {
    std::vector<std::string> digests;
    std::ranges::transform(entry.evidence.frames, std::back_inserter(digests), &CameraFrame::digest);
    return digests;
}

} // namespace

GoodUnit goodUnitOf(const Specification& specification, const CycleResult& result) {
    refuseIfItFails(specification, result.entry);
    if (!result.measurement || !result.appearance) {
        throw Refusal(phrase("the unit failed an electrical check, so it was not lit. Seat it again, or use another"));
    }
    const Evidence& evidence = result.entry.evidence;
    return {vision::lessonOf(*result.measurement),
            result.appearance->setting,
            result.appearance,
            evidence.bench->simulated,
            digestsOf(result.entry),
            *result.entry.newImages.at(evidence.frames.front().digest)};
}

GoodUnit goodUnitOf(const Specification& specification, const MeasuredUnit& unit) {
    refuseIfItFails(specification, unit.entry);
    const vision::Image& first = unit.frames.front().image;
    return {.lesson = vision::lessonOf(unit.measurement),
            .setting = {.flatField = unit.calibration && unit.calibration->flatField},
            .appearance = unit.appearance,
            .sources = digestsOf(unit.entry),
            .picture = vision::encodePng(vision::reduced(first, reductionOf(first)))};
}

Conditions taughtWith(Conditions conditions, const Specification& specification, std::span<const CycleResult> units) {
    std::vector<GoodUnit> good;
    for (const CycleResult& unit : units) {
        good.push_back(goodUnitOf(specification, unit));
    }
    conditions.references = {referenceOf(good, ReferenceVersion{std::ssize(good)})};
    return conditions;
}

void seatGoodUnit(Rig& rig, int place) {
    rig.seatSimulated({}, place);
}

Conditions teachSimulator(Rig& rig, Conditions conditions, int units) {
    Conditions teaching{.calibration = conditions.calibration, .today = conditions.today, .keeping = Keeping::None};
    std::vector<CycleResult> results;
    for (int place = 0; place < units; ++place) {
        seatGoodUnit(rig, place);
        results.push_back(runCycle(rig, teaching));
        teaching = taughtWith(std::move(teaching), *rig.specification(), results);
    }
    conditions.references = std::move(teaching.references);
    return conditions;
}

} // namespace lotgate::bench
