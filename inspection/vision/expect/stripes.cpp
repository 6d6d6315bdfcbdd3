#include "inspection/vision/expect/stripes.h"

#include "inspection/vision/numeric/sampling.h"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace lotgate::vision {
namespace {

constexpr int binsInPixel = 32;

/// Sums of light, and of the level of the pixels that it came from, by place within the pixel.
using Fold = cv::Mat2d;

/// A camera square to the panel, with a whole number of its pixels to the pitch, leaves most bins empty.
/// They borrow from their neighbours with a weight too small to disturb the others.
cv::Mat1f tableFrom(const Fold& fold) {
    constexpr int border = 8;
    constexpr int zoom = stripeTableSide / binsInPixel;
    Fold wrapped;
    cv::copyMakeBorder(fold, wrapped, border, border, border, border, cv::BORDER_WRAP);
    Fold spread;
    cv::GaussianBlur(wrapped, spread, {2 * border + 1, 2 * border + 1}, 1.5);
    std::array<cv::Mat, 2> sums;
    cv::split(wrapped + spread * 0.01 + cv::Scalar::all(1e-12), sums.data());
    cv::Mat1f table;
    cv::resize(cv::Mat1f(sums[0] / sums[1]), table, {}, zoom, zoom, cv::INTER_CUBIC);
    return table(cv::Rect(border * zoom, border * zoom, stripeTableSide, stripeTableSide)).clone();
}

} // namespace

cv::Mat1f learnStripes(const Scene& scene, const std::array<Axis, 2>& axes, const cv::Mat1f& levels,
                       const cv::Mat1b& chosen) {
    constexpr int parts = 4;
    const int rowsInPart = std::min(scene.light.rows, 500'000 / scene.light.cols) / parts;
    const cv::Point2d start(axes[0].start(), axes[1].start());
    const cv::Point2d scale(binsInPixel / axes[0].pitch, binsInPixel / axes[1].pitch);
    std::array<Fold, parts> folds;
    inParallel(parts, [&](int part) {
        Fold fold(binsInPixel, binsInPixel, cv::Vec2d());
        for (int index = part * rowsInPart; index < (part + 1) * rowsInPart; ++index) {
            // Golden-ratio steps cannot fall in with the panel's rows.
            const int y = cvFloor(std::fmod(index * std::numbers::phi, 1.0) * scene.light.rows);
            const float* light = scene.light[y];
            forEachRun(scene.mapping, y, 0, scene.light.cols,
                       [&](int left, int right, cv::Point2d place, cv::Point2d step) {
                           for (int x = left; x < right; ++x, place += step) {
                               const auto across = static_cast<unsigned>(cvFloor((place.x - start.x) * scale.x));
                               const auto down = static_cast<unsigned>(cvFloor((place.y - start.y) * scale.y));
                               const cv::Point dot(static_cast<int>(across / binsInPixel),
                                                   static_cast<int>(down / binsInPixel));
                               if (dot.x < levels.cols && dot.y < levels.rows && chosen(dot) != 0) {
                                   fold[static_cast<int>(down % binsInPixel)][across % binsInPixel] +=
                                       cv::Vec2d(light[x], levels(dot));
                               }
                           }
                       });
        }
        folds.at(part) = fold;
    });
    return tableFrom(Fold(folds[0] + folds[1] + folds[2] + folds[3]));
}

float stripeAt(const cv::Mat1f& stripes, const std::array<Axis, 2>& axes, cv::Point2d place) {
    const auto index = [](const Axis& axis, double at) {
        const double pixels = (at - axis.start()) / axis.pitch;
        return (pixels - std::floor(pixels)) * stripeTableSide - 0.5;
    };
    return sampleAt(stripes, {index(axes[0], place.x), index(axes[1], place.y)});
}

} // namespace lotgate::vision
