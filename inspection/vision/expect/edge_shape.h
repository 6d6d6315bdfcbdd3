#pragma once

#include "inspection/vision/expect/reading.h"

namespace lotgate::vision {

/// Fits blur and gap to the mean profile across the edges of the dots set in `shown`, along one axis.
/// `contrast` and `bare` hold each dot's level above the glass, and the glass's level there.
EdgeShape fitEdgeShape(const Located& frame, int axis, const cv::Mat1b& shown, const cv::Mat1f& contrast,
                       const cv::Mat1f& bare);

} // namespace lotgate::vision
