#pragma once

#include "inspection/vision/unit/frame_analysis.h"

namespace lotgate::vision {

/// A spot, line or pin hole of the unit.
struct MergedMark {
    Finding finding;
    /// These are as in the Mark of the frame that sized it.
    double contrast = 0;
    bool cut = false;
};

/// One for each mark, however many frames show it, strongest first. What the frames prove to be ghost is left out.
std::vector<MergedMark> mergeMarks(const std::vector<FrameAnalysis>& frames, const std::vector<FrameView>& views);

/// Adds dead and stuck dots, with those that make up a line as one missing line.
void addDotFaults(const Geometry& geometry, const std::vector<FrameAnalysis>& frames, Measurement& measurement);

} // namespace lotgate::vision
