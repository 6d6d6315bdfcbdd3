#include "app/bench/cycle/cycle.h"

#include "app/bench/carrying.h"
#include "app/bench/cycle/capture.h"
#include "app/bench/cycle/coverage.h"
#include "app/bench/cycle/dirt.h"
#include "app/bench/cycle/keeping.h"
#include "app/bench/wiping.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/vision/thresholds.h"

namespace lotgate::bench {
namespace {

/// It begins the note of a finding that has no mark, by which a later cycle knows it.
constexpr std::string_view benchNote = "Bench: ";

CameraSetting settingOf(Rig& rig, const Conditions& conditions) {
    const camera::Controls& controls = rig.camera().description().controls;
    const auto held = [](std::optional<double> value, double precision) {
        return value ? std::optional(nearestDecimal(*value, precision)) : std::nullopt;
    };
    return {rig.cameraRequest().address, held(controls.exposureMs, 0.01), held(controls.gain, 0.1),
            conditions.calibration && conditions.calibration->flatField};
}

/// Gives whether the flicker is settled either way.
bool addFlicker(const Specification& specification, double flicker, UnitEntry& entry) {
    const std::string seen = phrase("the picture flickers by %1 %", rounded(100 * flicker, 1));
    const auto criterion = specification.standard.detected.find("flicker");
    if (flicker >= vision::thresholds.sureFlicker && criterion != specification.standard.detected.end() &&
        specification.criterion(criterion->second).inputs.empty()) {
        entry.findings.push_back({.criterion = criterion->second, .note = std::string(benchNote) + seen});
    } else if (flicker >= vision::thresholds.doubtfulFlicker) {
        entry.evidence.caveats.push_back(
            phrase("%L1. Look whether it shows, and whether the room's light is the cause", seen));
        return false;
    }
    return true;
}

/// A row or column that is wrong only at half drive is lighter or darker than the rest, and not missing.
void setFaintLinesApart(const Specification& specification, const Capture& captured, UnitEntry& entry) {
    const auto faint = specification.standard.detected.find("faint-line");
    if (faint == specification.standard.detected.end() || !specification.criterion(faint->second).inputs.empty()) {
        return;
    }
    for (const vision::Finding& seen : captured.measurement.findings) {
        if (seen.kind == vision::FindingKind::MissingLine && seen.frames.size() == 1 &&
            captured.frames.at(seen.frames.front()).pattern == Pattern::Grey) {
            const std::optional<Position> position(
                {Length::nearest(seen.position.x), Length::nearest(seen.position.y)});
            if (Finding* const finding = findBy(entry.findings, &Finding::position, position)) {
                finding->criterion = faint->second;
            }
        }
    }
}

void compareWithGoodUnits(const Conditions& conditions, const PartReference* reference, CycleResult& result) {
    const CameraSetting& setting = result.appearance->setting;
    std::vector<Appearance> taught = reference != nullptr ? reference->appearances : std::vector<Appearance>{};
    std::erase_if(taught, [&](const Appearance& each) { return each.setting.camera != setting.camera; });
    std::vector<std::string>& remarks = result.entry.evidence.remarks;
    if (!taught.empty()) {
        const auto good = meanAppearance(taught, setting);
        result.likeness = good ? likenessOf(*result.appearance, *good) : std::nullopt;
        if (result.likeness) {
            remarks.push_back(phrase("against the taught units: %L1", result.likeness->text()));
        } else {
            result.warnings.push_back(phrase("the part was taught at another setting (%L1), so its contrast and colour "
                                             "cannot be compared. Teach it again",
                                             taught.back().setting.text()));
        }
    } else if (const auto& sample = conditions.sample;
               sample && sample->simulated == result.entry.evidence.simulated()) {
        result.likeness = likenessOf(*result.appearance, sample->appearance);
        if (result.likeness) {
            remarks.push_back(phrase("against the approval sample of %1: %L2", isoText(localDate(sample->made.at)),
                                     result.likeness->text()));
        } else {
            result.warnings.push_back(phrase(
                "the approval sample was taken at another setting (%L1), so it cannot be compared. Teach the part",
                sample->appearance.setting.text()));
        }
    }
}

void addCapture(Rig& rig, const Conditions& conditions, const Capture& captured, CycleResult& result) {
    const Specification& specification = *rig.specification();
    UnitEntry measured = entryFrom(specification, captured.measurement);
    measured.evidence.fixture = result.entry.evidence.fixture;
    measured.evidence.bench = result.entry.evidence.bench;
    result.entry = std::move(measured);
    result.measurement = captured.measurement;
    result.appearance =
        appearanceOf(specification.part.geometry, captured.frames, captured.measurement, settingOf(rig, conditions));

    std::string calibration = fixedPhrase("no calibration");
    if (conditions.calibration) {
        const std::string overdue = conditions.calibration->overdueWarning(conditions.today);
        calibration = overdue.empty() ? conditions.calibration->name() : overdue;
        result.entry.evidence.bench->calibration = conditions.calibration->id;
    }
    result.entry.evidence.remarks.push_back(calibration);
    setFaintLinesApart(specification, captured, result.entry);
    const bool flickerSettled = captured.flicker && addFlicker(specification, *captured.flicker, result.entry);
    const PartReference* const reference = conditions.referenceFor(rig.camera().description());
    if (reference != nullptr) {
        std::ranges::copy(enterReference(*reference, captured.measurement, result.entry),
                          std::back_inserter(result.warnings));
    }
    compareWithGoodUnits(conditions, reference, result);
    if (result.likeness) {
        enterLikeness(specification, *result.likeness, captured.frames, captured.measurement, result.entry);
    }
    flagDirt(captured.measurement, conditions.earlier, result);
    result.entry.evidence.bench->coveredCriteria = coveredCriteria(specification, result, flickerSettled);
    result.entry = withPictures(rig.specification(), std::move(result.entry), captured, conditions.keeping);
}

CycleResult runPowered(Rig& rig, const Conditions& conditions, const std::stop_token& stop,
                       const std::function<void(const CycleStep&)>& report) {
    const Specification& specification = *rig.specification();
    // First, so that a missing camera is known before the module is powered.
    const camera::Description description = rig.camera().description();
    CycleResult result{.warnings = description.warnings};
    if (conditions.calibration && !conditions.calibration->overdueWarning(conditions.today).empty()) {
        result.warnings.push_back(conditions.calibration->overdueWarning(conditions.today));
    }
    const camera::Moment start = rig.clock().now();
    report({.steps = stepsOfCycle(specification.part.geometry.kind)});
    rig.drive([&](fixture::Fixture& device) { enter(checkModule(specification, device), result.entry); });
    result.times.powerUp = rig.clock().now() - start;
    result.entry.evidence.bench = {rig.cameraRequest().address, description.simulated};

    if (rig.openedFixture()->state().powered) {
        addCapture(rig, conditions, capture(rig, conditions, stop, report, result.times), result);
    }
    auto open = unsettledChecks(result.entry);
    std::ranges::copy(result.entry.evidence.caveats, std::back_inserter(open));
    result.call = callOf(assess(specification, result.entry), open);
    result.times.whole = rig.clock().now() - start;
    return result;
}

} // namespace

const PartReference* Conditions::referenceFor(const camera::Description& camera) const {
    return findBy(references, &PartReference::simulated, camera.simulated);
}

CycleResult runCycle(Rig& rig, const Conditions& conditions, const std::stop_token& stop,
                     const std::function<void(const CycleStep&)>& report) {
    if (!rig.specification()) {
        throw Refusal(phrase("no fixture is connected"));
    }
    try {
        CycleResult result = runPowered(
            rig, conditions, stop, report ? report : [](const CycleStep& /*step*/) {});
        if (stop.stop_requested()) {
            throw Cancelled();
        }
        return result;
    } catch (const std::exception&) {
        rig.powerDown();
        throw;
    }
}

void enter(const CycleResult& result, UnitEntry& entry) {
    const UnitEntry before = entry;
    // This takes out what an earlier run of the fixture found.
    enter(ElectricalResult{}, entry);
    std::erase_if(entry.findings,
                  [](const Finding& finding) { return finding.mark || finding.note.starts_with(benchNote); });
    std::ranges::copy(result.entry.findings, std::back_inserter(entry.findings));
    entry.evidence = result.entry.evidence;
    entry.newImages = result.entry.newImages;
    carryCloseUps(before, entry);
}

void enterAfterWiping(const Specification& specification, const CycleResult& result, UnitEntry& entry) {
    const UnitEntry before = entry;
    enter(result, entry);
    compareAfterWiping(specification, before, {result.measurement, measuredPatterns(specification.part.geometry.kind)},
                       entry);
}

} // namespace lotgate::bench
