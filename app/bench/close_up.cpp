#include "app/bench/close_up.h"

#include "app/bench/camera_review.h"
#include "app/bench/carrying.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <algorithm>

namespace lotgate::bench {

bool isSizedOnCloseUp(const Criterion& criterion) {
    return holds(std::array{Figure::Point, Figure::Line, Figure::Pinhole}, criterion.figure) &&
           findBy(criterion.inputs, &Input::column, column::length) != nullptr &&
           findBy(criterion.inputs, &Input::column, column::width) != nullptr;
}

UnitEntry sizeOnCloseUp(const std::shared_ptr<const Specification>& specification, const Criterion& criterion,
                        const FrameFile& file, const vision::ModuleOptions& options) {
    MeasuredUnit unit = measureFewDots(*specification, file, options);
    const bool ofLines = criterion.figure == Figure::Line;
    std::vector<vision::Finding> fitting = unit.measurement.findings;
    std::erase_if(fitting, [&](const vision::Finding& seen) {
        return !seen.size || (seen.kind == vision::FindingKind::Line) != ofLines;
    });
    if (fitting.empty()) {
        throw Refusal(ofLines ? phrase("the close-up shows no line. Take it again with the line in the middle, or "
                                       "type its sizes")
                              : phrase("the close-up shows no spot or pin hole. Take it again with the mark in the "
                                       "middle, or type its sizes"));
    }
    // Sizes that are too small would pass a unit that fails.
    if (const auto* const cut = findBy(unit.measurement.caveats, &vision::Caveat::kind, vision::CaveatKind::MarkCut)) {
        throw Refusal(cut->message);
    }
    const auto rank = [](const vision::Finding& seen) {
        // A ghost must not take the place of a sure mark, nor a speck that of a large mark in doubt.
        return seen.size->diameter.mm * (seen.suspect == vision::Suspect::None ? 2 : 1);
    };
    CameraMark mark = markOf(*std::ranges::max_element(fitting, {}, rank), specification->part);
    // The inspector has pointed it out, and gives its place on the module.
    mark.suspect = MarkSuspect::None;
    mark.uncertainty.position = {};
    UnitEntry entry{.findings = {{.mark = 0}},
                    .evidence = {.frames = unit.entry.evidence.frames, .marks = {std::move(mark)}},
                    .newImages = std::move(unit.entry.newImages)};
    entry =
        CameraReview::ofMeasured(specification, std::move(entry), {vision::toRgb(unit.frames.front().image)}).entry();
    entry.findings.clear();
    return entry;
}

int attachCloseUp(const UnitEntry& closeUp, UnitEntry& entry) {
    if (!entry.evidence.measuring) {
        entry.evidence.measuring = {.thresholds = thresholdsDigest()};
    }
    return carryMark(closeUp, 0, entry);
}

} // namespace lotgate::bench
