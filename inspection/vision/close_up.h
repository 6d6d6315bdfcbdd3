#pragma once

#include "inspection/vision/measure.h"

namespace lotgate::vision {

/// Measures a microscope's view of a few dots, which give the scale. Where on the module they lie is not known, so
/// positions only compare with each other. The result always has a caveat.
/// Throws Refusal, giving the cause, if no dots of this part are found or a given scale disagrees with them.
Measurement measureCloseUp(const Geometry& geometry, const Image& image, const ModuleOptions& options = {});

} // namespace lotgate::vision
