#pragma once

#include "inspection/vision/measure.h"
#include "tests/inspection/vision/render/room.h"
#include "tests/inspection/vision/render/unit.h"

namespace lotgate::test {

/// A pinhole camera with a flawed lens and a noisy sensor. It shares no code with the library's model of one.
struct Camera {
    double mmPerPixel = 0.02;
    /// Empty to frame the unit with a margin, or a plain surface exactly.
    cv::Size frame;
    /// Of the unit's middle from the frame's, in pixels.
    cv::Point2d offset;
    double turnDegrees = 1;
    /// About the vertical and the horizontal axis.
    cv::Point2d tiltDegrees;
    /// The share by which the frame's corners are moved.
    double distortion = 0;
    /// In pixels. A tenth of the light spreads twice as far.
    double blur = 1;
    /// The level of the brightest glass, and the noise there, as shares of full scale.
    double exposure = 0.65;
    double noise = 0.008;
    /// By how much the backlight falls from one end to the other.
    double unevenness = 0.15;
    double gamma = 1;
    int bits = 8;
    bool colour = false;
    /// How strongly a grey camera sees a TFT's red, green and blue.
    cv::Vec3d response{0.55, 1, 0.4};
    /// 0 for none.
    int jpegQuality = 0;
    int seed = 0;
    /// Samples along each side of a pixel. Two place an edge more truly, and take four times as long.
    int oversampling = 1;
    /// Of a dot-matrix panel or a surface, if the camera is a colour one.
    Colours colours;
    Room room;

    cv::Size frameFor(const Unit& unit) const;
    /// Where a place on the glass appears.
    cv::Point2d pixelOf(const Unit& unit, cv::Point2d place) const;
    vision::Image photograph(const Unit& unit, Pattern pattern = Pattern::White) const;
    std::vector<vision::Frame> photograph(const Unit& unit, const std::vector<Pattern>& patterns) const;
};

/// Blur, tilt, distortion, noise and encoding are drawn from ranges well beyond those of a good bench.
Camera harshCamera(const Unit& unit, double mmPerPixel, int seed);

/// Copies a grey or RGB matrix of 8 or 16 bits.
vision::Image imageOf(const cv::Mat& pixels);

} // namespace lotgate::test
