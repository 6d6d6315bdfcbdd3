#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/dot_grid.h"

namespace lotgate::vision {

/// The glass that can be inspected, in millimetres: zone A, less what the bezel covers and the blur of its edge.
struct Window {
    cv::Rect2d bounds;
    /// Clockwise from the top left.
    std::array<double, 4> cornerRadii{};

    bool contains(cv::Point2d place) const;
    /// With enough points to follow lens distortion.
    std::vector<cv::Point2f> outline(const FrameMapping& mapping) const;
};

/// Walks out from the dots to the first lasting step in brightness on each side, or else to the end of zone A.
/// Where the opening has the size of zone A it is zone A, and the grid is moved to its true place in it.
Window findWindow(const Light& light, DotGrid& grid, const cv::Rect2d& zone);

} // namespace lotgate::vision
