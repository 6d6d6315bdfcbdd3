#pragma once

#include "inspection/vision/locate/dot_grid.h"

#include <vector>

namespace lotgate::vision {

/// Grids that may be the dots of a close-up, each good near the picture's centre, which is the place (0, 0). They are
/// in the datasheet's millimetres, and their dots go on beyond every side of the picture. The likeliest is first.
std::vector<DotGrid> guessLattices(const cv::Mat1f& light, const Geometry& geometry);

/// The means of squares of `factor` pixels. What is left over at the right and the bottom is dropped.
cv::Mat reduced(const cv::Mat& picture, int factor);

} // namespace lotgate::vision
