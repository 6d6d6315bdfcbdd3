#include "inspection/vision/close_up/scene_finish.h"

#include "inspection/vision/numeric/least_squares.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lotgate::vision {
namespace {

constexpr double focusTileMm = 1.2;
/// The widest gap between the dots of one character, or between stripes.
constexpr double widestGapMm = 0.07;

/// The ways in which the expected picture may change: two of blur, and two of place.
using Changes = std::array<cv::Mat1f, 4>;

cv::Mat1f softened(const cv::Mat1f& picture, double deviation) {
    cv::Mat1f result;
    cv::GaussianBlur(picture, result, {}, deviation);
    return result;
}

/// How much of each change suits one tile.
cv::Vec4f amountsIn(cv::Rect tile, const Changes& changes, const cv::Mat1f& excess, const Scene& scene) {
    std::vector<std::pair<std::array<double, 4>, double>> samples;
    const int stride = std::max(1, tile.area() / 2500) | 1;
    for (int index = 0; index < tile.area(); index += stride) {
        const cv::Point at = tile.tl() + cv::Point(index % tile.width, index / tile.width);
        if (scene.visible(scene.cellAt(at)) != 0) {
            samples.push_back({{changes[0](at), changes[1](at), changes[2](at), changes[3](at)}, excess(at)});
        }
    }
    std::vector<double> amounts(changes.size());
    std::vector<double> errors(samples.size());
    for (int round = 0; round < 3; ++round) {
        std::ranges::transform(samples, errors.begin(), [&](const auto& sample) {
            return std::abs(sample.second -
                            std::inner_product(amounts.begin(), amounts.end(), sample.first.begin(), 0.0));
        });
        std::vector<double> sorted = errors;
        const double scale = std::max(2 * quantile(sorted, 0.8), 0.03 * scene.brightLevel) + 1e-9;
        LeastSquares fit(static_cast<int>(changes.size()));
        for (std::size_t index = 0; index < samples.size(); ++index) {
            fit.add(samples[index].first, samples[index].second, 1 / (squared(scale) + squared(errors[index])));
        }
        for (int change = 0; change < std::ssize(changes); ++change) {
            fit.expect(change, 0, 0.25);
        }
        amounts = fit.solve();
    }
    return cv::Vec4d(amounts.data());
}

} // namespace

void followFocus(const DotGrid& grid, Scene& scene) {
    const double blur = std::max(scene.blur.value_or(0.01 / grid.mmPerPixel()), 0.7);
    Changes changes{cv::Mat1f(scene.expected - softened(scene.expected, blur)),
                    cv::Mat1f(scene.expected - softened(scene.expected, 2.5 * blur))};
    cv::Sobel(scene.expected, changes[2], -1, 1, 0, 1, 0.5);
    cv::Sobel(scene.expected, changes[3], -1, 0, 1, 1, 0.5);
    const cv::Mat1f excess(scene.light - scene.expected);
    const double side = (scene.stripes ? 0.5 : 1) * focusTileMm / grid.mmPerPixel();
    const cv::Size tiles(std::max(1, cvRound(excess.cols / side)), std::max(1, cvRound(excess.rows / side)));
    cv::Mat4f amounts(tiles);
    inParallel(tiles.area(), [&](int index) {
        amounts(index) =
            amountsIn(tileOf(excess.size(), tiles, index % tiles.width, index / tiles.width), changes, excess, scene);
    });
    for (int change = 0; change < std::ssize(changes); ++change) {
        cv::Mat1f amount;
        cv::extractChannel(amounts, amount, change);
        cv::resize(medianOfNeighbours(amount), amount, excess.size());
        scene.expected += amount.mul(changes.at(change));
    }
}

void bridgeDarkGaps(const DotGrid& grid, Scene& scene) {
    const double gap = (widestGapMm / grid.mmPerPixel()) + (2 * scene.blur.value_or(0));
    const int side = cvCeil(gap) | 1;
    cv::Mat1f missing;
    cv::morphologyEx(scene.expected, missing, cv::MORPH_BLACKHAT,
                     cv::getStructuringElement(cv::MORPH_ELLIPSE, {side, side}));
    const double slight = squared(0.02 * scene.brightLevel) + 1e-12;
    const double reach = (scene.stripes ? 0.12 : 0.2) * gap;
    const cv::Mat1f through((softened(cv::Mat1f(scene.light.mul(scene.expected)), reach) + slight) /
                            (softened(cv::Mat1f(scene.expected.mul(scene.expected)), reach) + slight));
    // With all of it added, the gaps would no longer be known as edges, beside which the expectation is less exact.
    constexpr double share = 0.5;
    scene.light = cv::Mat1f(scene.light + missing.mul(cv::min(static_cast<const cv::Mat&>(through), 1.1), share));
    scene.expected += missing * share;
}

} // namespace lotgate::vision
