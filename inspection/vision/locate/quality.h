#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/locate.h"
#include "inspection/vision/measure.h"

namespace lotgate::vision {

constexpr double fewestPixelsAcrossSpot = 3;
constexpr double fewestPixelsAcrossDot = 5;
/// At this blur the smallest spot keeps about a third of its contrast.
constexpr double mostBlurOverSpot = 0.55;

/// Throws Refusal for options out of range, and for a part with no grid of dots.
void checkRequest(const Geometry& geometry, const ModuleOptions& options);

// Each throws Refusal, saying what to change, if the smallest counted spot could be missed or missized.

void checkScale(std::optional<double> mmPerPixel);

/// The most millimetres that a pixel may cover.
double coarsestScale(const Geometry& geometry, Length smallestSpot);
void checkResolution(const Geometry& geometry, double mmPerPixel, Length smallestSpot);

void checkBlur(double blurMm, Length smallestSpot);

void checkSaturation(const Light& light, const std::vector<cv::Point2f>& area);

[[noreturn]] void refuseOverexposed(double clippedShare);

void checkBrightness(const Encoding& encoding, double brightLevel);

/// `noiseShare` is as in Significance.
void checkNoise(double noiseShare);
bool isTooNoisy(double noiseShare);

} // namespace lotgate::vision
