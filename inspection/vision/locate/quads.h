#pragma once

#include <opencv2/core.hpp>

#include <functional>
#include <optional>
#include <vector>

namespace lotgate::vision {

/// Four corners in a frame's pixels, clockwise from the top left.
using Quad = std::vector<cv::Point2f>;

/// The four straight sides of an outline that is given pixel by pixel. Nothing if it has another shape.
std::optional<Quad> quadOf(const std::vector<cv::Point>& contour);

/// Offers `accept` each four-sided patch of ink whose width over height is about `aspect`, likeliest first, until it
/// returns true. Ink is bright if `sign` is positive and dark otherwise. A patch that has the right shape only when
/// the camera is turned a quarter is offered both ways round.
void searchQuads(const cv::Mat1f& light, float sign, double aspect, const std::function<bool(const Quad&)>& accept);

/// The standard deviation, in pixels, of the blur across the quad's top and bottom.
double blurAround(const cv::Mat1f& light, const Quad& quad);

} // namespace lotgate::vision
