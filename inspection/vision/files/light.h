#pragma once

#include "inspection/vision/image.h"

#include <opencv2/core.hpp>

#include <optional>

namespace lotgate::vision {

/// How a frame's samples stand for light.
struct Encoding {
    double gamma = 1;
    /// One step of a sample, as a share of full scale.
    double step = 1.0 / 255;
    /// Light at or above this is clipped.
    double ceiling = 1;

    /// The light that one step of a sample is worth at this level.
    double stepAt(double light) const;
};

/// A frame as one channel of linear light, with 1 for full scale.
struct Light {
    cv::Mat1f values;
    Encoding encoding;
    /// The picture's own samples, and the share that each channel has in `values`.
    cv::Mat samples;
    cv::Vec3f weights;

    /// The share of a convex polygon's pixels at which a channel that is in use is clipped.
    double clippedShare(const std::vector<cv::Point2f>& polygon) const;
};

/// Throws Refusal for a gamma out of range.
void checkGamma(std::optional<double> gamma);

/// Converts a part of the picture, which must outlive the result. Colours are weighted as the eye weighs them,
/// leaving out one that is clipped while the others are not, as the blue of a blue backlight often is.
Light lightOf(const Image& image, cv::Rect part, std::optional<double> gamma);

} // namespace lotgate::vision
