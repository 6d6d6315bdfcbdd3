#pragma once

#include "inspection/vision/expect/scene.h"

namespace lotgate::vision {

/// The local blur over that of the expected picture, from 1 up, all over zone A. `light` and `expected` are by cell.
/// Empty if the scene has no strong edges to tell it by.
GlassMap defocusOf(const Scene& scene, const cv::Mat1f& light, const cv::Mat1f& expected);

} // namespace lotgate::vision
