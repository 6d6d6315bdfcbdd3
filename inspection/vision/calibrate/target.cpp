#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/calibrate/dot_target.h"
#include "inspection/vision/calibration.h"
#include "inspection/vision/files/light.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

#include <map>
#include <numbers>

namespace lotgate::vision {
namespace {

constexpr std::size_t fewestTargetPoints = 24;
/// OpenCV's search slows badly on larger pictures, and finds no more.
constexpr double widestSearched = 1400;

std::vector<LatticePoint> findCorners(const cv::Mat1f& light, Grid corners) {
    const double shrink = std::min(1.0, widestSearched / std::max(light.cols, light.rows));
    cv::Mat small;
    cv::resize(light, small, {}, shrink, shrink, cv::INTER_AREA);
    cv::sqrt(small, small);
    cv::normalize(small, small, 0, 255, cv::NORM_MINMAX, CV_8U);
    std::vector<cv::Point2f> found;
    if (!cv::findChessboardCorners(small, {corners.columns, corners.rows}, found,
                                   cv::CALIB_CB_ADAPTIVE_THRESH | cv::CALIB_CB_NORMALIZE_IMAGE |
                                       cv::CALIB_CB_FAST_CHECK)) {
        return {};
    }
    double closest = HUGE_VAL;
    for (std::size_t index = 0; index < found.size(); ++index) {
        found[index] = (found[index] + cv::Point2f(0.5F, 0.5F)) / shrink - cv::Point2f(0.5F, 0.5F);
        for (const std::size_t back : {std::size_t{1}, static_cast<std::size_t>(corners.columns)}) {
            closest = index < back ? closest : std::min(closest, cv::norm(found[index] - found[index - back]));
        }
    }
    // A window that took in the next corner would be drawn towards it.
    const int reach = std::clamp(cvFloor(closest * 0.3), 2, 25);
    cv::cornerSubPix(light, found, {reach, reach}, {-1, -1},
                     {cv::TermCriteria::COUNT | cv::TermCriteria::EPS, 40, 1e-3});
    std::vector<LatticePoint> points;
    points.reserve(found.size());
    for (int index = 0; index < std::ssize(found); ++index) {
        points.push_back({found[index], {index % corners.columns, index / corners.columns}});
    }
    return points;
}

/// Along a line that crosses one edge. For a Gaussian blur, the integral of t(1 - t) over the edge is its standard
/// deviation over the root of pi, where t runs from 0 to 1.
double blurAcross(const cv::Mat1f& light, cv::Point2d from, cv::Point2d to) {
    const int steps = std::max(4, cvRound(4 * cv::norm(to - from)));
    const double start = sampleAt(light, from);
    const double rise = sampleAt(light, to) - start;
    double integral = 0;
    for (int step = 0; step < steps; ++step) {
        const double share = (sampleAt(light, from + (to - from) * ((step + 0.5) / steps)) - start) / rise;
        integral += share * (1 - share);
    }
    const double blur = integral * cv::norm(to - from) / steps / std::numbers::inv_sqrtpi;
    // Sampling between pixels adds a variance of a sixth.
    return std::isfinite(blur) ? std::sqrt(std::max(squared(blur) - (1.0 / 6), 1.0 / 12)) : 0;
}

double blurOf(const cv::Mat1f& light, const std::vector<LatticePoint>& points, TargetKind kind) {
    std::map<std::pair<int, int>, cv::Point2d> byIndex;
    for (const LatticePoint& point : points) {
        byIndex[{point.index.x, point.index.y}] = point.pixel;
    }
    std::vector<double> blurs;
    for (const auto& [index, here] : byIndex) {
        if (const auto next = byIndex.find({index.first + 1, index.second}); next != byIndex.end()) {
            const cv::Point2d between = (here + next->second) / 2;
            const cv::Point2d aside = cv::Point2d(here.y - between.y, between.x - here.x) / 2;
            blurs.push_back(kind == TargetKind::Dots ? blurAcross(light, here, between)
                                                     : blurAcross(light, between - aside, between + aside));
        }
    }
    return median(blurs);
}

} // namespace

std::string Target::text() const {
    return kind == TargetKind::Dots
               ? phrase("dots at %1 mm", pitch.text())
               : phrase("chessboard of %1 x %2 corners at %3 mm", corners.columns, corners.rows, pitch.text());
}

TargetView findTarget(const Image& image, const Target& target, double gamma) {
    checkGamma(gamma);
    const bool dots = target.kind == TargetKind::Dots;
    if (target.pitch <= Length{}) {
        throw Refusal(phrase("the target's pitch must be more than 0 mm"));
    }
    if (!dots && (std::min(target.corners.columns, target.corners.rows) < 4 ||
                  target.corners.columns * target.corners.rows < static_cast<int>(fewestTargetPoints))) {
        throw Refusal(phrase("a chessboard needs at least 6 x 4 inner corners"));
    }
    std::vector<LatticePoint> points;
    const Light light = lightOf(image, {0, 0, image.width, image.height}, gamma);
    if (std::min(image.width, image.height) >= 64) {
        points = dots ? findDotLattice(light.values) : findCorners(light.values, target.corners);
    }
    if (points.size() < fewestTargetPoints) {
        throw Refusal(
            dots ? fixedPhrase(
                       "no dot target found: at least 24 dots must be in view, sharp and evenly lit, without glare")
                 : phrase("no %L1 found: count the inner corners, and have them all in view, sharp and without glare",
                          target.text()));
    }
    TargetView view{image.width, image.height, {}, blurOf(light.values, points, target.kind)};
    const double pitch = target.pitch.millimetres();
    for (const LatticePoint& point : points) {
        view.points.push_back({{point.pixel.x, point.pixel.y}, {point.index.x * pitch, point.index.y * pitch}});
    }
    return view;
}

} // namespace lotgate::vision
