#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/locate/pattern_locator.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/unit/summary.h"

#include <numeric>

namespace lotgate::vision {

/// What a unit's frames so far have shown.
struct Knowledge {
    std::optional<Seat> seat;
    Memory memory;
};

namespace {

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
FrameAnalysis analyse(const Geometry& geometry, const ModuleOptions& options, Pattern pattern, const Image& image,
                      Knowledge& knowledge) {
    parsePattern(nameOf(pattern), geometry.kind);
    Knowledge learnt = knowledge;
    PatternLocator locator(geometry, options, pattern, learnt.seat);
    TftExpectation tft(learnt.memory);
    DotMatrixExpectation dotMatrix(learnt.memory);
    FrameAnalysis analysis = analyseFrame(
        image, options, locator, geometry.kind == DisplayKind::Tft ? static_cast<Expectation&>(tft) : dotMatrix);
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
    return upright(summarise(state_->frames, state_->knowledge.memory, state_->options), state_->geometry, state_->knowledge.seat->turn);
}

} // namespace lotgate::vision
