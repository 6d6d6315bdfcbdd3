#pragma once

#include "inspection/vision/close_up/dot_states.h"
#include "inspection/vision/expect/scene.h"

namespace lotgate::vision {

/// Fills in the expected picture, the bright level and the blur, and hides the slivers of dots at the picture's
/// sides. The view's mapping is the scene's. `on` is as in dotStatesOf.
DotStates expectDotView(const DotView& view, float inkSign, const cv::Mat1b& on, Scene& scene);

} // namespace lotgate::vision
