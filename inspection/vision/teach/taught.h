#pragma once

#include "inspection/vision/teach/lesson.h"

#include <optional>

namespace lotgate::vision {

/// The light that good units have in one map.
struct TaughtLight {
    /// Its map holds their median.
    NotedLight usual;
    /// The least difference from that which is reported, by cell. It is larger where good units vary.
    cv::Mat1f least;

    /// How a unit's map differs from the usual one, beyond a smooth trend.
    cv::Mat1f detailOf(const LightMap& map) const;
};

/// A mark that most good units had. `most` has its greatest length and contrast.
struct FixedMark {
    NotedMark most;
    /// It stayed on the sensor while the units lay differently. Otherwise it stayed on the glass.
    bool onLens = false;

    /// Whether a unit's mark is this one and no more, so that nothing lies in or behind it.
    bool explains(const NotedMark& mark, double mmPerPixel) const;
};

struct Taught {
    int units = 0;
    /// The first unit's, for how the camera sees the part.
    Lesson setUp;
    std::vector<TaughtLight> lights;
    std::vector<FixedMark> marks;

    /// Null if no taught unit showed that pattern.
    const TaughtLight* lightLike(const NotedLight& light) const;
    /// What has changed since the teaching, if a unit cannot be compared with it.
    std::optional<std::string> misfitOf(const Lesson& unit) const;
};

/// From at least one. Throws Refusal if the camera did not see them all alike.
Taught taughtBy(const std::vector<Lesson>& lessons);

} // namespace lotgate::vision
