#pragma once

#include "inspection/vision/close_up/view_fit.h"
#include "inspection/vision/locate/dot_grid.h"

#include <optional>

namespace lotgate::vision {

/// How much of one dot's light arrives at a place, along one axis.
struct DotReach {
    int dot = 0;
    /// Of the place from the dot's centre, in millimetres.
    double offset = 0;
    double share = 0;
};

/// The dots of a close-up, as blurred rectangles on bare glass.
struct DotView {
    DotGrid grid;
    /// A standard deviation.
    double blurMm = 0;
    Shading bare;

    /// The nearest dot, and its neighbour on the side of the place.
    std::array<DotReach, 2> reachAt(int axis, double place) const;

    /// The dot, if the place is far enough inside it to show its level.
    std::optional<cv::Point> dotAround(cv::Point2d place) const;
};

/// Brings a guessed grid into register with the dots, and fits their size, the gaps between characters and the blur.
DotView fitDotView(const cv::Mat1f& light, const DotGrid& guess);

/// Fits the bare glass's level alone, for another colour of the same picture.
void fitBareGlass(const cv::Mat1f& light, DotView& view);

} // namespace lotgate::vision
