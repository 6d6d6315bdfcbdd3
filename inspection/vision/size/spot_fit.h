#pragma once

#include "inspection/vision/size/blurred_outline.h"
#include "inspection/vision/size/subject.h"

namespace lotgate::vision {

/// A spot explained as an even patch behind a Gaussian blur.
struct SpotFit {
    Outline outline;
    double blur = 1;
    double depth = 0;
    /// Of the outline's terms.
    cv::Mat1d covariance;
    /// What the model leaves unexplained on the spot beyond the noise around it, as a share of its depth.
    double misfit = 0;
};

/// Where a fit starts.
struct SpotSeed {
    Outline outline;
    double depth = 0;
    /// The pixels to fit.
    cv::Rect box;
};

/// The ellipse with the moments of the cells that are at least half as deep as the deepest.
SpotSeed seedOf(const Subject& subject, const std::vector<cv::Point>& cells, BlurBelief blur);

SpotFit fitSpot(const Subject& subject, const SpotSeed& seed, BlurBelief blur);

} // namespace lotgate::vision
