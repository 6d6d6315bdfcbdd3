#include "inspection/vision/expect/mura.h"

#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int mostClouds = 20;

} // namespace

// SEMI D31 takes the least contrast that an eye notices, in per cent, as 1.97 over the area to the 0.33, plus 0.72.
MuraGrade gradeOf(double contrast, double areaMm2) {
    return {100 * contrast, areaMm2, 100 * contrast / (1.97 / std::pow(areaMm2, 0.33) + 0.72)};
}

std::vector<Cloud> findClouds(const SmoothField& field, const cv::Mat1f& least,
                              const std::function<cv::Point2d(cv::Point)>& placeOf) {
    const double unevenness = robustDeviation(valuesIn(field.local, cv::Mat1b(field.local != 0)));
    const cv::Mat threshold = cv::max(static_cast<const cv::Mat&>(least), 4 * unevenness);
    std::vector<Cloud> clouds;
    for (const Shade shade : {Shade::Dark, Shade::Bright}) {
        cv::Mat1f depth(field.local / threshold * (shade == Shade::Dark ? -1 : 1));
        for (int tried = 0; tried < mostClouds / 2; ++tried) {
            double peak = 0;
            cv::Point deepest;
            cv::minMaxLoc(depth, nullptr, &peak, nullptr, &deepest);
            if (peak < 1) {
                break;
            }
            const auto patchAbove = [&](double level) {
                cv::Mat1b patch(depth > level);
                cv::floodFill(patch, deepest, 1, nullptr, 0, 0, 8);
                return cv::Mat1b(patch == 1);
            };
            std::vector<cv::Point> cells;
            cv::findNonZero(patchAbove(peak / 2), cells);
            depth.setTo(0, patchAbove(0.5));

            Cloud cloud{shade};
            std::vector<cv::Point2f> places;
            for (const cv::Point cell : cells) {
                places.emplace_back(placeOf(cell));
                cloud.centre += placeOf(cell) / static_cast<double>(cells.size());
            }
            std::vector<cv::Point2f> hull;
            cv::convexHull(places, hull);
            if (cv::contourArea(hull) >= thresholds.smallestMuraMm2) {
                const double cellMm2 = std::abs((placeOf({1, 0}) - placeOf({})).cross(placeOf({0, 1}) - placeOf({})));
                cloud.grade = gradeOf(std::abs(field.local(deepest)) / std::max(field.trend(deepest), 1e-4F),
                                      cellMm2 * static_cast<double>(cells.size()));
                cloud.outline.assign(hull.begin(), hull.end());
                clouds.push_back(cloud);
            }
        }
    }
    return clouds;
}

} // namespace lotgate::vision
