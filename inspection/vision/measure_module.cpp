#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/locate/pattern_locator.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/unit/findings.h"
#include "inspection/vision/unit/summary.h"

#include <numeric>
#include <utility>

namespace lotgate::vision {

/// What a unit's frames so far have shown.
struct Knowledge {
    std::optional<Seat> seat;
    Memory memory;
    /// The seat is in pixels of half the frames' resolution.
    bool halved = false;
};

namespace {

/// Finer pixels than these add time and memory, and nothing to the sizes.
constexpr double amplePixelsAcrossSpot = 4.2;
constexpr double amplePixelsAcrossDot = 8;
constexpr int fewestPixelsToHalve = 10'000'000;

/// Frames that show the most of the grid go first, so that the others can lean on them.
int rankOf(const Geometry& geometry, Pattern pattern) {
    if (pattern == Pattern::AllOn || pattern == Pattern::White) {
        return 0;
    }
    // A checker cannot tell which way up the unit lies, and the others can.
    const bool checker = pattern == Pattern::Checker || pattern == Pattern::CheckerInverse;
    return mayHideGrid(geometry, pattern) ? 3 : 1 + static_cast<int>(checker);
}

/// Leaves `knowledge` as it was if the frame is refused.
FrameAnalysis analyseLight(const Geometry& geometry, const ModuleOptions& options, Pattern pattern, const Light& light,
                           Knowledge& knowledge) {
    Knowledge learnt = knowledge;
    PatternLocator locator(geometry, options, pattern, learnt.seat);
    TftExpectation tft(learnt.memory);
    DotMatrixExpectation dotMatrix(learnt.memory);
    FrameAnalysis analysis = analyseFrame(
        light, options, locator, geometry.kind == DisplayKind::Tft ? static_cast<Expectation&>(tft) : dotMatrix);
    knowledge = std::move(learnt);
    return analysis;
}

/// Nothing if half the resolution is too little, or if the frame is refused, since the numbers would then be wrong.
std::optional<FrameAnalysis> analyseHalved(const Geometry& geometry, ModuleOptions options, Pattern pattern,
                                           const Image& image, Knowledge& knowledge) {
    const double coarsest = std::min(options.smallestSpot.millimetres() / amplePixelsAcrossSpot,
                                     nominalAxes(geometry)[0].pitch / amplePixelsAcrossDot);
    const cv::Rect2d zone = zoneOf(geometry);
    if (2 * std::max(zone.width, zone.height) > coarsest * std::max(image.width, image.height) ||
        image.width * image.height < fewestPixelsToHalve) {
        return std::nullopt;
    }
    options.mmPerPixel = options.mmPerPixel ? std::optional(2 * *options.mmPerPixel) : std::nullopt;
    Knowledge learnt = knowledge;
    try {
        FrameAnalysis analysis = analyseLight(geometry, options, pattern, halvedLightOf(image, options.gamma), learnt);
        if (analysis.grid.mmPerPixel() > coarsest) {
            return std::nullopt;
        }
        analysis.size = {image.width, image.height};
        analysis.view.mapping = enlarged(analysis.view.mapping, 2);
        analysis.view.corners = pixelsOf(cornersOf(analysis.view.mapping, zone));
        knowledge = {learnt.seat, learnt.memory, true};
        return analysis;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

FrameAnalysis analyse(const Geometry& geometry, const ModuleOptions& options, Pattern pattern, const Image& image,
                      Knowledge& knowledge) {
    parsePattern(nameOf(pattern), geometry.kind);
    if (!knowledge.seat || knowledge.halved) {
        if (auto analysis = analyseHalved(geometry, options, pattern, image, knowledge)) {
            return std::move(*analysis);
        }
    }
    Knowledge learnt = knowledge;
    if (std::exchange(learnt.halved, false) && learnt.seat->frameSize == cv::Size(image.width / 2, image.height / 2)) {
        learnt.seat->frameSize = {image.width, image.height};
        learnt.seat->grid.mapping = enlarged(learnt.seat->grid.mapping, 2);
    }
    FrameAnalysis analysis = analyseLight(geometry, options, pattern,
                                          lightOf(image, {0, 0, image.width, image.height}, options.gamma), learnt);
    knowledge = std::move(learnt);
    return analysis;
}

[[noreturn]] void refuseNoFrames() {
    throw Refusal(phrase("there is no frame to measure; give at least one"));
}

} // namespace

Measurement measureModule(const Geometry& geometry, std::span<const Frame> frames, const ModuleOptions& options) {
    checkRequest(geometry, options);
    if (frames.empty()) {
        refuseNoFrames();
    }
    std::vector<std::size_t> order(frames.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [&](std::size_t index) { return std::pair(rankOf(geometry, frames[index].pattern), index); });

    Knowledge knowledge;
    std::vector<FrameAnalysis> analyses(frames.size());
    for (const std::size_t index : order) {
        const Frame& frame = frames[index];
        try {
            analyses[index] = analyse(geometry, options, frame.pattern, frame.image, knowledge);
        } catch (const Refusal& refusal) {
            throw Refusal(phrase("frame %1 (%L2): %L3", index + 1, nameOf(frame.pattern), refusal.what()));
        }
    }
    return upright(summarise(analyses, knowledge.memory, options), geometry, knowledge.seat->turn);
}

struct ModuleAnalysis::State {
    Geometry geometry;
    ModuleOptions options;
    Knowledge knowledge;
    std::vector<FrameAnalysis> frames;
};

ModuleAnalysis::ModuleAnalysis(const Geometry& geometry, const ModuleOptions& options)
    : state_(std::make_unique<State>(State{geometry, options})) {
    checkRequest(geometry, options);
}

ModuleAnalysis::~ModuleAnalysis() = default;

void ModuleAnalysis::add(Pattern pattern, const Image& image) {
    state_->frames.push_back(analyse(state_->geometry, state_->options, pattern, image, state_->knowledge));
}

Measurement ModuleAnalysis::result() const {
    if (state_->frames.empty()) {
        refuseNoFrames();
    }
    return upright(summarise(state_->frames, state_->knowledge.memory, state_->options), state_->geometry,
                   state_->knowledge.seat->turn);
}

} // namespace lotgate::vision
