#pragma once

#include "inspection/vision/expect/reading.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/size/marks.h"

namespace lotgate::vision {

/// Where the unit lies.
struct Seat {
    cv::Size frameSize;
    DotGrid grid;
    Window window;
    /// The 95 % uncertainty of the scale, as a share.
    double scaleDoubt = 0;
};

/// What the frames so far have taught about a unit.
struct Knowledge {
    std::optional<Seat> seat;
    Memory memory;
};

/// All that is kept of one frame.
struct FrameAnalysis {
    Pattern pattern = Pattern::AllOn;
    FrameView view;
    Seat seat;
    Reading reading;
    Marks marks;
    /// The shares of zone A that are outside the frame, and behind the bezel or the like.
    double outOfFrame = 0;
    double covered = 0;
    /// See Significance.
    double repeatedShare = 0;
};

/// Throws Refusal for a frame in which defects could hide, and may by then have changed `knowledge`.
FrameAnalysis analyseFrame(const Geometry& geometry, const ModuleOptions& options, Pattern pattern, const Image& image,
                           Knowledge& knowledge);

} // namespace lotgate::vision
