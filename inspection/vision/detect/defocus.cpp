#include "inspection/vision/detect/defocus.h"

#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"

namespace lotgate::vision {
namespace {

constexpr double focusStepMm = 2;
/// A ghost takes up to a third from the edges without blurring a spot.
constexpr float steepnessInFocus = 0.65F;

} // namespace

// Where the lens blurs more than the expected picture does, the edges in the light are less steep than in that.
GlassMap defocusOf(const Scene& scene, const cv::Mat1f& light, const cv::Mat1f& expected) {
    if (scene.zone.empty() || scene.channel == Channel::OfGlass) {
        return {};
    }
    GlassMap defocus = GlassMap::over(scene.zone, focusStepMm, std::numeric_limits<float>::quiet_NaN());
    const FrameMapping cells = scene.cellMapping();
    const double half = focusStepMm / 2 / cells.mmPerPixelAt({});
    const cv::Rect inner(0, 0, expected.cols - 2, expected.rows - 2);
    inParallel(defocus.values.rows, [&](int row) {
        for (int column = 0; column < defocus.values.cols; ++column) {
            const cv::Point2d middle = pixelOf(cells, defocus.placeOf(cv::Point(column, row)));
            const cv::Rect tile = cv::Rect(middle - cv::Point2d(half, half), middle + cv::Point2d(half, half)) & inner;
            float seen = 0;
            float painted = 0;
            int count = 0;
            for (int y = tile.y; y < tile.br().y; y += 3) {
                for (int x = tile.x + y % 2; x < tile.br().x; x += 2, ++count) {
                    const auto slopeOf = [&](const cv::Mat1f& picture) {
                        return cv::Point2f(picture(y, x + 1) - picture(y, x), picture(y + 1, x) - picture(y, x));
                    };
                    const cv::Point2f slope = scene.visible(y, x) != 0 ? slopeOf(expected) : cv::Point2f();
                    painted += slope.dot(slope);
                    seen += slope.dot(slopeOf(light));
                }
            }
            if (painted > count * squared(0.03 * scene.brightLevel) && painted > 0) {
                const float steepness = std::clamp(seen / painted / steepnessInFocus, 0.05F, 1.0F);
                defocus.values(row, column) = std::sqrt(2 / squared(steepness) - 1);
            }
        }
    });
    if (8 * cv::countNonZero(knownIn(defocus.values)) < defocus.values.size().area()) {
        return {};
    }
    // The margin has no edges, and takes the focus of the dots beside it.
    defocus.values = filledIn(medianOfNeighbours(defocus.values), std::max(defocus.values.rows, defocus.values.cols));
    return defocus;
}

} // namespace lotgate::vision
