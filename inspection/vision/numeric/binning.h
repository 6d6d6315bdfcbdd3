#pragma once

#include <opencv2/core.hpp>

namespace lotgate::vision {

/// The mean of each square of `bin` x `bin` pixels, where `bin` is 1 or more and need not be whole. The picture must
/// cover all cells. OpenCV's own area filter is several times slower at such a scale.
cv::Mat1f binned(const cv::Mat1f& pixels, double bin, cv::Size cells);

} // namespace lotgate::vision
