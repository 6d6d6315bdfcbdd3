#pragma once

#include "inspection/vision/expect/scene.h"
#include "inspection/vision/locate/dot_grid.h"

namespace lotgate::vision {

// Each works on a close-up's scene that has its expected picture and bright level.

/// A microscope's depth of field is small, so its blur changes across the picture. Sharpens, softens and shifts the
/// expected picture to suit, over distances well above a spot's size.
void followFocus(const DotGrid& grid, Scene& scene);

/// A dark spot does not show in the dark gap between two lit dots, and would be taken for two. Adds some light to
/// such gaps in both pictures: in the seen one, as much of it as the glass on either side lets through.
void bridgeDarkGaps(const DotGrid& grid, Scene& scene);

} // namespace lotgate::vision
