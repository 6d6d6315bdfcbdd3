#pragma once

#include "inspection/vision/locate/ink.h"

namespace lotgate::vision {

/// Searches for the place, size and cell gaps at which the part's dots best account for the ink, whatever it spells.
/// The grid is good to about a third of a dot where there is ink.
DotGrid latticeIn(const Ink& ink, const Geometry& geometry);

/// A mapping without distortion that puts four or more pixels on their places. It is centred on the pixels.
FrameMapping mappingThrough(const std::vector<cv::Point2f>& pixels, const std::vector<cv::Point2f>& places);

} // namespace lotgate::vision
