#pragma once

#include "inspection/vision/expect/scene.h"
#include "inspection/vision/locate/dot_grid.h"

namespace lotgate::vision {

/// Brings a guessed grid into register with a TFT's pixels, whatever shape their stripes have.
void fitStripeView(const cv::Mat1f& light, DotGrid& grid);

/// Fills in the expected picture, the bright level and the stripes, from the pixels that the scene itself shows.
void expectStripeView(const std::array<Axis, 2>& axes, Scene& scene);

} // namespace lotgate::vision
