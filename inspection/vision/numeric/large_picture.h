#pragma once

#include <opencv2/core.hpp>

namespace lotgate::vision {

/// An unset picture, in huge pages where the system offers them. A fifth of the analysis otherwise goes on the
/// faults of fresh small pages.
cv::Mat1f largePicture(cv::Size size);

} // namespace lotgate::vision
