#pragma once

#include "inspection/vision/size/marks.h"
#include "inspection/vision/size/spot_fit.h"

namespace lotgate::vision {

/// Whether a seed is small enough to be worth fitting. Beside a larger one the blur is slight, and tracing does.
bool isFittable(const Subject& subject, const SpotSeed& seed);

/// Sizes some or all of the subject's cells as one spot. Uncertainties do not yet include that of the scale.
Mark sizeSpot(const Subject& subject, const std::vector<cv::Point>& cells, BlurBelief blur);

} // namespace lotgate::vision
