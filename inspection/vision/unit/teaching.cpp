#include "inspection/vision/unit/teaching.h"

#include "inspection/core/phrase.h"
#include "inspection/vision/thresholds.h"

namespace lotgate::vision {
namespace {

/// The strongest. A unit with more is no good one.
constexpr std::size_t mostNotedMarks = 200;

NotedMark notedMarkOf(const MergedMark& mark) {
    const Finding& finding = mark.finding;
    return {finding.shade,
            finding.suspect,
            {finding.position.x, finding.position.y},
            {finding.centre.x, finding.centre.y},
            finding.size->length.mm,
            mark.contrast};
}

std::vector<NotedLight> lightsOf(const FrameAnalysis& frame) {
    std::vector<NotedLight> lights;
    for (int channel = 0; channel < std::ssize(frame.channels); ++channel) {
        const std::vector<LightMap>& maps = frame.channels[channel].lights;
        for (int layer = 0; layer < std::ssize(maps); ++layer) {
            lights.push_back({frame.pattern.value_or(Pattern::Text), channel, layer, maps[layer]});
        }
    }
    return lights;
}

} // namespace

const Taught* noteLesson(const std::vector<FrameAnalysis>& frames, const std::vector<MergedMark>& marks,
                         const std::optional<Reference>& reference, Measurement& measurement) {
    const FrameAnalysis& first = frames.front();
    if (!first.pattern) {
        return nullptr;
    }
    const Neighbourhood middle(first.view.mapping, zoneOf(first.geometry).br() / 2);
    Lesson lesson{first.size, first.view.gamma, measurement.mmPerPixel, middle.centre,
                  middle.right / cv::norm(middle.right)};
    for (const FrameAnalysis& frame : frames) {
        std::ranges::move(lightsOf(frame), std::back_inserter(lesson.lights));
    }
    std::ranges::transform(std::span(marks).first(std::min(marks.size(), mostNotedMarks)),
                           std::back_inserter(lesson.marks), notedMarkOf);
    measurement.lesson = std::make_shared<Lesson>(std::move(lesson));
    if (!reference) {
        return nullptr;
    }
    if (const auto misfit = reference->taught().misfitOf(*measurement.lesson)) {
        measurement.caveats.push_back(
            {CaveatKind::ReferenceMisfit, phrase("the reference does not fit, and was not used: %L1; put the camera "
                                                 "and the light back as they were, or "
                                                 "teach the part again",
                                                 *misfit)});
        return nullptr;
    }
    measurement.usedReference = true;
    return &reference->taught();
}

std::vector<BlindSpot> dropFixedMarks(const Taught& taught, std::vector<MergedMark>& marks,
                                      const Measurement& measurement) {
    std::vector<BlindSpot> blind;
    for (const FixedMark& fixed : taught.marks) {
        std::erase_if(marks, [&](const MergedMark& mark) {
            const NotedMark noted = notedMarkOf(mark);
            const bool explained = fixed.explains(noted, measurement.mmPerPixel);
            if (explained && noted.contrast > thresholds.opaqueDust) {
                blind.push_back({noted.place, noted.lengthMm});
            }
            return explained;
        });
    }
    return blind;
}

std::vector<std::vector<Cloud>> cloudsOf(const std::vector<FrameAnalysis>& frames, const Taught* taught) {
    std::vector<std::vector<Cloud>> clouds(frames.size());
    inParallel(static_cast<int>(frames.size()), [&](int frame) {
        for (const NotedLight& light : lightsOf(frames[frame])) {
            const TaughtLight* const usual = taught != nullptr ? taught->lightLike(light) : nullptr;
            std::ranges::move(usual != nullptr ? cloudsIn(light.map, usual->detailOf(light.map), usual->least)
                                               : cloudsIn(light.map),
                              std::back_inserter(clouds[frame]));
        }
    });
    return clouds;
}

} // namespace lotgate::vision
