#pragma once

#include <opencv2/core.hpp>

#include <optional>
#include <vector>

namespace lotgate::test {

/// A dot-matrix panel's colours: red, green and blue.
struct Colours {
    /// The level of the bright state. What passes 1 / Camera::exposure is clipped.
    cv::Vec3d bright{0.75, 1, 0.25};
    /// The share of that which the dark state lets through, beyond what it does on a grey panel.
    cv::Vec3d leak;
};

inline const Colours yellowGreen;
inline const Colours greyGlass{{0.9, 1, 0.95}};
inline const Colours whiteOnBlue{{0.8, 1, 1.2}, {0, 0.03, 0.6}};
inline const Colours whiteOnClippedBlue{{0.8, 1, 2.2}, {0, 0.03, 0.55}};
inline const Colours redOnBlack{{1.2, 0.08, 0.04}};
inline const Colours amber{{1.6, 0.7, 0.03}};

/// A Gaussian patch that is fixed to the camera. Its place and half widths are shares of the frame's width and height.
struct Patch {
    cv::Point2d centre;
    cv::Size2d spread;
    double strength = 0;

    double at(cv::Point2d share) const;
};

/// What real glass, a room and a cheap camera add to a frame. As it is made, it adds nothing.
struct Room {
    /// The share by which an LED brightens the left edge of zone A.
    double glow = 0;
    /// The share of the dots' picture that comes from their blurred image on the reflector, and how far that is moved.
    double ghost = 0;
    cv::Point2d ghostShiftMm{0.15, 0.08};
    /// Each adds its strength, as a share of full scale.
    std::vector<Patch> reflections;
    /// Each takes its strength from the light.
    std::vector<Patch> dust;
    /// A smear on the lens, whose strength is its blur in pixels.
    std::optional<Patch> smear;
    /// The amount of the camera's unsharp mask.
    double sharpening = 0;

    /// `sharp` has no marks on it, and this many samples to the millimetre.
    void addGhost(cv::Mat1f& sharp, double samplesPerMm) const;
    /// The factor from the glow at a place in zone A.
    double glowAt(cv::Point2d place) const;
    /// All that is fixed to the camera, in linear light.
    void spoil(cv::Mat1f& light) const;
    void sharpen(cv::Mat1f& encoded) const;
};

/// Glow, a strip lamp's reflection, a ghost and sharpening, as strong as on photos of cheap modules.
Room litRoom();

} // namespace lotgate::test
