#pragma once

#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/locate/panes.h"

namespace lotgate::vision {

/// What is written in a pane, seen square on, with the pane taken for zone A.
struct Ink {
    /// By how much each pixel stands out from the glass around it, as a share of the file's range.
    cv::Mat1f depth;
    /// +1 for bright dots, -1 for dark ones.
    float sign = 1;
    cv::Matx33d fromFrame;
    cv::Vec2d pixelsInMm;

    /// How deep the strongest strokes are.
    double strongest() const;
    /// The mean depth in the middle of each dot.
    cv::Mat1f inDots(const DotGrid& grid) const;
};

/// The part's own polarity first, then the other.
std::array<Ink, 2> inkIn(const Light& light, const Geometry& geometry, const Quad& pane);

/// Non-zero for each dot that is nearer to the strongest around it than to the bare glass.
cv::Mat1b inkedDots(const cv::Mat1f& depths);

} // namespace lotgate::vision
