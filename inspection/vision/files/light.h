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
    /// Light at or above this is clipped, and so is a sample at or above the second share of full scale.
    double ceiling = 1;
    double clippedSample = 1;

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
    /// If each value is the mean of 2 x 2 pixels, all of their samples. `samples` then has one of each four.
    cv::Mat unhalved;

    /// The share of a convex polygon's pixels at which a channel that is in use is clipped.
    double clippedShare(const std::vector<cv::Point2f>& polygon) const;
    /// The part of a pixel's value that comes from clipped channels.
    float clippedLightAt(cv::Point pixel) const;
    /// The linear light of a pixel's brightest channel. Outside the picture the nearest pixel is used.
    float brightestAt(cv::Point pixel) const;
};

/// Throws Refusal for a gamma out of range.
void checkGamma(std::optional<double> gamma);

/// Converts a part of the picture, which must outlive the result. Colours are weighted as the eye weighs them,
/// leaving out one that is clipped while the others are not, as the blue of a blue backlight often is.
Light lightOf(const Image& image, cv::Rect part, std::optional<double> gamma);

/// The same for the whole picture, with each value the mean light of 2 x 2 pixels.
Light halvedLightOf(const Image& image, std::optional<double> gamma);

/// The one colour in which the darker glass of a convex polygon is far brighter than in `light`, as blue is on a
/// white-on-blue panel. A dark spot there hardly shows in any other. Nothing if there is no such colour.
std::optional<Light> glassChannelOf(const Light& light, const std::vector<cv::Point2f>& polygon);

} // namespace lotgate::vision
