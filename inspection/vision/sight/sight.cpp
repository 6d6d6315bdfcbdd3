#include "inspection/vision/sight/sight.h"

#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// No standard counts a smaller spot.
constexpr double sightStepMm = 0.1;

/// A spot shows in a clipped colour only by what it takes beyond the excess, which is not known. Light changes slowly,
/// so the excess is small beside unclipped glass. `clipped` is the part of the dark sight that comes from such colours.
void discountClipping(const cv::Mat1f& clipped, Sight& sight) {
    if (cv::countNonZero(clipped) == 0) {
        return;
    }
    // Noise leaves single samples under the limit even well within a clipped area.
    cv::Mat1b unknown((clipped > 0) | ~sight.inspected);
    cv::morphologyEx(unknown, unknown, cv::MORPH_CLOSE, cv::Mat1b(3, 3, 1));
    cv::Mat1f steps;
    cv::distanceTransform(unknown, steps, cv::DIST_L2, cv::DIST_MASK_3);
    const cv::Mat lost = cv::min(cv::Mat(steps * (sightStepMm * thresholds.clippingPerMm)), 1.0);
    sight.dark.values = cv::max(cv::Mat(sight.dark.values - clipped.mul(lost)), 0.0);
}

} // namespace

Sight sightOf(const Located& frame, const Scene& scene, const Significance& significance) {
    const cv::Rect2d zone = zoneOf(frame.geometry);
    const double cellMm = scene.bin * frame.grid.mmPerPixel();
    Sight sight{GlassMap::over(zone, sightStepMm, 0),
                scene.channel == Channel::OfGlass ? GlassMap{} : GlassMap::over(zone, sightStepMm, 0)};
    sight.inspected = cv::Mat1b(sight.dark.values.size(), 0);
    sight.unlit = sight.inspected.clone();
    sight.blurMm = std::hypot(scene.blur.value_or(1.5) * frame.grid.mmPerPixel(), cellSmoothing * cellMm, 0.3 * cellMm);
    sight.defocus = significance.defocus;

    const FrameMapping cells = scene.cellMapping();
    const cv::Rect all({}, scene.visible.size());
    const auto ceiling = static_cast<float>(scene.encoding.ceiling);
    const auto noiseMargin = static_cast<float>(thresholds.certainScore + thresholds.sightMargin);
    cv::Mat1f clippedSight(sight.inspected.size(), 0.0F);
    const auto look = [&](cv::Point at, cv::Point cell, float glare) {
        const float level = significance.expected(cell);
        const float noise = noiseMargin * significance.deviation(cell);
        const float clipped = frame.light.clippedLightAt(cv::Point(scene.pixelOfCell(cell)) + scene.origin);
        const float leastDark = std::max(noise, faintestMark(scene, Shade::Dark, level));
        clippedSight(at) = clipped / leastDark;
        sight.inspected(at) = 255;
        sight.dark.values(at) = std::max(level - glare, 0.0F) / leastDark;
        if (scene.channel != Channel::OfGlass) {
            sight.unlit(at) = isLit(scene, level) ? 0 : 255;
            const float headroom = std::max(ceiling - level, 0.0F) / static_cast<float>(thresholds.sightContrast);
            sight.bright.values(at) = std::min(fullDepth(scene, Shade::Bright, level), headroom) /
                                      std::max(noise, faintestMark(scene, Shade::Bright, level));
        }
    };
    inParallel(sight.inspected.rows, [&](int y) {
        constexpr int run = 16;
        cv::Point2d start = pixelOf(cells, sight.dark.placeOf(cv::Point(0, y)));
        for (int first = 0; first < sight.inspected.cols; first += run) {
            const cv::Point2d end = pixelOf(cells, sight.dark.placeOf(cv::Point(first + run, y)));
            const float glare = std::max(scene.glare.at(sight.dark.placeOf(cv::Point(first, y))),
                                         scene.glare.at(sight.dark.placeOf(cv::Point(first + run, y))));
            for (int x = first; x < std::min(first + run, sight.inspected.cols); ++x) {
                const cv::Point cell = start + (end - start) * (static_cast<double>(x - first) / run);
                if (all.contains(cell) && scene.visible(cell) != 0) {
                    look({x, y}, cell, glare);
                }
            }
            start = end;
        }
    });
    sight.clipped = clippedSight > 0;
    discountClipping(clippedSight, sight);
    return sight;
}

} // namespace lotgate::vision
