#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/locate/window.h"
#include "inspection/vision/measurement.h"

namespace lotgate::vision {

/// A frame in which the glass has been found.
struct Located {
    Light light;
    /// The part's, or the piece of it that is in view.
    Geometry geometry;
    /// Absent if the module shows unknown content.
    std::optional<Pattern> pattern;
    /// An element for each dot: non-zero where the pattern drives it, or under unknown content where it is seen on.
    cv::Mat1b driven;
    DotGrid grid;
    Window window;
    /// The 95 % uncertainty of the scale, as a share.
    double scaleDoubt = 0;
    /// False if the grid is an earlier frame's or a guess, because this frame shows too little of it.
    bool gridSeen = true;
    std::vector<Caveat> caveats;
    /// The grid runs as the camera sees it, so the pattern lies on it half a turn round. `driven` allows for that.
    bool upsideDown = false;
};

/// Implement this for each way of finding the glass and its scale in a frame.
class Locator {
public:
    virtual ~Locator() = default;

    /// Throws Refusal, giving the cause and what to change, if the frame cannot be measured.
    virtual Located locate(const Light& light) = 0;
};

} // namespace lotgate::vision
