#pragma once

#include <opencv2/core.hpp>

#include <optional>
#include <vector>

namespace lotgate::vision {

/// The place nearest to `mark` where a label lies in the picture and on nothing that is `taken`. Nothing if there is
/// none within some lines of it.
std::optional<cv::Rect> placeLabel(cv::Size label, cv::Rect mark, cv::Size picture, const std::vector<cv::Rect>& taken);

} // namespace lotgate::vision
