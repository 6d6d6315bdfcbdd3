#pragma once

#include "inspection/vision/expect/reading.h"

namespace lotgate::vision {

/// The side of the table that holds one TFT pixel's stripes, as multiples of the pixel's level.
constexpr int stripeTableSide = 128;

/// A panel as numbers.
struct PanelModel {
    std::array<Axis, 2> axes;
    std::array<EdgeShape, 2> edges;
    /// Each dot's level less the bare glass's.
    cv::Mat1f contrast;
    /// A dot-matrix panel has bare glass, and a TFT stripes.
    GlassMap bare;
    cv::Mat1f stripes;
};

/// What the camera would see of the model.
cv::Mat1f paint(const PanelModel& model, const FrameMapping& mapping, cv::Size size);

} // namespace lotgate::vision
