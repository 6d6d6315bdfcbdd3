#include "inspection/core/phrase.h"
#include "inspection/vision/expect/dot_levels.h"
#include "inspection/vision/expect/edge_shape.h"
#include "inspection/vision/expect/expectation.h"
#include "inspection/vision/expect/pattern_check.h"
#include "inspection/vision/locate/turn.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr double faultyFrom = thresholds.faultyDotShare;

/// A backlight may be half as bright at one end, but it gets there by small steps, and a faulty dot is a large one.
void followFadingLight(const cv::Mat1f& ink, const cv::Mat1b& candidates, cv::Mat1b& on) {
    constexpr double leastOfNeighbour = 0.85;
    for (cv::Mat1b joining(candidates & ~on); cv::countNonZero(joining) > 0; on |= joining) {
        cv::Mat1f faintestNearby(ink.size(), HUGE_VALF);
        ink.copyTo(faintestNearby, on);
        cv::erode(faintestNearby, faintestNearby, cv::Mat1b(5, 5, 1));
        joining = candidates & ~on & (ink > faintestNearby * leastOfNeighbour);
    }
}

/// Which dots are on. The pattern has a say only where the light fades.
cv::Mat1b dotsSeenOn(const Located& frame, const DotLevels& levels, const Memory& memory) {
    const bool positive = frame.geometry.polarity == Polarity::Positive;
    const double step = frame.light.encoding.stepAt(cv::mean(levels.bare)[0]);
    // A positive panel's contrast is in proportion to its glass. A negative one's glass is too dark to divide by.
    const cv::Mat1f ink(positive ? cv::Mat(1 - levels.middle / (levels.bare + step))
                                 : cv::Mat(levels.middle - levels.bare));
    std::vector<float> sorted(ink.begin(), ink.end());
    const double most = quantile(sorted, 0.95);
    const double least = std::clamp<double>(quantile(sorted, 0.05), 0, 0.3 * std::abs(most));

    double weakestOn = positive ? 0.25 : 1.3 * (cv::mean(levels.bare)[0] + 4 * step);
    if (memory.onLevel && memory.bareLevel) {
        weakestOn = 0.5 * std::abs(*memory.onLevel - *memory.bareLevel) / (positive ? *memory.bareLevel : 1);
    }
    if (most <= weakestOn) {
        return cv::Mat1b(ink > weakestOn);
    }
    cv::Mat1b on(ink > least + faultyFrom * (most - least));
    followFadingLight(ink, cv::Mat1b(frame.driven & (ink > most / 4)), on);
    return on;
}

/// The dots of one state as they would be if all were sound.
struct State {
    cv::Mat1b dots;
    SmoothField field;
    cv::Mat1f level;
    cv::Mat1f doubt;
    /// How much sound dots differ from their neighbours.
    double spread = 0;
    /// The usual DotLevels::unevenness.
    double unevenness = 0;

    bool isShown() const { return !level.empty(); }
};

State stateOf(const Located& frame, const DotLevels& levels, const cv::Mat1b& dots, double bright) {
    State state{dots};
    if (cv::countNonZero(dots) > 0) {
        state.field = smoothField(levels.middle, dots, smoothingBlock(frame.grid));
        state.level = state.field.within(deepestCloud * bright);
        state.doubt = doubtBesideReflections(frame.grid, state.field, bright);
        // Many dots are the median of their own neighbourhood, so only the tail shows how much dots differ.
        std::vector<float> sizes = valuesIn(cv::Mat1f(cv::abs(levels.middle - state.level)), dots);
        state.spread = quantile(sizes, 0.85) / 1.35;
        state.unevenness = median(valuesIn(levels.unevenness, dots));
    }
    return state;
}

/// Where an off dot would go if it were on. Until a frame has shown that, the poorest contrast in use is assumed.
cv::Mat1f likelyOnLevel(const Located& frame, const State& off, const Memory& memory) {
    if (frame.geometry.polarity == Polarity::Positive) {
        return cv::Mat1f(off.level * (memory.onLevel ? *memory.onLevel / *memory.bareLevel : 0.4));
    }
    const double ghost = cv::mean(off.level)[0];
    return cv::Mat1f(off.level.size(),
                     static_cast<float>(memory.onLevel.value_or(4 * (ghost + 4 * frame.light.encoding.stepAt(ghost)))));
}

/// Marks the dots of one state that are in the other state.
void findFaultyDots(const DotLevels& levels, const State& state, const cv::Mat1f& otherLevel, cv::Mat1b& faulty) {
    std::vector<cv::Point> dots;
    cv::findNonZero(state.dots, dots);
    for (const cv::Point dot : dots) {
        const float sound = state.level(dot);
        const auto share = [&](float level) { return (level - sound) / (otherLevel(dot) - sound); };
        const double moved = share(levels.middle(dot));
        const auto cornersMoved =
            std::ranges::count_if(levels.corners(dot).val, [&](float corner) { return share(corner) > 0.6 * moved; });
        faulty(dot) = moved > faultyFrom && cornersMoved >= 3 ? 255 : 0;
    }
}

/// Sets the level that each dot of one state is painted with, and how unsure that is.
void levelDots(const DotLevels& levels, const State& state, Reading& reading, cv::Mat1f& doubt) {
    std::vector<cv::Point> dots;
    cv::findNonZero(state.dots, dots);
    for (const cv::Point dot : dots) {
        const float sound = state.level(dot);
        const float deviation = levels.middle(dot) - sound;
        // A dot keeps its own level unless a mark may have pulled it, which must then show against the model.
        // Where it may as well be an odd dot, the scene is told not to make much of the difference.
        const bool even = levels.unevenness(dot) <= 2.5 * state.unevenness;
        const double size = std::abs(deviation);
        const bool odd = size < std::max(6 * state.spread, even ? 0.06 * sound : 0);
        const bool ownLevel = reading.faulty(dot) != 0 || (even ? odd : size <= 1.5 * state.spread);
        doubt(dot) = ownLevel ? 0 : static_cast<float>(std::max(odd ? 0.8 * size : 0, 1.5 * state.spread));
        doubt(dot) = std::max(doubt(dot), state.doubt(dot));
        reading.contrast(dot) = sound + (ownLevel ? deviation : 0) - levels.bare(dot);
    }
}

/// A blot can cover whole dots, but unlike a fault it covers the gaps around them too. True if any was found.
bool unmaskBlots(const DotGrid& grid, const Scene& scene, const cv::Mat1f& soundContrast, Reading& reading) {
    std::vector<cv::Point> dots;
    cv::findNonZero(reading.faulty, dots);
    bool found = false;
    for (const cv::Point dot : dots) {
        const Neighbourhood near(scene.mapping, grid.centre(dot));
        double excess = 0;
        for (const double side : {-0.5, 0.5}) {
            for (const double along : {-0.2, 0.2}) {
                for (const cv::Point2d pixel : {near.at(side * grid.axes[0].pitch, along * grid.axes[1].pitch),
                                                near.at(along * grid.axes[0].pitch, side * grid.axes[1].pitch)}) {
                    excess += (sampleAt(scene.light, pixel) - sampleAt(scene.expected, pixel)) / 8;
                }
            }
        }
        if (excess / (reading.contrast(dot) - soundContrast(dot)) > 0.25) {
            reading.faulty(dot) = 0;
            reading.contrast(dot) = soundContrast(dot);
            found = true;
        }
    }
    return found;
}

/// Tells the scene where its expectation is least sure. `doubt` has an element for each dot.
void describeDots(const DotGrid& grid, const Reading& reading, const cv::Mat1f& doubt, Scene& scene) {
    scene.hasEdges = true;
    // A camera's sharpening rings a driven dot even in a colour in which the dot itself hardly shows.
    cv::Mat1f contrast(cv::abs(reading.contrast));
    cv::Mat1f(cv::max(cv::Mat(contrast), scene.brightLevel / 2)).copyTo(contrast, reading.driven);
    scene.dots = {grid.axes, reading.driven, contrast};
    scene.doubt = cv::Mat1f(scene.visible.size(), 0.0F);
    std::vector<cv::Point> dots;
    cv::findNonZero(doubt, dots);
    const cv::Point2d half(grid.axes[0].pitch / 2, grid.axes[1].pitch / 2);
    for (const cv::Point dot : dots) {
        std::vector<cv::Point> cells;
        for (const cv::Point2f corner : cornersOf(scene.mapping, {grid.centre(dot) - half, grid.centre(dot) + half})) {
            cells.emplace_back(scene.cellOfPixel(corner));
        }
        cv::fillConvexPoly(scene.doubt, cells, doubt(dot));
    }
}

double blurOf(const std::array<EdgeShape, 2>& edges) {
    return std::sqrt(edges[0].blur * edges[1].blur);
}

/// Dots that are off are so faint that a few under glare or a blot would outweigh all the others.
cv::Mat1b ofUsualContrast(const cv::Mat1b& dots, const DotLevels& levels) {
    const cv::Mat1f sizes(cv::abs(levels.middle - levels.bare));
    return cv::Mat1b(dots & (sizes <= 2 * median(valuesIn(sizes, dots))) &
                     (levels.unevenness <= 1.5 * median(valuesIn(levels.unevenness, dots))));
}

void refineGlass(const Located& frame, const State& off, double bright, Glass& glass, DotLevels& levels) {
    if (3 * cv::countNonZero(off.dots) > off.dots.size().area()) {
        followOffDots(frame.grid, off.field, glass);
    }
    levelGlass(frame.grid, bright, glass, levels);
}

/// Mura shows only where all dots are in one state.
void describeLight(const Located& frame, const State& on, const State& off, const Glass& glass, Scene& scene) {
    scene.glare = glareIn(glass.bare);
    if (on.isShown() == off.isShown()) {
        return;
    }
    const GlassMap bare{cv::Mat1f((glass.field.trend + glass.field.local) / scene.brightLevel), glass.bare.origin,
                        glass.bare.stepMm};
    const cv::Rect2d dots = frame.grid.bounds();
    scene.lights = {
        lightOfDots(frame, (on.isShown() ? on : off).field, scene.brightLevel, thresholds.faintestMuraOnDots),
        lightMapOf(zoneOf(frame.geometry), thresholds.faintestMuraInMargin, [&](cv::Point2d place) {
            return frame.window.contains(place) && !dots.contains(place) ? bare.at(place) : NAN;
        })};
}

} // namespace

Reading DotMatrixExpectation::read(const Located& frame, Scene& scene) {
    Memory& memory = memory_;
    DotLevels levels = measureDots(frame);
    Glass glass = measureGlass(frame, levels);
    const cv::Size count = frame.grid.dotCount();
    const cv::Mat1b all(count, 255);
    const double bare = levelInMiddle(levels.bare, all);
    const bool positive = frame.geometry.polarity == Polarity::Positive;
    if (frame.pattern && memory.bareLevel && bare < 0.3 * *memory.bareLevel && (positive || !frame.gridSeen) &&
        *memory.bareLevel > 4 * frame.light.encoding.stepAt(*memory.bareLevel)) {
        refusePattern(*frame.pattern, fixedPhrase("is far darker than the frame before, as if the backlight were off"));
    }
    const cv::Mat1b seenOn = frame.pattern ? dotsSeenOn(frame, levels, memory) : frame.driven;
    if (frame.pattern) {
        checkPattern(frame.geometry, *frame.pattern, turnedIf(frame.upsideDown, seenOn));
    }

    Reading reading{frame.driven, cv::Mat1b(count, 0), cv::Mat1f(count)};
    const cv::Mat1b soundOn(reading.driven & seenOn);
    const cv::Mat1b soundOff(~reading.driven & ~seenOn);
    if (cv::countNonZero(soundOn) > 0) {
        memory.onLevel = levelInMiddle(levels.middle, soundOn);
    }
    if (cv::countNonZero(soundOff) > 0) {
        memory.offLevel = levelInMiddle(levels.middle, soundOff);
    }
    memory.bareLevel = bare;
    scene.brightLevel = positive ? bare : memory.onLevel.value_or(4 * memory.offLevel.value_or(bare));

    State on = stateOf(frame, levels, soundOn, scene.brightLevel);
    State off = stateOf(frame, levels, soundOff, scene.brightLevel);
    refineGlass(frame, off, scene.brightLevel, glass, levels);
    on.dots = reading.driven;
    off.dots = ~reading.driven;
    cv::Mat1f soundLevel = levels.bare.clone();
    cv::Mat1f doubt(count, 0.0F);
    if (on.isShown()) {
        findFaultyDots(levels, on, off.isShown() ? off.level : levels.bare, reading.faulty);
        levelDots(levels, on, reading, doubt);
        on.level.copyTo(soundLevel, on.dots);
    }
    if (off.isShown()) {
        findFaultyDots(levels, off, on.isShown() ? on.level : likelyOnLevel(frame, off, memory), reading.faulty);
        levelDots(levels, off, reading, doubt);
        off.level.copyTo(soundLevel, off.dots);
    }
    describeLight(frame, on, off, glass, scene);
    if (on.isShown() != off.isShown()) {
        reading.evenLevel = on.isShown() != positive ? soundLevel : cv::Mat1f();
    }

    if (frame.gridSeen) {
        std::array<EdgeShape, 2> edges;
        const cv::Mat1b shown = on.isShown() ? soundOn : ofUsualContrast(soundOff, levels);
        inParallel(2,
                   [&](int axis) { edges.at(axis) = fitEdgeShape(frame, axis, shown, reading.contrast, levels.bare); });
        // Dots that are off show their edges too faintly to tell any but a gross change of focus.
        if (on.isShown() || !memory.edges || blurOf(edges) > 2 * blurOf(*memory.edges)) {
            memory.edges = edges;
        }
    }
    scene.blur = blurOf(*memory.edges) / frame.grid.mmPerPixel();
    const PanelModel model{frame.grid.axes, *memory.edges, reading.contrast, glass.bare};
    scene.expected = paint(model, scene.mapping, scene.light.size());
    if (unmaskBlots(frame.grid, scene, cv::Mat1f(soundLevel - levels.bare), reading)) {
        // The model shares the reading's contrasts.
        scene.expected = paint(model, scene.mapping, scene.light.size());
    }
    describeDots(frame.grid, reading, doubt, scene);
    return reading;
}

bool DotMatrixExpectation::readGlassChannel(const Located& frame, const Reading& reading, Scene& scene) {
    DotLevels levels = measureDots(frame);
    Glass glass = measureGlass(frame, levels);
    const cv::Size count = frame.grid.dotCount();
    scene.brightLevel = levelInMiddle(levels.bare, cv::Mat1b(count, 255));
    // A faulty dot is painted as bare glass and not as it is, since a dark blot may be what put it out.
    Reading own{reading.driven, cv::Mat1b(count, 0), cv::Mat1f(count, 0.0F)};
    cv::Mat1f doubt(count, 0.0F);
    doubt.setTo(thresholds.faintestOnModule * scene.brightLevel, reading.faulty);
    const State on = stateOf(frame, levels, cv::Mat1b(reading.driven & ~reading.faulty), scene.brightLevel);
    const State off = stateOf(frame, levels, cv::Mat1b(~reading.driven & ~reading.faulty), scene.brightLevel);
    refineGlass(frame, off, scene.brightLevel, glass, levels);
    levelDots(levels, on, own, doubt);
    levelDots(levels, off, own, doubt);
    describeLight(frame, on, off, glass, scene);
    scene.expected =
        paint({frame.grid.axes, *memory_.edges, own.contrast, glass.bare}, scene.mapping, scene.light.size());
    describeDots(frame.grid, own, doubt, scene);
    return true;
}

} // namespace lotgate::vision
