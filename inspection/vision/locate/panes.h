#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/quads.h"

namespace lotgate::vision {

/// A four-sided patch of a photo that may be a module's window.
struct Pane {
    /// Its first side is the module's top or bottom, and runs to the right or else down.
    Quad quad;
    /// The step in colour across its faintest side, as a share of the file's range.
    double step = 0;
    /// The most that the brightness outside a side has of that inside. A bezel is darker than the window.
    double surround = 1;
    /// From 0 for grey to 1 for a pure colour, just inside its sides.
    double purity = 0;
};

/// The patches that stand out in brightness or colour and have about this width over height, likeliest first.
std::vector<Pane> findPanes(const Light& light, double aspect);

/// Width over height.
double aspectOf(const Quad& quad);

/// A part of the frame in the file's own encoding, from 0 to 1, with `shrink` pixels each way averaged into one.
cv::Mat3f reducedColours(const Light& light, cv::Rect part, int shrink);

} // namespace lotgate::vision
