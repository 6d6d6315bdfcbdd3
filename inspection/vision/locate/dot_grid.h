#pragma once

#include "inspection/panel/pattern.h"
#include "inspection/vision/mapping.h"

#include <opencv2/core.hpp>

#include <array>

namespace lotgate::vision {

/// Where the dots lie along one axis of zone A, in millimetres. Dots are counted across all cells.
struct Axis {
    int cells = 1;
    int dots = 1;
    double pitch = 1;
    double cellPitch = 1;
    double size = 1;
    double middle = 0;

    int count() const { return cells * dots; }
    /// How many cell pitches the dot's cell lies from the middle.
    double cellOffset(int dot) const;
    /// An index beyond either end continues the outermost cell.
    double centre(int dot) const;
    double start() const { return centre(0) - size / 2; }
    double end() const { return centre(count() - 1) + size / 2; }
    /// The nearest dot that exists.
    int nearest(double place) const;
    /// Whether both dots exist and lie in one cell.
    bool sameCell(int dot, int other) const;
};

/// A module's dots as found in one frame.
struct DotGrid {
    FrameMapping mapping;
    /// Columns, then rows.
    std::array<Axis, 2> axes;
    /// On a TFT, the multiple of the pixel frequency by which columns are followed. It is 3 where the camera sees
    /// the three stripes as equally bright, so that the pixels themselves do not show.
    int harmonic = 1;

    cv::Size dotCount() const { return {axes[0].count(), axes[1].count()}; }
    cv::Point2d centre(cv::Point dot) const { return {axes[0].centre(dot.x), axes[1].centre(dot.y)}; }
    cv::Rect2d bounds() const;
    double mmPerPixel() const;

    /// Changes every coordinate on one axis to `factor` times itself plus `shift`. The axes stay as they are.
    void remap(int axis, double factor, double shift);
    /// Takes one axis to be longer by `factor`, about its middle. The dots stay on their pixels.
    void stretch(int axis, double factor);
};

/// The datasheet's layout, with the gaps that it does not print set to the usual ones.
std::array<Axis, 2> nominalAxes(const Geometry& geometry);

/// Non-zero for each dot that the pattern drives; on a TFT, each pixel that is not black.
cv::Mat1b drivenDots(const Geometry& geometry, Pattern pattern);

/// +1 where a driven dot is brighter than its surroundings, -1 where it is darker.
float inkSign(const Geometry& geometry);

/// The corners of a rectangle on the glass in the frame's pixels, clockwise from the top left.
std::vector<cv::Point2f> cornersOf(const FrameMapping& mapping, const cv::Rect2d& rectangle);

/// Millimetres a pixel at the centre of the frame, along whichever axis of the glass tilt has shortened less.
double centralScale(const FrameMapping& mapping);

cv::Rect2d zoneOf(const Geometry& geometry);

} // namespace lotgate::vision
