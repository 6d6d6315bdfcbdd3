#pragma once

#include "tests/inspection/vision/render/parts.h"
#include "tests/inspection/vision/render/tally.h"
#include "tests/support/refusal.h"

namespace lotgate::test {

/// Millimetres a pixel: near the coarsest that is accepted, and so quick to render.
constexpr double coarse = 0.028;

inline bool hasCaveat(const vision::Measurement& measurement, vision::CaveatKind kind) {
    return std::ranges::count(measurement.caveats, kind, &vision::Caveat::kind) > 0;
}

/// Every countable defect is found once, as its own kind and in its own place, and nothing else is.
inline Tally expectAllFound(const Unit& unit, const Camera& camera, const vision::Measurement& measurement) {
    Tally tally;
    tally.add(unit, camera, measurement);
    EXPECT_THAT(tally.missed, testing::IsEmpty());
    EXPECT_THAT(tally.falseCalls, testing::IsEmpty());
    return tally;
}

inline vision::Measurement measured(const Unit& unit, const Camera& camera, const std::vector<Pattern>& patterns) {
    return vision::measureModule(*unit.geometry, camera.photograph(unit, patterns), {.gamma = camera.gamma});
}

inline vision::Measurement measuredSurface(const Unit& unit, const Camera& camera) {
    return vision::measureSurface(camera.photograph(unit), camera.mmPerPixel, {.gamma = camera.gamma});
}

} // namespace lotgate::test
