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
    const cv::Rect all({}, target.driven.size());
    std::vector<cv::Point> dots;
    cv::findNonZero(target.driven, dots);
    std::vector<Step> steps;
    for (const cv::Point direction : directions) {
        std::array<std::vector<cv::Point>, 2> rimAndInner;
        for (const cv::Point dot : dots) {
            if (!all.contains(dot + direction)) {
                rimAndInner[0].push_back(dot);
            } else if (target.driven(dot + direction) == 0) {
                rimAndInner[1].push_back(dot);
            }
        }
        for (const auto& group : rimAndInner) {
            for (std::size_t index = 0; index < group.size(); index += group.size() / enough + 1) {
                steps.push_back({Neighbourhood(grid.mapping, grid.centre(group[index])), direction});
            }
        }
    }
    return steps;
}

} // namespace

void alignWholeDots(const Target& target, DotGrid& grid) {
    const std::vector<Step> steps = stepsOf(target, grid);
    double brightest = 1e-9;
    for (const Step& step : steps) {
        brightest = std::max(brightest, lightAt(target, grid, step.near, {}));
    }
    // Ratios are blind to uneven light, so the faint outline of a dead outermost line can decide where it lies.
    const double floor = 0.1 * brightest;
    cv::Point2d best;
    double bestScore = -HUGE_VAL;
    for (int down = -2; down <= 2; ++down) {
        for (int right = -2 * grid.harmonic; right <= 2 * grid.harmonic; ++right) {
            const cv::Point2d shift(static_cast<double>(right) / grid.harmonic, down);
            double score = 0;
            for (const Step& step : steps) {
                const double inside = lightAt(target, grid, step.near, shift);
                const double outside = lightAt(target, grid, step.near, shift + cv::Point2d(step.direction));
                score += target.inkSign * std::clamp(std::log((inside + floor) / (outside + floor)), -3.0, 3.0);
            }
            if (score > bestScore) {
                bestScore = score;
                best = shift;
            }
        }
    }
    grid.remap(0, 1, -best.x * grid.axes[0].pitch);
    grid.remap(1, 1, -best.y * grid.axes[1].pitch);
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
    const cv::Size count = grid.dotCount();
    return contrast <= 0 || std::ranges::any_of(directions, [&](cv::Point direction) {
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
