#pragma once

#include "inspection/vision/image.h"
#include "inspection/vision/measurement.h"

namespace lotgate::vision {

/// Draws zone A, a scale bar, the unseen glass and every finding on one of the measured frames. A finding is numbered
/// from 1, with its kind and size, and a question mark if it may be no defect. Throws Refusal if the measurement has no
/// frame of that index.
RgbImage drawOverlay(const Image& image, const Measurement& measurement, int frame = 0);

} // namespace lotgate::vision
