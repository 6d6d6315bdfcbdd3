#pragma once

#include "inspection/vision/unit/frame_analysis.h"

namespace lotgate::vision {

/// Adds one finding for each spot, line and pin hole, however many frames show it, strongest first.
/// Returns how many of them run out of the visible glass.
int addMarks(const Geometry& geometry, const std::vector<FrameAnalysis>& frames, Measurement& measurement);

/// Adds dead and stuck dots, with those that make up a line as one missing line.
void addDotFaults(const Geometry& geometry, const std::vector<FrameAnalysis>& frames, Measurement& measurement);

} // namespace lotgate::vision
