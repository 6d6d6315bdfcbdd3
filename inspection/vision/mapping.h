#pragma once

#include <array>

namespace lotgate::vision {

/// A place in an upright frame. The centre of the top left pixel is (0, 0).
struct Pixel {
    double x = 0;
    double y = 0;
};

/// A place on the glass, in millimetres from the top left of zone A (or of a plain surface's frame), y down.
struct Place {
    double x = 0;
    double y = 0;
};

/// Converts between one frame's pixels and the glass, allowing for rotation, keystone and lens distortion.
/// It is fitted on the dots, and is not to be trusted far outside zone A.
struct FrameMapping {
    /// Pixels are first taken from `centre` and divided by `radius`.
    Pixel centre;
    double radius = 1;
    /// Radial terms in r^2 and r^4, then the two that move the centre of distortion, as in a cropped photo.
    std::array<double, 4> lens{};
    /// A homography to millimetres, row by row, without its last element, which is 1.
    std::array<double, 8> plane{1, 0, 0, 0, 1, 0, 0, 0};

    Place toPlace(Pixel pixel) const;
    Pixel toPixel(Place place) const;

    /// What a caliper between two pixels reads, in millimetres.
    double distanceMm(Pixel from, Pixel to) const;

    /// The side of a square with the area that this pixel covers on the glass.
    double mmPerPixelAt(Pixel pixel) const;
};

/// The same view in a picture with `factor` times as many pixels each way.
FrameMapping enlarged(FrameMapping mapping, double factor);

} // namespace lotgate::vision
