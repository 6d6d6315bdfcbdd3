#pragma once

#include "inspection/vision/locate/dot_grid.h"

namespace lotgate::vision {

/// A frame, and the dots that should show in it.
struct Target {
    cv::Mat1f light;
    float inkSign = 1;
    DisplayKind kind = DisplayKind::Character;
    cv::Mat1b driven;
};

/// A lattice fits as well when it is whole dots out. Moves the grid to where the pattern's edges are.
void alignWholeDots(const Target& target, DotGrid& grid);

/// Whether dots show just outside the grid, as they do when it is a dot out or the part is a larger one.
bool hasInkOutside(const Target& target, const DotGrid& grid);

} // namespace lotgate::vision
