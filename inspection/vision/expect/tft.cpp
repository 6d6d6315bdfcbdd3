#include "inspection/core/phrase.h"
#include "inspection/vision/expect/dot_levels.h"
#include "inspection/vision/expect/edge_shape.h"
#include "inspection/vision/expect/expectation.h"
#include "inspection/vision/expect/pattern_check.h"
#include "inspection/vision/expect/stripes.h"
#include "inspection/vision/locate/locate.h"
#include "inspection/vision/locate/turn.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Between unlike neighbours the stripes are not simply scaled, and the model errs by about this share of the step.
constexpr double doubtAtStep = 0.08;
/// The share of a step that blur may carry into the next pixel.
constexpr double mostLeak = 0.3;

cv::Mat1f rowMedians(const cv::Mat1f& levels) {
    cv::Mat1f medians(levels.rows, 1);
    for (int row = 0; row < levels.rows; ++row) {
        medians(row) = median(std::vector<float>(levels[row], levels[row] + levels.cols));
    }
    return medians;
}

/// Only a colour camera can tell.
void checkColour(const Located& frame) {
    if (frame.light.samples.channels() != 3 || frame.pattern == Pattern::Black || frame.pattern == Pattern::Border) {
        return;
    }
    const cv::Rect box = cv::boundingRect(cornersOf(frame.grid.mapping, frame.grid.bounds()));
    const cv::Rect middle = (tileOf(box.size(), {3, 3}, 1, 1) + box.tl()) & cv::Rect({}, frame.light.samples.size());
    const cv::Scalar mean = cv::mean(frame.light.samples(middle));
    std::array<int, 3> order{0, 1, 2};
    std::ranges::sort(order, std::greater{}, [&](int channel) { return mean[channel]; });
    const Pattern strongest = std::array{Pattern::Red, Pattern::Green, Pattern::Blue}.at(order[0]);
    const double lead = std::pow(mean[order[0]] / (mean[order[1]] + 1e-9), frame.light.encoding.gamma);
    if (strongest != frame.pattern && lead > (isOneColour(frame.pattern) ? 1.5 : 3)) {
        refusePattern(*frame.pattern, phrase("shows %L1", nameOf(strongest)));
    }
    if (isOneColour(frame.pattern) && (strongest != frame.pattern || lead < 1.4)) {
        refusePattern(*frame.pattern, fixedPhrase("has no such colour"));
    }
}

void checkTftPattern(const Located& frame, const cv::Mat1f& levels, const Memory& memory) {
    std::vector<float> sorted(levels.begin(), levels.end());
    const double top = quantile(sorted, 0.99);
    const double white = memory.onLevel.value_or(top);
    if (frame.pattern == Pattern::Ramp) {
        const cv::Mat1f rows = rowMedians(levels);
        const double last = rows(rows.rows * 19 / 20);
        if (last < 0.4 * white || rows(rows.rows / 20) > 0.25 * last || rows(rows.rows / 2) > 0.85 * last ||
            rows(rows.rows / 2) < 0.05 * last) {
            refusePattern(*frame.pattern, fixedPhrase("does not run from black to white"));
        }
    } else {
        const bool dim = isOneColour(frame.pattern) || frame.pattern == Pattern::Grey;
        const double threshold = dim ? std::max(0.35 * top, 0.045 * white) : 0.35 * white;
        checkPattern(frame.geometry, *frame.pattern, cv::Mat1b(levels > threshold));
        if (dim && memory.onLevel && top > 0.95 * white) {
            refusePattern(*frame.pattern, fixedPhrase("is as bright as white"));
        }
        if (frame.pattern == Pattern::Black && quantile(sorted, 0.5) > 0.12 * white) {
            refusePattern(*frame.pattern, fixedPhrase("is lit"));
        }
    }
    checkColour(frame);
}

/// Marks each row, most of whose driven or undriven pixels are off their level in one direction.
void markFaultyRows(const cv::Mat1f& deviation, const cv::Mat1b& driven, double least, cv::Mat1b& faulty) {
    // A shorter run may be a scratch, and is left to be sized as one.
    constexpr int shortestRun = 24;
    for (int row = 0; row < deviation.rows; ++row) {
        for (const double sign : {-1.0, 1.0}) {
            const cv::Mat1b tested(sign < 0 ? cv::Mat(driven.row(row)) : cv::Mat(~driven.row(row)));
            const cv::Mat1b wrong(deviation.row(row) * sign > least);
            const int count = cv::countNonZero(wrong);
            const int enough = std::max(shortestRun, deviation.cols / 3);
            if (count >= enough || (count >= shortestRun && 2 * count > cv::countNonZero(tested) &&
                                    cv::countNonZero(wrong & tested) == count)) {
                faulty.row(row).setTo(255, wrong);
            }
        }
    }
}

cv::Mat1b faultyLines(const cv::Mat1f& deviation, const cv::Mat1b& driven, double least) {
    cv::Mat1b columns(deviation.cols, deviation.rows, std::uint8_t{0});
    markFaultyRows(cv::Mat1f(deviation.t()), cv::Mat1b(driven.t()), least, columns);
    cv::Mat1b faulty(columns.t());
    markFaultyRows(deviation, driven, least, faulty);
    return faulty;
}

/// A panel's own gamma is not known, so a ramp's rows are taken as they come, but for single ones that stand out.
cv::Mat1f rampOf(const cv::Mat1f& levels) {
    cv::Mat1f rows;
    cv::medianBlur(rowMedians(levels), rows, 5);
    return cv::repeat(rows, 1, levels.cols);
}

/// The range of levels about each pixel, with a border of one pixel beyond the panel, which is black or goes on alike.
cv::Mat1f stepsIn(const cv::Mat1f& levels, cv::BorderTypes border = cv::BORDER_CONSTANT) {
    cv::Mat1f steps;
    cv::copyMakeBorder(levels, steps, 1, 1, 1, 1, border, 0);
    cv::morphologyEx(steps, steps, cv::MORPH_GRADIENT, cv::Mat());
    return steps;
}

cv::Mat1f doubtAtSteps(const Scene& scene, const DotGrid& grid, const cv::Mat1f& levels, cv::Mat1f least,
                       double blurMm) {
    const double share = std::max(doubtAtStep, 0.7 * blurMm / grid.axes[0].pitch);
    cv::copyMakeBorder(least, least, 1, 1, 1, 1, cv::BORDER_REPLICATE);
    const cv::Mat1f atRim(cv::max(stepsIn(levels) * share, cv::Mat(least)));
    const cv::Mat1f within(cv::max(stepsIn(levels, cv::BORDER_REPLICATE) * share, cv::Mat(least)));
    // The panel's own edge is in doubt only as far in as the blur carries it.
    const double rim = 2 * blurMm + scene.bin * grid.mmPerPixel();
    const cv::Rect2d inner = grid.bounds() + cv::Point2d(rim, rim) - cv::Size2d(2 * rim, 2 * rim);
    cv::Mat1f doubt(scene.visible.size());
    const FrameMapping cells = scene.cellMapping();
    const cv::Point2d start(grid.axes[0].start() - grid.axes[0].pitch, grid.axes[1].start() - grid.axes[1].pitch);
    const cv::Point2d scale(1 / grid.axes[0].pitch, 1 / grid.axes[1].pitch);
    inParallel(doubt.rows, [&](int y) {
        forEachRun(cells, y, 0, doubt.cols, [&](int left, int right, cv::Point2d place, cv::Point2d step) {
            for (int x = left; x < right; ++x, place += step) {
                const cv::Mat1f& steps = inner.contains(place) ? within : atRim;
                doubt(y, x) = steps(std::clamp(static_cast<int>((place.y - start.y) * scale.y), 0, steps.rows - 1),
                                    std::clamp(static_cast<int>((place.x - start.x) * scale.x), 0, steps.cols - 1));
            }
        });
    });
    return doubt;
}

/// The level that each pixel would have without marks and faults. Sets how unsure that is.
cv::Mat1f soundLevels(const Located& frame, const cv::Mat1f& levels, Scene& scene, cv::Mat1f& doubt) {
    const double bright = scene.brightLevel;
    // Added to the ramp's rows so that dividing by the black ones does not blow up their noise.
    const double lift = 0.1 * bright;
    const bool ramp = frame.pattern == Pattern::Ramp;
    const cv::Mat1f shape = ramp ? cv::Mat1f((rampOf(levels) + lift) / bright) : cv::Mat1f(levels.size(), 1.0F);
    const cv::Mat1f flat((levels + (ramp ? lift : 0)) / shape);
    const std::vector<cv::Mat1b> states =
        ramp ? std::vector{cv::Mat1b(levels.size(), 255)} : std::vector{frame.driven, cv::Mat1b(~frame.driven)};
    cv::Mat1f sound(levels.size());
    for (const cv::Mat1b& state : states) {
        const auto count = static_cast<std::size_t>(cv::countNonZero(state));
        if (count == 0) {
            continue;
        }
        // Blur moves the level of a pixel beside an unlike one, and a block that held only such pixels would take it.
        cv::Mat1b amongAlike;
        cv::erode(state, amongAlike, cv::Mat());
        const SmoothField field =
            smoothField(flat, cv::countNonZero(amongAlike) > 0 ? amongAlike : state, smoothingBlock(frame.grid));
        field.within(deepestCloud * bright).copyTo(sound, state);
        doubtBesideReflections(frame.grid, field, bright).copyTo(doubt, state);
        if (count == levels.total() && !ramp) {
            scene.lights = {lightOfDots(frame, field, bright, thresholds.faintestMuraOnTft)};
            scene.glare = glareIn(scene.lights.front().levels);
            scene.glare.values *= bright;
        }
    }
    return cv::Mat1f(sound.mul(shape) - (ramp ? lift : 0));
}

} // namespace

Reading TftExpectation::read(const Located& frame, Scene& scene) {
    Memory& memory = memory_;
    const cv::Mat1f levels = measurePixels(frame);
    checkTftPattern(frame, turnedIf(frame.upsideDown, levels), memory);

    Reading reading{frame.driven};
    const bool black = frame.pattern == Pattern::Black;
    const cv::Mat1b shown = black ? cv::Mat1b(~reading.driven) : reading.driven;
    const double level = levelInMiddle(levels, shown);
    if (black) {
        memory.offLevel = level;
    } else if (frame.pattern == Pattern::White) {
        memory.onLevel = level;
    }
    scene.brightLevel = black || frame.pattern == Pattern::Ramp ? memory.onLevel.value_or(level) : level;
    if (black && !memory.onLevel) {
        refusePattern(*frame.pattern, fixedPhrase("cannot be told from a dim colour without a white frame beside it"));
    }

    cv::Mat1f doubt(levels.size(), 0.0F);
    reading.contrast = soundLevels(frame, levels, scene, doubt);
    if (frame.pattern == Pattern::White) {
        reading.evenLevel = reading.contrast.clone();
    }
    // Blur carries some of a line's fault into the lines beside it, so only the worst of neighbours is kept.
    const cv::Mat1f deviation(levels - reading.contrast);
    cv::Mat1f worstNearby;
    cv::dilate(cv::abs(deviation), worstNearby, cv::Mat());
    cv::Mat1f own = deviation.clone();
    own.setTo(0, cv::abs(deviation) < 0.5 * worstNearby);
    own.setTo(0, cv::abs(deviation) < mostLeak * stepsIn(reading.contrast)(cv::Rect({1, 1}, levels.size())));
    // Moire makes sound lines differ too, and a fault must stand clear of that.
    std::vector<float> sizes = valuesIn(cv::Mat1f(cv::abs(deviation)), shown);
    const double least = std::max(thresholds.faintestMissingLine * scene.brightLevel, 3.5 * quantile(sizes, 0.9));
    reading.faulty = faultyLines(own, reading.driven, least);
    levels.copyTo(reading.contrast, reading.faulty);

    cv::Mat1b sound(shown & ~reading.faulty);
    if (frame.gridSeen && !mayHideGrid(frame.geometry, *frame.pattern)) {
        const EdgeShape rows = fitEdgeShape(frame, 1, sound, reading.contrast, cv::Mat1f(levels.size(), 0.0F));
        // The gaps are part of the stripes, so the pixels themselves are painted edge to edge.
        memory.edges = {{{rows.blur, 0}, {rows.blur, 0}}};
    }
    cv::Mat1b inner;
    cv::erode(sound, inner, cv::Mat(), {-1, -1}, 1, cv::BORDER_CONSTANT, 0);
    const cv::Mat1f stripes =
        learnStripes(scene, frame.grid.axes, reading.contrast, cv::countNonZero(inner) > 0 ? inner : sound);
    if (memory.stripes.empty() || frame.pattern == Pattern::White) {
        memory.stripes = stripes;
    }

    scene.blur = memory.edges->front().blur / frame.grid.mmPerPixel();
    scene.expected =
        paint({frame.grid.axes, *memory.edges, reading.contrast, {}, stripes}, scene.mapping, scene.light.size());
    // One colour puts all of a pixel's light into a third of it, so its steps are three times as high.
    scene.doubt = doubtAtSteps(scene, frame.grid, cv::Mat1f(reading.contrast * (isOneColour(frame.pattern) ? 3 : 1)),
                               doubt, memory.edges->front().blur);
    scene.stripes = [table = memory.stripes, axes = frame.grid.axes, mapping = scene.mapping](cv::Point2d pixel) {
        return stripeAt(table, axes, placeOf(mapping, pixel));
    };
    return reading;
}

} // namespace lotgate::vision
