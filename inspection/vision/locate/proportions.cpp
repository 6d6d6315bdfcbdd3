#include "inspection/vision/locate/proportions.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

namespace lotgate::vision {
namespace {

constexpr double grossProportionError = 0.15;
/// How far away a camera is taken to be, in diagonals of its view. One frame does not tell.
constexpr double usualDistance = 1.5;

double widthOverHeight(const DotGrid& grid) {
    const Neighbourhood middle(grid.mapping, {grid.axes[0].middle, grid.axes[1].middle});
    return std::log(cv::norm(middle.right) / cv::norm(middle.down));
}

} // namespace

double proportionError(const DotGrid& grid, cv::Size frame) {
    const double error = widthOverHeight(grid);
    // Tilt that shortens an axis also makes the panel's two ends on that axis differ in size.
    const cv::Rect2d dots = grid.bounds();
    const std::vector<cv::Point2f> corners = cornersOf(grid.mapping, dots);
    const double keystone =
        error < 0 ? std::log(cv::norm(corners[3] - corners[0]) / cv::norm(corners[2] - corners[1])) / dots.width
                  : std::log(cv::norm(corners[1] - corners[0]) / cv::norm(corners[2] - corners[3])) / dots.height;
    const double distanceMm = usualDistance * std::hypot(frame.width, frame.height) * grid.mmPerPixel();
    const double shortening = -std::log(1 - std::min(squared(keystone * distanceMm), 0.5)) / 2;
    return std::copysign(std::max(std::abs(error) - shortening, 0.0), error);
}

std::vector<Caveat> proportionCaveats(double error) {
    const double share = std::expm1(std::abs(error));
    if (share < thresholds.mostProportionError) {
        return {};
    }
    return {{CaveatKind::PossiblyWrongPart,
             phrase("possibly the wrong part: the dots' proportions differ from this part's by %1 %; check the part "
                    "number, and hold the camera square to the glass",
                    cv::format("%.0f", 100 * share))}};
}

void allowForTallDots(DotGrid& grid, cv::Size frame) {
    if (const double error = proportionError(grid, frame); std::expm1(-error) >= thresholds.mostProportionError) {
        grid.stretch(1, std::exp(-error));
    }
}

std::string polarityText(Polarity seen) {
    return seen == Polarity::Positive
               ? fixedPhrase("the dots are dark on bright glass, and this part's are bright on dark")
               : fixedPhrase("the dots are bright on dark glass, and this part's are dark on bright");
}

void checkProportions(const DotGrid& grid, const Geometry& geometry) {
    const cv::Rect2d zone = zoneOf(geometry);
    if (std::abs(widthOverHeight(grid)) > grossProportionError || grid.bounds().width > 1.02 * zone.width ||
        grid.bounds().height > 1.02 * zone.height) {
        throw Refusal(phrase("wrong part: the dots do not have this part's proportions; check the part number, and "
                             "hold the camera square to the glass"));
    }
}

} // namespace lotgate::vision
