#pragma once

#include "inspection/vision/detect/repeats.h"
#include "inspection/vision/expect/scene.h"
#include "inspection/vision/measurement.h"
#include "inspection/vision/thresholds.h"

namespace lotgate::vision {

constexpr auto certainScore = static_cast<float>(thresholds.certainScore);
constexpr auto faintScore = static_cast<float>(thresholds.faintScore);
constexpr auto faintestContrast = static_cast<float>(thresholds.faintestContrast);
/// The standard deviation, in cells, by which the excess is smoothed.
constexpr double cellSmoothing = 0.8;

/// How far each cell of a scene is from what was expected.
struct Significance {
    /// Light less expected light and less the repeats, slightly smoothed.
    cv::Mat1f excess;
    cv::Mat1f expected;
    Repeats repeats;
    /// As Sight::defocus, which only the light that is not yet smoothed can tell.
    GlassMap defocus;
    /// The standard deviation of `excess` where there is no mark: noise, texture, and the model's own errors.
    cv::Mat1f deviation;
    /// Signed, in standard deviations, at the fine or the coarse scale, whichever shows more. 0 where not visible.
    cv::Mat1f score;
    /// `deviation` on the brightest flat parts, as a share of their level.
    double noiseShare = 0;
};

Significance significanceOf(const Scene& scene);

/// The light that a mark of full contrast adds or takes away where `level` is expected.
inline float fullDepth(const Scene& scene, Shade shade, float level) {
    return shade == Shade::Dark ? level : std::max(static_cast<float>(scene.brightLevel) - level, level);
}

/// Whether glass at this level passes most of the light that it can.
inline bool isLit(const Scene& scene, double level) {
    return level > scene.brightLevel / 2;
}

/// The least excess that is reported where `level` is expected, however little noise there is.
inline float faintestMark(const Scene& scene, Shade shade, float level) {
    if (scene.brightLevel <= 0) {
        return faintestContrast * level;
    }
    if (scene.channel == Channel::OfGlass) {
        return static_cast<float>(thresholds.faintestInGlassChannel) * level;
    }
    const float usual =
        static_cast<float>(thresholds.faintestOnModule) * std::max(level, static_cast<float>(scene.brightLevel));
    return shade == Shade::Dark && scene.channel == Channel::Only
               ? std::clamp(static_cast<float>(thresholds.faintestOnDarkGlass) * level, usual / 8, usual)
               : usual;
}

} // namespace lotgate::vision
