#include "inspection/vision/size/spot.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Beyond this the spot is not an even, rounded patch, and the fitted outline is not its outline.
constexpr double worstMisfit = 0.10;

using Polygon = std::vector<cv::Point2d>;

/// The longest extent, the extent at right angles to it, and their mean.
cv::Vec3d extentsOf(const Polygon& polygon) {
    cv::Point2d longest(1e-9, 0);
    for (auto first = polygon.begin(); first != polygon.end(); ++first) {
        for (auto second = first + 1; second != polygon.end(); ++second) {
            const cv::Point2d chord = *second - *first;
            longest = chord.dot(chord) > longest.dot(longest) ? chord : longest;
        }
    }
    const auto [least, most] = std::ranges::minmax(polygon, {}, [&](cv::Point2d at) { return longest.cross(at); });
    const double length = cv::norm(longest);
    const double width = longest.cross(most - least) / length;
    return {length, width, (length + width) / 2};
}

Polygon placesOf(const Scene& scene, Polygon pixels) {
    std::ranges::transform(pixels, pixels.begin(), [&](cv::Point2d pixel) { return placeOf(scene.mapping, pixel); });
    return pixels;
}

/// In pixels. Each independent error of the outline is tried in turn, because a nearly round spot's longest extent
/// can swing to another direction, which no derivative would show.
cv::Vec3d deviationsOf(const SpotFit& fit) {
    constexpr int points = 48;
    cv::Mat1d variances;
    cv::Mat1d directions;
    cv::eigen(fit.covariance, variances, directions);
    const cv::Vec3d best = extentsOf(fit.outline.points(points));
    cv::Vec3d sum;
    for (int error = 0; error < Outline::termCount; ++error) {
        for (const double sign : {-1.0, 1.0}) {
            Outline changed = fit.outline;
            for (int term = 0; term < Outline::termCount; ++term) {
                changed.terms.at(term) += sign * std::sqrt(std::max(variances(error), 0.0)) * directions(error, term);
            }
            const cv::Vec3d change = extentsOf(changed.points(points)) - best;
            sum += change.mul(change) / 2;
        }
    }
    return {std::sqrt(sum[0]), std::sqrt(sum[1]), std::sqrt(sum[2])};
}

/// The convex outline of the cells at one share of the seed's depth, to a fraction of a cell.
Polygon traced(const Subject& subject, const std::vector<cv::Point>& cells, double depth) {
    const cv::Rect all({}, subject.scene().visible.size());
    std::vector<cv::Point2f> crossings;
    for (const cv::Point cell : cells) {
        const double inside = subject.depthOfCell(cell);
        for (const cv::Point step : {cv::Point(-1, 0), cv::Point(1, 0), cv::Point(0, -1), cv::Point(0, 1)}) {
            const double outside = all.contains(cell + step) ? subject.depthOfCell(cell + step) : 0;
            if (inside >= depth) {
                const double beyond = outside < depth ? (inside - depth) / (inside - outside) : 0.5;
                crossings.emplace_back(subject.scene().pixelOfCell(cv::Point2d(cell) + cv::Point2d(step) * beyond));
            }
        }
    }
    if (crossings.empty()) {
        return {subject.scene().pixelOfCell(cells.front())};
    }
    std::vector<cv::Point2f> hull;
    cv::convexHull(crossings, hull);
    return {hull.begin(), hull.end()};
}

Mark markOf(const Scene& scene, cv::Point2d centre, const Polygon& outline, const cv::Vec3d& doubtInPixels) {
    Mark mark;
    mark.centre = placeOf(scene.mapping, centre);
    mark.middle = {mark.centre};
    mark.outline = placesOf(scene, outline);
    const cv::Vec3d extents = extentsOf(mark.outline);
    const cv::Vec3d doubt = doubtInPixels * scene.mapping.mmPerPixelAt({centre.x, centre.y});
    mark.size = {{extents[0], doubt[0]}, {extents[1], doubt[1]}, {extents[2], doubt[2]}};
    return mark;
}

/// For a spot of uneven depth, half contrast is itself in doubt, so the outline is traced above and below it too.
Mark traceSpot(const Subject& subject, const std::vector<cv::Point>& cells, const SpotSeed& seed) {
    const Polygon outline = traced(subject, cells, 0.5 * seed.depth);
    const cv::Vec3d extents = extentsOf(outline);
    const cv::Vec3d wider = extentsOf(traced(subject, cells, 0.35 * seed.depth)) - extents;
    const cv::Vec3d narrower = extents - extentsOf(traced(subject, cells, 0.65 * seed.depth));
    cv::Vec3d doubt;
    for (int index = 0; index < 3; ++index) {
        doubt[index] = std::max({wider[index], narrower[index], 0.5 * subject.scene().bin});
    }
    Mark mark = markOf(subject.scene(), seed.outline.centre, outline, doubt);
    mark.depth = seed.depth;
    return mark;
}

} // namespace

bool isFittable(const Subject& subject, const SpotSeed& seed) {
    return seed.box.area() < squared(64 * subject.scene().bin);
}

Mark sizeSpot(const Subject& subject, const std::vector<cv::Point>& cells, BlurBelief blur) {
    const SpotSeed seed = seedOf(subject, cells, blur);
    if (!isFittable(subject, seed)) {
        return traceSpot(subject, cells, seed);
    }
    const SpotFit fit = fitSpot(subject, seed, blur);
    const Polygon outline = fit.outline.points(96);
    const cv::Rect2d room(seed.box.x - 2, seed.box.y - 2, seed.box.width + 3, seed.box.height + 3);
    const bool contained = std::ranges::all_of(outline, [&](cv::Point2d point) { return room.contains(point); });
    // Tracing a spot no larger than the blur would measure the blur.
    const bool resolved = fit.outline.meanRadius() > 2 * fit.blur;
    if (!contained || (fit.misfit > worstMisfit && resolved) || fit.covariance(0, 0) <= 0) {
        return traceSpot(subject, cells, seed);
    }

    // No lens blurs exactly as a Gaussian, and no edge is exactly a step. A TFT's black matrix hides part of it.
    const double modelDoubt =
        std::hypot(0.15 * fit.blur, 4 * fit.misfit * fit.blur, subject.scene().stripes ? 0.35 : 0.1);
    cv::Vec3d doubt = deviationsOf(fit);
    for (double& one : doubt.val) {
        one = std::hypot(coverage95 * one, modelDoubt);
    }
    Mark mark = markOf(subject.scene(), fit.outline.centre, outline, doubt);
    mark.depth = fit.depth;
    return mark;
}

} // namespace lotgate::vision
