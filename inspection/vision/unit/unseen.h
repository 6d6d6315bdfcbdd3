#pragma once

#include "inspection/vision/unit/frame_analysis.h"

namespace lotgate::vision {

/// A round place on the glass at which no frame can be trusted, in millimetres.
struct BlindSpot {
    cv::Point2d centre;
    double diameter = 0;
};

/// Works out where some frame would have shown a dark spot of `smallestSpot` and some frame a bright one. Fills in the
/// smallest spot that would have been found there, the rest of the glass as unseen, and the caveat.
void addUnseen(const std::vector<FrameAnalysis>& frames, Length smallestSpot, const std::vector<BlindSpot>& blind,
               Measurement& measurement);

} // namespace lotgate::vision
