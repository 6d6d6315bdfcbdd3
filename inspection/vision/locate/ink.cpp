#include "inspection/vision/locate/ink.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int inkPixelsInPitch = 8;
/// The bezel's edge and its shadow reach this far into the pane.
constexpr double paneRimMm = 0.55;

/// The mix of the colours in which fine detail is strongest, signed so that brighter is more.
cv::Mat1f clearestMix(const cv::Mat3f& colours) {
    cv::Mat3f around;
    cv::blur(colours, around, {3 * inkPixelsInPitch, 3 * inkPixelsInPitch});
    const cv::Mat detail = cv::Mat(colours - around).reshape(1, static_cast<int>(colours.total()));
    cv::Mat products;
    cv::mulTransposed(detail, products, true);
    cv::Mat1f spreads;
    cv::Mat1f mixes;
    cv::eigen(products, spreads, mixes);
    const cv::Mat1f mix(mixes.row(0) / cv::norm(mixes.row(0), cv::NORM_L1));
    cv::Mat1f mixed;
    cv::transform(colours, mixed, mix.dot(cv::Mat1f({1, 3}, {0.3F, 0.6F, 0.1F})) < 0 ? cv::Mat1f(-mix) : mix);
    return mixed;
}

/// The glass is what is left when every stroke is taken away. No stroke is wider or taller than a character, but an
/// LED's glow and the bezel's shadow are.
cv::Mat1f glassUnder(const cv::Mat1f& picture, const Geometry& geometry) {
    cv::Mat1f smooth;
    cv::blur(picture, smooth, {3, 3});
    const auto opened = [&](int columns, int rows) {
        cv::Mat result;
        cv::morphologyEx(smooth, result, cv::MORPH_OPEN,
                         cv::Mat1b(rows * inkPixelsInPitch + 1, columns * inkPixelsInPitch + 1, 1));
        return result;
    };
    if (geometry.kind != DisplayKind::Character) {
        return opened(2, 2 * picture.rows / inkPixelsInPitch);
    }
    const cv::Mat across = opened(2 * geometry.dots.columns + 4, 0);
    return cv::Mat1f(cv::max(across, opened(0, 3 * geometry.dots.rows)));
}

cv::Mat1f depthOver(const cv::Mat1f& picture, const Geometry& geometry) {
    const cv::Mat1f glass = glassUnder(picture, geometry);
    cv::Mat1f depth(picture - glass);
    // The opening follows the troughs of the noise, and so lies under the glass.
    std::vector<float> all(depth.begin(), depth.end());
    return cv::Mat1f(cv::max(cv::Mat(depth - quantile(all, 0.2)), 0));
}

} // namespace

double Ink::strongest() const {
    std::vector<float> all(depth.begin(), depth.end());
    return quantile(all, 0.995);
}

cv::Mat1f Ink::inDots(const DotGrid& grid) const {
    cv::Mat1f middles;
    cv::blur(depth, middles, {3, 3});
    cv::Mat1f depths(grid.dotCount());
    for (int row = 0; row < depths.rows; ++row) {
        for (int column = 0; column < depths.cols; ++column) {
            const cv::Point3d at = fromFrame * pixelOf(grid.mapping, grid.centre({column, row}));
            depths(row, column) = sampleAt(middles, {at.x / at.z, at.y / at.z});
        }
    }
    return depths;
}

std::array<Ink, 2> inkIn(const Light& light, const Geometry& geometry, const Quad& pane) {
    const std::array<Axis, 2> axes = nominalAxes(geometry);
    const cv::Rect2d zone = zoneOf(geometry);
    const cv::Vec2d scale(inkPixelsInPitch / axes[0].pitch, inkPixelsInPitch / axes[1].pitch);
    const cv::Size size(cvRound(zone.width * scale[0]), cvRound(zone.height * scale[1]));
    const cv::Matx33d fromFrame =
        cv::getPerspectiveTransform(pane, cornersOf({}, cv::Rect2d(0, 0, size.width - 1, size.height - 1)));

    const cv::Rect part = cv::boundingRect(pane) & cv::Rect({}, light.samples.size());
    const int shrink = std::clamp(cvRound(cv::norm(pane[1] - pane[0]) / size.width), 1,
                                  std::max(1, std::min(part.width, part.height)));
    const double half = (shrink - 1) / 2.0;
    cv::Mat3f colours;
    cv::warpPerspective(reducedColours(light, part, shrink), colours,
                        fromFrame * cv::Matx33d(shrink, 0, part.x + half, 0, shrink, part.y + half, 0, 0, 1), size,
                        cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    const cv::Point rim(std::min(cvRound(paneRimMm * scale[0]), size.width / 8),
                        std::min(cvRound(paneRimMm * scale[1]), size.height / 8));
    const cv::Rect inner(rim, cv::Point(size) - rim);
    const cv::Mat1f picture = clearestMix(colours(inner).clone());

    std::array<Ink, 2> inks;
    float sign = inkSign(geometry);
    for (Ink& ink : inks) {
        ink = {cv::Mat1f(size, 0.0F), sign, fromFrame, scale};
        depthOver(cv::Mat1f(picture * sign), geometry).copyTo(ink.depth(inner));
        sign = -sign;
    }
    return inks;
}

cv::Mat1b inkedDots(const cv::Mat1f& depths) {
    std::vector<float> all(depths.begin(), depths.end());
    const double strongest = quantile(all, 0.99);
    // The light is uneven, so a dot is held against those near it, unless all of them are off.
    cv::Mat1f nearby;
    cv::dilate(depths, nearby, cv::Mat1b(9, 9, 1));
    const cv::Mat1f full(cv::min(cv::max(cv::Mat(nearby), 0.7 * strongest), strongest));
    return cv::Mat1b(depths > 0.58 * full);
}

} // namespace lotgate::vision
