#include "inspection/vision/expect/surface.h"

#include "inspection/vision/numeric/large_picture.h"
#include "inspection/vision/numeric/sampling.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int samplesInBlock = 8;
constexpr double blockMm = 0.8;
constexpr double faintestCloudOnSurface = 0.05;
/// As shares of full scale in the file's own encoding. Reflections on dark glass can double its light and still be
/// no more than this.
constexpr double leastCloudStep = 0.04;
constexpr double leastBlotStep = 0.12;

/// The light that a share of full scale is worth at each level.
cv::Mat1f worthOf(double share, const cv::Mat1f& levels, double top, double gamma) {
    cv::Mat1f encoded;
    cv::pow(cv::max(static_cast<const cv::Mat&>(levels), 1e-9), 1 / gamma, encoded);
    cv::Mat1f raised;
    cv::pow(encoded + share * top, gamma, raised);
    return cv::Mat1f(raised - levels);
}

/// Takes blots too wide for the medians out of the background. False if one reaches the border, or is so
/// large that it may be the surface itself.
bool releaseBlots(SmoothField& field, const cv::Mat1f& least) {
    cv::Mat1i labels;
    cv::Mat1i boxes;
    cv::Mat centres;
    const cv::Mat deep = cv::abs(field.local) > least;
    cv::connectedComponentsWithStats(deep, labels, boxes, centres);
    const cv::Rect inner(1, 1, labels.cols - 2, labels.rows - 2);
    std::vector<std::uint8_t> enclosed(boxes.rows);
    for (int label = 1; label < boxes.rows; ++label) {
        const cv::Rect box(boxes(label, 0), boxes(label, 1), boxes(label, 2), boxes(label, 3));
        enclosed[label] = (box & inner) == box && box.area() < inner.area() / 8 ? 255 : 0;
    }
    cv::Mat1b blots(labels.size());
    std::transform(labels[0], labels[0] + labels.total(), blots.ptr(), [&](int label) { return enclosed[label]; });
    const bool plain = cv::countNonZero(blots) == cv::countNonZero(deep);
    cv::dilate(blots, blots, cv::Mat1b(2 * samplesInBlock + 1, 2 * samplesInBlock + 1, 1));
    field.local.setTo(0, blots);
    return plain;
}

} // namespace

SurfaceReading readSurface(Scene& scene, double mmPerPixel) {
    const int shortSide = std::min(scene.light.cols, scene.light.rows);
    const double block =
        std::min(std::clamp(blockMm / mmPerPixel, 24.0 * scene.bin, 40.0 * scene.bin), shortSide / 2.0);
    const double stride = std::max(1.0, block / samplesInBlock);
    // Single pixels, not means: a median of means would sink where marks are dense.
    cv::Mat1f samples;
    cv::resize(scene.light, samples, {cvRound(scene.light.cols / stride), cvRound(scene.light.rows / stride)}, 0, 0,
               cv::INTER_NEAREST_EXACT);
    SmoothField field = smoothField(samples, cv::Mat1b(samples.size(), 255), samplesInBlock);

    const double gamma = scene.encoding.gamma;
    // A deep file may use little of its range.
    const double top = scene.encoding.step > 1e-3 ? 1 : std::pow(cv::norm(samples, cv::NORM_INF), 1 / gamma);
    const auto least = [&](double ofLevel, double ofScale) {
        return cv::Mat1f(cv::max(cv::Mat(field.trend * ofLevel), cv::Mat(worthOf(ofScale, field.trend, top, gamma))));
    };
    SurfaceReading reading;
    const cv::Mat1f leastBlot = least(deepestCloud, leastBlotStep);
    // A dark blot cannot take away more light than there is, so it is judged against the level alone as well.
    const cv::Mat1f leastDarkBlot(cv::min(cv::Mat(leastBlot), cv::Mat(field.trend * 0.7 + leastBlot * 0.1)));
    leastDarkBlot.copyTo(leastBlot, field.local < 0);
    reading.plain = releaseBlots(field, leastBlot);
    const cv::Point2d scale(static_cast<double>(scene.light.cols) / samples.cols,
                            static_cast<double>(scene.light.rows) / samples.rows);
    reading.clouds = findClouds(field, least(faintestCloudOnSurface, leastCloudStep), [&](cv::Point cell) {
        return placeOf(scene.mapping, {(cell.x + 0.5) * scale.x - 0.5, (cell.y + 0.5) * scale.y - 0.5});
    });
    scene.expected = largePicture(scene.light.size());
    cv::resize(field.trend + field.local, scene.expected, scene.light.size(), 0, 0, cv::INTER_LINEAR);
    return reading;
}

} // namespace lotgate::vision
