#pragma once

#include "inspection/vision/image.h"
#include "inspection/vision/measurement.h"

namespace lotgate::vision {

/// Draws zone A, a scale bar and every finding, numbered from 1 with its kind and size, on one of the measured frames.
/// Throws Refusal if the measurement has no frame of that index.
RgbImage drawOverlay(const Image& image, const Measurement& measurement, int frame = 0);

} // namespace lotgate::vision
