#pragma once

#include "inspection/vision/expect/mura.h"
#include "inspection/vision/expect/scene.h"
#include "inspection/vision/locate/locator.h"

namespace lotgate::vision {

/// How the dots' edges look along one axis, in millimetres.
struct EdgeShape {
    /// A standard deviation.
    double blur = 0;
    double gap = 0;
};

/// What earlier frames of a unit showed that a blank frame cannot.
struct Memory {
    /// Levels in the middle of the panel. On a TFT, on is white and off is black.
    std::optional<double> onLevel;
    std::optional<double> offLevel;
    /// The glass between and around the dots.
    std::optional<double> bareLevel;
    std::optional<std::array<EdgeShape, 2>> edges;
    /// A TFT's white pixel.
    cv::Mat1f stripes;
};

/// What a frame shows of the dots themselves. The matrices have an element for each dot.
struct Reading {
    cv::Mat1b driven;
    /// Dots that do not show the state they are driven to. On a TFT only whole lines of them.
    cv::Mat1b faulty;
    /// Each dot's level less the bare glass's.
    cv::Mat1f contrast;
    /// The level without marks, where the whole panel is bright and should be even; otherwise empty.
    cv::Mat1f evenLevel;
};

} // namespace lotgate::vision
