#pragma once

#include "inspection/vision/unit/frame_analysis.h"

namespace lotgate::vision {

/// Puts a unit's frames together. There is at least one, and they are in the order that the caller gave.
Measurement summarise(const std::vector<FrameAnalysis>& frames, const Memory& memory, const ModuleOptions& options);

} // namespace lotgate::vision
