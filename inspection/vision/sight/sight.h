#pragma once

#include "inspection/vision/detect/significance.h"
#include "inspection/vision/locate/locator.h"

namespace lotgate::vision {

/// How well one colour channel of one frame would show a spot, all over zone A.
struct Sight {
    /// By how many times a wide spot of full contrast would exceed what is reported. 0 where the frame does not show
    /// the glass. Both have the same lattice, and `bright` is empty in a channel that is searched for dark marks only.
    GlassMap dark;
    GlassMap bright;
    /// Non-zero where the lattice lies on glass that is inspected, and where that is in its dark state.
    cv::Mat1b inspected;
    cv::Mat1b unlit;
    /// Non-zero where a colour that is in use is clipped.
    cv::Mat1b clipped;
    /// The standard deviation of all that spreads a spot: the lens, the cells and their smoothing.
    double blurMm = 0;
    /// The local blur over that, where the frame has edges to tell it by. Otherwise empty.
    GlassMap defocus;

    const GlassMap& of(Shade shade) const { return shade == Shade::Dark ? dark : bright; }
};

Sight sightOf(const Located& frame, const Scene& scene, const Significance& significance);

} // namespace lotgate::vision
