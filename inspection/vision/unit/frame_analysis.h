#pragma once

#include "inspection/vision/expect/expectation.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/sight/sight.h"
#include "inspection/vision/size/marks.h"

namespace lotgate::vision {

/// What one colour channel of a frame shows.
struct ChannelAnalysis {
    Marks marks;
    Sight sight;
    std::vector<LightMap> lights;
    Channel channel = Channel::Only;
};

/// All that is kept of one frame.
struct FrameAnalysis {
    /// These five are as in Located.
    std::optional<Pattern> pattern;
    Geometry geometry;
    DotGrid grid;
    double scaleDoubt = 0;
    std::vector<Caveat> caveats;
    FrameView view;
    cv::Size size;
    Reading reading;
    /// First the one in which the dots show best.
    std::vector<ChannelAnalysis> channels;
    /// The shares of zone A that are outside the frame, and behind the bezel or the like.
    double outOfFrame = 0;
    double covered = 0;
    /// On any one side.
    double widestCoveredMm = 0;
};

/// Throws Refusal for a frame that cannot be measured.
FrameAnalysis analyseFrame(const Light& light, const ModuleOptions& options, Locator& locator,
                           Expectation& expectation);

} // namespace lotgate::vision
