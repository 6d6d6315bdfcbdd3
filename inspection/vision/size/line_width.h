#pragma once

#include "inspection/vision/size/line_path.h"

namespace lotgate::vision {

/// In pixels.
struct LineWidth {
    double width = 0;
    /// 95 %.
    double doubt = 0;
    double depth = 0;
};

/// Explains the mean profile across the stretches that start at `nodes` as an even band behind a Gaussian blur.
/// A line thinner than the blur looks like a fainter, wider one, so every width is weighed and the doubt spans all
/// that fit. `apparent` is the width at half depth.
LineWidth fitLineWidth(const Subject& subject, const LinePath& path, const std::vector<int>& nodes, double apparent,
                       BlurBelief blur);

} // namespace lotgate::vision
