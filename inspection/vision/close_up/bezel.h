#pragma once

#include "inspection/vision/expect/scene.h"
#include "inspection/vision/locate/dot_grid.h"

namespace lotgate::vision {

/// Paints bare glass over a dot-matrix module's bezel, which would be taken for dots: a wide patch that runs along a
/// side of the picture and is far darker than the glass. The scene is given a picture of its own, and the patch is
/// hidden.
void coverBezel(const DotGrid& grid, float inkSign, Scene& scene);

/// Hides the picture's outermost pixels, and whatever else runs along a side and is unlike the expected picture.
void hideSides(const DotGrid& grid, Scene& scene);

} // namespace lotgate::vision
