#pragma once

#include "inspection/vision/expect/scene.h"

namespace lotgate::vision {

/// A mark must stand this many deviations above the noise somewhere, and is followed down to the second figure.
constexpr float certainScore = 6.5F;
constexpr float faintScore = 3;

/// The least share of the bright level by which a mark must differ, however clean the frame.
constexpr float faintestContrast = 0.02F;

/// How far each cell of a scene is from what was expected.
struct Significance {
    /// Light less expected light, slightly smoothed.
    cv::Mat1f excess;
    cv::Mat1f expected;
    /// The standard deviation of `excess` where there is no mark: noise, texture, and the model's own errors.
    cv::Mat1f deviation;
    /// Signed, in standard deviations, at the fine or the coarse scale, whichever shows more. 0 where not visible.
    cv::Mat1f score;
    /// `deviation` on the brightest flat parts, as a share of their level.
    double noiseShare = 0;
    /// The share of the visible cells that stand clear of the noise, but repeat on like dots and so are optics.
    double repeatedShare = 0;
};

Significance significanceOf(const Scene& scene);

} // namespace lotgate::vision
