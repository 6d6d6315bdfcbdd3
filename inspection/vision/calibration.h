#pragma once

#include "inspection/panel/geometry.h"
#include "inspection/vision/image.h"
#include "inspection/vision/mapping.h"

#include <span>

/// A camera's scale and lens, from pictures of a printed target.
namespace lotgate::vision {

enum class TargetKind { Dots, Chessboard };

struct Target {
    TargetKind kind = TargetKind::Dots;
    /// From one dot or corner to the next.
    Length pitch = Length::fromMicrometres(2000);
    /// A chessboard's inner corners, all of which must be in view. Dots need no count, and may overfill the frame.
    Grid corners{9, 6};

    /// "dots at 2.00 mm", "chessboard of 9 x 6 corners at 25.00 mm".
    std::string text() const;
};

/// A dot's centre or a corner: where it is seen, and where it is on the target.
struct TargetPoint {
    Pixel pixel;
    Place place;
};

struct TargetView {
    int width = 0;
    int height = 0;
    std::vector<TargetPoint> points;
    /// The standard deviation of the blur at the target's edges.
    double blurPixels = 0;
};

/// Throws Refusal, saying what to change, if the target is not found.
TargetView findTarget(const Image& image, const Target& target, double gamma);

struct Optics {
    int width = 0;
    int height = 0;
    /// To the plane of the target, with its axes along the frame's and its origin at the frame's top left.
    FrameMapping mapping;
    /// The root mean square of the distances between the points and the model.
    double residualPixels = 0;
    double blurPixels = 0;
    /// The share of the frame that the points span. Beyond them the lens is extrapolated.
    double coverage = 0;
    /// Only three or more views, at different tilts, give it.
    std::optional<double> focalPixels;

    /// At the frame's centre.
    double mmPerPixel() const;

    /// How far the lens moves the middle of the frame's far edge, against its distance from the centre. Barrel
    /// distortion is negative.
    double distortionPercent() const;
};

/// The first view lies where the glass will, and sets the scale. Further ones, tilted, only help with the lens.
/// Throws Refusal for views of different sizes, and for a target that does not lie flat.
Optics fitOptics(std::span<const TargetView> views);

/// What a camera can do for one part.
struct Reach {
    /// A smaller spot may be seen, but not sized.
    Length smallestSpot;
    /// A narrower line is measured for length, while its width gets a wide uncertainty.
    Length narrowestLine;
    bool holdsZoneA = false;
    bool resolvesDots = false;
};

Reach reachOf(const Optics& optics, const Geometry& geometry);

} // namespace lotgate::vision
