#include "inspection/vision/expect/light_map.h"

#include "inspection/vision/numeric/statistics.h"

namespace lotgate::vision {
namespace {

constexpr double lightStepMm = 0.5;
/// A shorter row could be mostly one patch of mura.
constexpr double shortestBandMm = 20;

/// What a flicker band adds to one row. Beside the dots a row of the margin is short, but a band shows at both its
/// ends.
float bandIn(const cv::Mat1f& row, const cv::Mat1b& known) {
    if (cv::countNonZero(known) * lightStepMm >= shortestBandMm) {
        return median(valuesIn(row, known));
    }
    const cv::Range left(0, row.cols / 2);
    const cv::Range right(row.cols / 2, row.cols);
    const float first = median(valuesIn(row.colRange(left), known.colRange(left)));
    const float second = median(valuesIn(row.colRange(right), known.colRange(right)));
    return std::clamp(0.0F, std::min(first, second), std::max(first, second));
}

} // namespace

LightMap lightMapOf(const cv::Rect2d& zone, double faintest, const std::function<float(cv::Point2d)>& levelAt) {
    LightMap map{GlassMap::over(zone, lightStepMm, 0), faintest};
    for (int y = 0; y < map.levels.values.rows; ++y) {
        for (int x = 0; x < map.levels.values.cols; ++x) {
            map.levels.values(y, x) = levelAt(map.levels.placeOf(cv::Point(x, y)));
        }
    }
    return map;
}

cv::Mat1f detailOf(const cv::Mat1f& levels) {
    const cv::Mat1b known = knownIn(levels);
    if (cv::countNonZero(known) == 0) {
        return {levels.size(), 0.0F};
    }
    cv::Mat1f detail(levels - trendOf(levels, known));
    for (int row = 0; row < detail.rows; ++row) {
        detail.row(row) -= bandIn(detail.row(row), known.row(row));
    }
    detail.setTo(0, ~known);
    return detail;
}

std::vector<Cloud> cloudsIn(const LightMap& map) {
    const cv::Mat1f detail = detailOf(map.levels.values);
    return cloudsIn(map, detail, cv::Mat1f(detail.size(), static_cast<float>(map.faintest)));
}

std::vector<Cloud> cloudsIn(const LightMap& map, const cv::Mat1f& detail, const cv::Mat1f& least) {
    return findClouds({cv::Mat1f(map.levels.values - detail), detail}, least,
                      [&](cv::Point cell) { return map.levels.placeOf(cell); });
}

} // namespace lotgate::vision
