#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/calibration.h"
#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/numeric/least_squares.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int mappingTerms = 12;
constexpr std::size_t fewestViewsForFocalLength = 3;
/// A target that lies flat fits to a few tenths of a pixel.
constexpr double mostResidualPixels = 1.5;
/// Under these a line's profile is that of the blur, and many widths fit it.
constexpr double pixelsAcrossSizedLine = 3;
constexpr double blursAcrossSizedLine = 2.5;

double& termOf(FrameMapping& mapping, int term) {
    return term < 8 ? mapping.plane.at(term) : mapping.lens.at(term - 8);
}

cv::Point2d missOf(const FrameMapping& mapping, const TargetPoint& point) {
    const Place fitted = mapping.toPlace(point.pixel);
    return {point.place.x - fitted.x, point.place.y - fitted.y};
}

void setPlane(FrameMapping& mapping, const cv::Matx33d& homography) {
    for (int term = 0; term < 8; ++term) {
        mapping.plane.at(term) = homography.val[term] / homography(2, 2);
    }
}

/// Gauss-Newton from the plain homography.
FrameMapping fitMapping(const std::vector<TargetPoint>& points, cv::Size frame) {
    FrameMapping mapping{{(frame.width - 1) / 2.0, (frame.height - 1) / 2.0},
                         std::hypot(frame.width, frame.height) / 2};
    std::vector<cv::Point2d> seen;
    std::vector<cv::Point2d> places;
    for (const auto& [pixel, place] : points) {
        seen.push_back(cv::Point2d(pixel.x - mapping.centre.x, pixel.y - mapping.centre.y) / mapping.radius);
        places.emplace_back(place.x, place.y);
    }
    const cv::Mat homography = cv::findHomography(seen, places);
    if (homography.empty()) {
        throw Refusal(phrase("the target's points lie along one line: have more of it in view"));
    }
    setPlane(mapping, homography);
    const double weight = 1 / squared(0.2 * mapping.mmPerPixelAt(mapping.centre));
    for (int round = 0; round < 8; ++round) {
        constexpr double nudge = 1e-6;
        LeastSquares step(mappingTerms);
        for (const TargetPoint& point : points) {
            const cv::Point2d miss = missOf(mapping, point);
            std::array<double, mappingTerms> across{};
            std::array<double, mappingTerms> down{};
            for (int term = 0; term < mappingTerms; ++term) {
                FrameMapping nudged = mapping;
                termOf(nudged, term) += nudge;
                const cv::Point2d slope = (miss - missOf(nudged, point)) / nudge;
                across.at(term) = slope.x;
                down.at(term) = slope.y;
            }
            step.add(across, miss.x, weight);
            step.add(down, miss.y, weight);
        }
        // A small target says little of the higher terms, which would otherwise run wild beyond it.
        for (int term = 9; term < mappingTerms; ++term) {
            step.expect(term, -termOf(mapping, term), 0.02);
        }
        const std::vector<double> change = step.solve();
        for (int term = 0; term < mappingTerms; ++term) {
            termOf(mapping, term) += change[term];
        }
    }
    return mapping;
}

std::vector<double> missesInPixels(const FrameMapping& mapping, const std::vector<TargetPoint>& points) {
    std::vector<double> misses;
    misses.reserve(points.size());
    for (const TargetPoint& point : points) {
        misses.push_back(cv::norm(missOf(mapping, point)) / mapping.mmPerPixelAt(point.pixel));
    }
    return misses;
}

/// Leaves out the few points that dirt has moved.
std::vector<TargetPoint> soundPoints(const TargetView& view) {
    const auto misses = missesInPixels(fitMapping(view.points, {view.width, view.height}), view.points);
    const double most = std::max(0.3, 4 * median(misses));
    std::vector<TargetPoint> kept;
    for (std::size_t index = 0; index < misses.size(); ++index) {
        if (misses[index] <= most) {
            kept.push_back(view.points[index]);
        }
    }
    return kept;
}

/// Fits a pinhole camera to all views. Gives the points of all of them as they would lie on the first one's plane.
std::vector<TargetPoint> onFirstPlane(std::span<const TargetView> views, Optics& optics) {
    constexpr std::size_t mostPointsOfView = 400;
    std::vector<std::vector<cv::Point3f>> places(views.size());
    std::vector<std::vector<cv::Point2f>> pixels(views.size());
    for (std::size_t view = 0; view < views.size(); ++view) {
        const auto points = soundPoints(views[view]);
        for (std::size_t index = 0; index < points.size(); index += 1 + (points.size() / mostPointsOfView)) {
            places[view].emplace_back(cv::Point3d(points[index].place.x, points[index].place.y, 0));
            pixels[view].emplace_back(cv::Point2d(points[index].pixel.x, points[index].pixel.y));
        }
    }
    cv::Mat1d camera(cv::Matx33d::eye());
    cv::Mat lens;
    std::vector<cv::Mat> turns;
    std::vector<cv::Mat> shifts;
    cv::Mat1d deviations;
    optics.residualPixels =
        cv::calibrateCamera(places, pixels, {optics.width, optics.height}, camera, lens, turns, shifts, deviations,
                            cv::noArray(), cv::noArray(), cv::CALIB_FIX_ASPECT_RATIO);
    // Views that are not tilted against each other fit any focal length.
    if (deviations(1) > 0 && deviations(1) < 0.03 * camera(1, 1)) {
        optics.focalPixels = camera(1, 1);
    }
    cv::Matx33d pose;
    cv::Rodrigues(turns.front(), pose);
    for (int row = 0; row < 3; ++row) {
        pose(row, 2) = shifts.front().at<double>(row);
    }
    std::vector<TargetPoint> points;
    for (const auto& seen : pixels) {
        std::vector<cv::Point2f> flat;
        cv::undistortPoints(seen, flat, camera, lens, cv::noArray(), cv::noArray(), {cv::TermCriteria::COUNT, 30, 0});
        cv::perspectiveTransform(flat, flat, pose.inv());
        for (std::size_t index = 0; index < seen.size(); ++index) {
            points.push_back({{seen[index].x, seen[index].y}, {flat[index].x, flat[index].y}});
        }
    }
    return points;
}

/// The target lay at some angle, perhaps counted backwards. Turning and shifting its plane changes no distance.
void alignWithFrame(FrameMapping& mapping) {
    const cv::Point2d centre(mapping.centre.x, mapping.centre.y);
    const cv::Point2d middle = placeOf(mapping, centre);
    cv::Point2d right = placeOf(mapping, centre + cv::Point2d(1, 0)) - middle;
    right /= cv::norm(right);
    cv::Point2d down(-right.y, right.x);
    if (down.dot(placeOf(mapping, centre + cv::Point2d(0, 1)) - middle) < 0) {
        down = -down;
    }
    const cv::Point2d origin = placeOf(mapping, {-0.5, -0.5});
    const auto& p = mapping.plane;
    setPlane(mapping, cv::Matx33d(right.x, right.y, -right.dot(origin), down.x, down.y, -down.dot(origin), 0, 0, 1) *
                          cv::Matx33d(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], 1));
}

double coverageOf(const std::vector<TargetPoint>& points, cv::Size frame) {
    std::vector<cv::Point2f> pixels;
    pixels.reserve(points.size());
    for (const TargetPoint& point : points) {
        pixels.emplace_back(cv::Point2d(point.pixel.x, point.pixel.y));
    }
    std::vector<cv::Point2f> hull;
    cv::convexHull(pixels, hull);
    return cv::contourArea(hull) / frame.area();
}

Length atLeast(double millimetres) {
    return Length::fromMicrometres(static_cast<std::int64_t>(std::ceil(millimetres * 1000)));
}

} // namespace

double Optics::mmPerPixel() const {
    return centralScale(mapping);
}

double Optics::distortionPercent() const {
    const double r2 = squared(std::max(width, height) / 2.0 / mapping.radius);
    return 100 * (1 / (1 + r2 * (mapping.lens[0] + r2 * mapping.lens[1])) - 1);
}

Optics fitOptics(std::span<const TargetView> views) {
    if (views.empty() || views.size() == 2) {
        throw Refusal(phrase("give one picture of the target, or three or more at different tilts"));
    }
    const TargetView& first = views.front();
    if (std::ranges::any_of(
            views, [&](const TargetView& each) { return each.width != first.width || each.height != first.height; })) {
        throw Refusal(phrase("the pictures of the target differ in size, so they are not from one camera"));
    }
    Optics optics{.width = first.width, .height = first.height, .blurPixels = first.blurPixels};
    const auto points = views.size() < fewestViewsForFocalLength ? soundPoints(first) : onFirstPlane(views, optics);
    optics.mapping = fitMapping(points, {first.width, first.height});
    const auto misses = missesInPixels(optics.mapping, points);
    optics.residualPixels = std::hypot(optics.residualPixels, cv::norm(misses) / std::sqrt(misses.size()));
    if (!std::isfinite(optics.residualPixels) || optics.residualPixels > mostResidualPixels) {
        throw Refusal(phrase("the target's points miss the model by %1 pixels: glue it to glass or metal so that it "
                             "lies flat, and check the focus",
                             cv::format("%.1f", optics.residualPixels)));
    }
    alignWithFrame(optics.mapping);
    optics.coverage = coverageOf(points, {first.width, first.height});
    return optics;
}

Reach reachOf(const Optics& optics, const Geometry& geometry) {
    const double scale = optics.mmPerPixel();
    const double blur = optics.blurPixels * scale;
    const Pixel centre = optics.mapping.centre;
    const double across = optics.mapping.distanceMm({0, centre.y}, {optics.width - 1.0, centre.y});
    const double down = optics.mapping.distanceMm({centre.x, 0}, {centre.x, optics.height - 1.0});
    return {atLeast(std::max(fewestPixelsAcrossSpot * scale, blur / mostBlurOverSpot)),
            atLeast(std::max(pixelsAcrossSizedLine * scale, blursAcrossSizedLine * blur)),
            across >= geometry.zoneA.width.millimetres() && down >= geometry.zoneA.height.millimetres(),
            nominalAxes(geometry)[0].pitch >= fewestPixelsAcrossDot * scale};
}

} // namespace lotgate::vision
