#include "inspection/vision/locate/alignment.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

const std::array<cv::Point, 4> directions{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};

/// A driven dot, and the way to a neighbouring place that is not driven.
struct Step {
    Neighbourhood near;
    cv::Point direction;
    /// The row of character cells that it is in.
    int textLine = 0;
};

/// The mean light in a dot that is `dots` away.
double lightAt(const Target& target, const DotGrid& grid, const Neighbourhood& near, cv::Point2d dots) {
    double sum = 0;
    for (const double down : {-0.25, 0.0, 0.25}) {
        for (const double right : {-0.32, 0.0, 0.32}) {
            sum += sampleAt(target.light,
                            near.at((dots.x + right) * grid.axes[0].pitch, (dots.y + down) * grid.axes[1].pitch));
        }
    }
    return sum / 9;
}

/// The rim is sampled on its own, because inside a regular pattern several shifts are equally good.
std::vector<Step> stepsOf(const Target& target, const DotGrid& grid) {
    constexpr std::size_t enough = 24;
    const cv::Rect innerColumns(2, 0, target.driven.cols - 4, target.driven.rows);
    const cv::Rect innerRows(0, 2, target.driven.cols, target.driven.rows - 4);
    std::vector<cv::Point> dots;
    cv::findNonZero(target.driven, dots);
    std::vector<Step> steps;
    for (const cv::Point direction : directions) {
        std::array<std::vector<cv::Point>, 2> rimAndInner;
        for (const cv::Point dot : dots) {
            const cv::Point next = dot + direction;
            // A dead line on the other axis must not sway this one.
            if (!(direction.x == 0 ? innerColumns : innerRows).contains(dot)) {
                continue;
            }
            if (!grid.axes[0].sameCell(dot.x, next.x) || !grid.axes[1].sameCell(dot.y, next.y)) {
                rimAndInner[0].push_back(dot);
            } else if (target.driven(next) == 0) {
                rimAndInner[1].push_back(dot);
            }
        }
        for (const auto& group : rimAndInner) {
            for (std::size_t index = 0; index < group.size(); index += group.size() / enough + 1) {
                steps.push_back({Neighbourhood(grid.mapping, grid.centre(group[index])), direction,
                                 group[index].y / grid.axes[1].dots});
            }
        }
    }
    return steps;
}

/// The shift, in dots, at which the steps are sharpest. Ratios are blind to uneven light, so the faint outline of a
/// dead outermost line can decide on which side it lies.
cv::Point2d bestShift(const Target& target, const DotGrid& grid, const std::vector<Step>& steps, cv::Point reach) {
    double brightest = 1e-9;
    for (const Step& step : steps) {
        brightest = std::max(brightest, lightAt(target, grid, step.near, {}));
    }
    cv::Point2d best;
    double bestScore = 0;
    for (int down = -reach.y; down <= reach.y; ++down) {
        for (int right = -reach.x * grid.harmonic; right <= reach.x * grid.harmonic; ++right) {
            const cv::Point2d shift(static_cast<double>(right) / grid.harmonic, down);
            // The grid stays where it is unless the evidence is more than noise.
            double score = shift == cv::Point2d() ? 0.004 * static_cast<double>(steps.size()) : 0;
            for (const Step& step : steps) {
                const double inside = lightAt(target, grid, step.near, shift);
                const double outside = lightAt(target, grid, step.near, shift + cv::Point2d(step.direction));
                const double floor = 0.1 * std::max(inside, outside) + 0.03 * brightest;
                // A step the wrong way only means that a dead dot has a live neighbour.
                score += std::max(0.0, target.inkSign * std::log((inside + floor) / (outside + floor)));
            }
            if (score > bestScore) {
                bestScore = score;
                best = shift;
            }
        }
    }
    return best;
}

} // namespace

void alignWholeDots(const Target& target, DotGrid& grid) {
    std::vector<Step> steps = stepsOf(target, grid);
    Axis& rows = grid.axes[1];
    if (target.kind != DisplayKind::Character) {
        const cv::Point2d shift = bestShift(target, grid, steps, {2, 2});
        grid.remap(0, 1, -shift.x * grid.axes[0].pitch);
        grid.remap(1, 1, -shift.y * rows.pitch);
        return;
    }
    // The gaps between dots fit nearly as well a dot or two to the side. Those between the cells do not.
    std::vector<Step> sideways;
    std::ranges::copy_if(steps, std::back_inserter(sideways), [](const Step& step) { return step.direction.y == 0; });
    if (const double aside = bestShift(target, grid, sideways, {2, 0}).x; aside != 0) {
        grid.remap(0, 1, -aside * grid.axes[0].pitch);
        steps = stepsOf(target, grid);
    }
    if (rows.cells == 2) {
        // The gap between two text lines is not known, so each can be a row out on its own.
        std::erase_if(steps, [](const Step& step) { return step.direction.y == 0; });
        const auto second = std::ranges::partition(steps, [](const Step& step) { return step.textLine == 0; }).begin();
        const double upper = bestShift(target, grid, {steps.begin(), second}, {0, 1}).y;
        const double lower = bestShift(target, grid, {second, steps.end()}, {0, 1}).y;
        rows.cellPitch += (lower - upper) * rows.pitch;
        grid.remap(1, 1, -(lower + upper) / 2 * rows.pitch);
    }
}

bool hasInkOutside(const Target& target, const DotGrid& grid) {
    const auto fall = [&](const Neighbourhood& near, cv::Point from, cv::Point to) {
        return target.inkSign * (lightAt(target, grid, near, from) - lightAt(target, grid, near, to));
    };
    std::vector<double> falls;
    for (const Step& step : stepsOf(target, grid)) {
        falls.push_back(fall(step.near, {}, step.direction));
    }
    const double contrast = median(falls);
    if (contrast <= 0) {
        return true;
    }
    const cv::Size count = grid.dotCount();
    return std::ranges::any_of(directions, [&](cv::Point direction) {
        const int length = direction.x == 0 ? count.width : count.height;
        int inked = 0;
        for (int index = 0; index < length; ++index) {
            const cv::Point dot = direction.x == 0 ? cv::Point(index, direction.y < 0 ? 0 : count.height - 1)
                                                   : cv::Point(direction.x < 0 ? 0 : count.width - 1, index);
            const Neighbourhood near(grid.mapping, grid.centre(dot));
            inked += fall(near, direction, direction * 2) > 0.6 * contrast ? 1 : 0;
        }
        return inked > length / 4;
    });
}

} // namespace lotgate::vision
