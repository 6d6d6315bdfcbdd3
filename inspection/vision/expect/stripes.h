#pragma once

#include "inspection/vision/expect/paint.h"

namespace lotgate::vision {

/// How light is spread within a TFT's pixel, learnt by folding the pixels set in `chosen` onto one another.
/// The table is `stripeTableSide` square, runs from the pixel's top left, and averages about 1.
cv::Mat1f learnStripes(const Scene& scene, const std::array<Axis, 2>& axes, const cv::Mat1f& levels,
                       const cv::Mat1b& chosen);

/// The table's value at a place on the glass.
float stripeAt(const cv::Mat1f& stripes, const std::array<Axis, 2>& axes, cv::Point2d place);

} // namespace lotgate::vision
