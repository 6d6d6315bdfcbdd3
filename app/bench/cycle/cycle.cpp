#include "app/bench/cycle/cycle.h"

#include "app/bench/cycle/capture.h"
#include "app/bench/cycle/coverage.h"
#include "app/bench/cycle/dirt.h"
#include "app/bench/cycle/keeping.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

namespace lotgate::bench {
namespace {

/// It begins the note of a finding that has no mark, by which a later cycle knows it.
constexpr std::string_view benchNote = "Bench: ";

std::string settingOf(Rig& rig, const Conditions& conditions) {
    const camera::Controls& controls = rig.camera().description().controls;
    return rig.cameraRequest().address +
           (controls.exposureMs ? ", " + rounded(*controls.exposureMs, 0.01) + " ms" : "") +
           (controls.gain ? ", " + phrase("gain %1", rounded(*controls.gain, 0.1)) : "") +
           (conditions.calibration && conditions.calibration->flatField ? ", " + phrase("flat field") : "");
}

Appearance appearanceOf(const Geometry& geometry, const Capture& captured, std::string setting) {
    const auto lightOf = [&](Pattern pattern) {
        const auto index = findBy(captured.frames, &vision::Frame::pattern, pattern) - captured.frames.data();
        return vision::colourIn(captured.frames.at(index).image, captured.measurement.frames.at(index));
    };
    const bool tft = geometry.kind == DisplayKind::Tft;
    const Light background = lightOf(tft ? Pattern::White : Pattern::AllOff);
    return {std::move(setting), captured.measurement.contrastRatio,
            !tft && geometry.polarity == Polarity::Negative ? lightOf(Pattern::AllOn) : background, background,
            captured.frames.front().image.channels == 3};
}

/// Gives whether the flicker is settled either way.
bool addFlicker(const Specification& specification, double flicker, UnitEntry& entry) {
    const std::string seen = phrase("the picture flickers by %1 %", rounded(100 * flicker, 1));
    const auto criterion = specification.standard.detected.find("flicker");
    if (flicker >= sureFlicker && criterion != specification.standard.detected.end() &&
        specification.criterion(criterion->second).inputs.empty()) {
        entry.findings.push_back({.criterion = criterion->second, .note = std::string(benchNote) + seen});
    } else if (flicker >= doubtfulFlicker) {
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

void compareWithSample(const Conditions& conditions, CycleResult& result) {
    if (!conditions.sample) {
        return;
    }
    result.likeness = likenessOf(*result.appearance, conditions.sample->appearance);
    if (!result.likeness) {
        result.warnings.push_back(
            phrase("the approval sample was taken at another setting (%L1), so it cannot be compared. Take it again",
                   conditions.sample->appearance.setting));
        return;
    }
    result.entry.evidence.remarks.push_back(phrase("against the approval sample of %1: %L2",
                                                   isoText(localDate(conditions.sample->made.at)),
                                                   result.likeness->text()));
    std::ranges::copy(result.likeness->doubts(), std::back_inserter(result.entry.evidence.caveats));
}

/// Gives whether a mark that counts may be dirt on the optics.
bool addCapture(Rig& rig, const Conditions& conditions, const Capture& captured, CycleResult& result) {
    const Specification& specification = *rig.specification();
    UnitEntry measured = entryFrom(specification, captured.measurement);
    measured.evidence.fixture = result.entry.evidence.fixture;
    measured.evidence.bench = result.entry.evidence.bench;
    result.entry = std::move(measured);
    result.measurement = captured.measurement;
    result.appearance = appearanceOf(specification.part.geometry, captured, settingOf(rig, conditions));

    std::string calibration = fixedPhrase("no calibration");
    if (conditions.calibration) {
        const std::string overdue = conditions.calibration->overdueWarning(conditions.today);
        calibration = overdue.empty() ? conditions.calibration->name() : overdue;
        result.entry.evidence.bench->calibration = conditions.calibration->id;
    }
    result.entry.evidence.remarks.push_back(calibration);
    setFaintLinesApart(specification, captured, result.entry);
    const bool flickerSettled = captured.flicker && addFlicker(specification, *captured.flicker, result.entry);
    compareWithSample(conditions, result);
    const bool dirt = flagDirt(captured.measurement, conditions.earlier, result);
    result.entry.evidence.bench->coveredCriteria = coveredCriteria(specification, result, flickerSettled);
    result.entry = withPictures(rig.specification(), std::move(result.entry), captured, conditions.keeping);
    return dirt;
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

    const bool dirt = rig.openedFixture()->state().powered &&
                      addCapture(rig, conditions, capture(rig, conditions, stop, report, result.times), result);
    auto open = unsettledChecks(result.entry);
    std::ranges::copy(result.entry.evidence.caveats, std::back_inserter(open));
    result.call = dirt ? Call::Review : callOf(assess(specification, result.entry), open);
    result.times.whole = rig.clock().now() - start;
    return result;
}

} // namespace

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
    // This takes out what an earlier run of the fixture found.
    enter(ElectricalResult{}, entry);
    std::erase_if(entry.findings,
                  [](const Finding& finding) { return finding.mark || finding.note.starts_with(benchNote); });
    std::ranges::copy(result.entry.findings, std::back_inserter(entry.findings));
    entry.evidence = result.entry.evidence;
    entry.newImages = result.entry.newImages;
}

} // namespace lotgate::bench
