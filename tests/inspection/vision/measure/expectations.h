#pragma once

#include "tests/inspection/vision/render/parts.h"
#include "tests/inspection/vision/render/tally.h"
#include "tests/support/refusal.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name.
inline void PrintTo(const Finding& finding, std::ostream* out) {
    const MarkSize size = finding.size.value_or(MarkSize{});
    *out << cv::format("%s %s of %.3f x %.3f at %.2f, %.2f, suspect %d",
                       finding.shade == Shade::Dark ? "dark" : "bright", std::string(nameOf(finding.kind)).c_str(),
                       size.length.mm, size.width.mm, finding.position.x, finding.position.y,
                       static_cast<int>(finding.suspect));
}

// NOLINTNEXTLINE(readability-identifier-naming): as above.
inline void PrintTo(const Caveat& caveat, std::ostream* out) {
    *out << caveat.message;
}

} // namespace lotgate::vision

namespace lotgate::test {

/// Millimetres a pixel: near the coarsest that is accepted, and so quick to render.
constexpr double coarse = 0.028;

inline bool hasCaveat(const vision::Measurement& measurement, vision::CaveatKind kind) {
    return std::ranges::count(measurement.caveats, kind, &vision::Caveat::kind) > 0;
}

inline bool isUnseen(const vision::Measurement& measurement, cv::Point2d place, double withinMm = 0) {
    return std::ranges::any_of(measurement.unseen, [&](const std::vector<vision::Place>& area) {
        std::vector<cv::Point2f> outline;
        std::ranges::transform(area, std::back_inserter(outline),
                               [](vision::Place at) { return cv::Point2d(at.x, at.y); });
        return cv::pointPolygonTest(outline, place, true) >= -withinMm;
    });
}

/// Lines, faulty dots, mura, and points of 0.10 mm or more.
inline std::vector<vision::Finding> countedIn(const vision::Measurement& measurement) {
    std::vector<vision::Finding> counted;
    std::ranges::copy_if(measurement.findings, std::back_inserter(counted), [](const vision::Finding& finding) {
        return finding.kind == FindingKind::Line || !finding.size || finding.size->diameter.mm >= 0.1;
    });
    return counted;
}

/// Those that could fail a unit before a person has looked.
inline std::vector<vision::Finding> sureIn(const vision::Measurement& measurement) {
    std::vector<vision::Finding> sure = countedIn(measurement);
    std::erase_if(sure, [](const vision::Finding& finding) {
        return finding.suspect != vision::Suspect::None || finding.kind == FindingKind::Mura;
    });
    return sure;
}

/// A colour camera that saves JPEG, in a lit room.
inline Camera webcam(const Colours& colours, int seed = 0) {
    return {.mmPerPixel = 0.025,
            .exposure = 0.55,
            .gamma = 2.2,
            .colour = true,
            .jpegQuality = 92,
            .seed = seed,
            .colours = colours,
            .room = litRoom()};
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

/// With every dot seen in both states.
inline vision::Measurement measuredWhole(const Unit& unit, const Camera& camera,
                                         const std::optional<vision::Reference>& reference = {}) {
    const std::vector<Pattern> all = patternsFor(unit.geometry->kind);
    return vision::measureModule(*unit.geometry, camera.photograph(unit, {all[0], all[1]}),
                                 {.gamma = camera.gamma, .reference = reference});
}

inline vision::Measurement measuredSurface(const Unit& unit, const Camera& camera) {
    return vision::measureSurface(camera.photograph(unit), camera.mmPerPixel, {.gamma = camera.gamma});
}

} // namespace lotgate::test
