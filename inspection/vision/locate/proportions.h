#pragma once

#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/measurement.h"

namespace lotgate::vision {

/// The logarithm of how much wider for their height the dots look than the part's, less what the tilt that shows in
/// the frame may explain.
double proportionError(const DotGrid& grid, cv::Size frame);

/// One caveat if the error is more than the same part shows, and otherwise none.
std::vector<Caveat> proportionCaveats(double error);

/// Makers differ more in the height of their dots than in the width. Where the dots are too tall to be the part's,
/// this takes their height from the picture, so that the scale rests on the width alone.
void allowForTallDots(DotGrid& grid, cv::Size frame);

/// Says how dots of this polarity differ from those of a part of the other.
std::string polarityText(Polarity seen);

/// Throws Refusal if the dots are far from the part's proportions, or overrun zone A.
void checkProportions(const DotGrid& grid, const Geometry& geometry);

} // namespace lotgate::vision
