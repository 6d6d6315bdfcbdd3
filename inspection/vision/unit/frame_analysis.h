#pragma once

#include "inspection/vision/expect/expectation.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/size/marks.h"

namespace lotgate::vision {

/// All that is kept of one frame.
struct FrameAnalysis {
    /// These five are as in Located.
    std::optional<Pattern> pattern;
    Geometry geometry;
    DotGrid grid;
    double scaleDoubt = 0;
    std::vector<Caveat> caveats;
    FrameView view;
    Reading reading;
    Marks marks;
    /// The shares of zone A that are outside the frame, and behind the bezel or the like.
    double outOfFrame = 0;
    double covered = 0;
    /// See Significance.
    double repeatedShare = 0;
};

/// Throws Refusal for a frame that cannot be measured.
FrameAnalysis analyseFrame(const Image& image, const ModuleOptions& options, Locator& locator,
                           Expectation& expectation);

} // namespace lotgate::vision
