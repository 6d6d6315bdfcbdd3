#pragma once

#include "inspection/vision/measure.h"

namespace lotgate::vision {

/// Measures a whole module that lies in any orientation and shows unknown content, for as much as the picture shows.
/// The result always has a caveat. Throws Refusal, giving the cause, if the module is not found or is overexposed.
Measurement measureAnyContent(const Geometry& geometry, const Image& image, const ModuleOptions& options = {});

} // namespace lotgate::vision
