#pragma once

#include "inspection/vision/expect/mura.h"
#include "inspection/vision/expect/scene.h"

namespace lotgate::vision {

struct SurfaceReading {
    std::vector<Cloud> clouds;
    /// False if something unlike the surface reaches in from the border, such as a bezel or the bench.
    bool plain = true;
};

/// Fills in what a plain surface would look like without its marks.
SurfaceReading readSurface(Scene& scene, double mmPerPixel);

} // namespace lotgate::vision
