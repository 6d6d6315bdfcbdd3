#include "inspection/vision/expect/unknown_content.h"

#include "inspection/core/errors.h"
#include "inspection/vision/expect/dot_levels.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// The ghost and the glow of a dot that is on reach this many pitches from it.
constexpr double ghostReach = 2;
/// A mark must be several times what this share of like places stay under.
constexpr double usualErrorShare = 0.95;
constexpr double doubtOverUsualError = 0.6;

cv::Mat1b cellsIn(const Scene& scene, const std::vector<cv::Rect2d>& rectangles) {
    cv::Mat1b mask(scene.visible.size(), 0);
    for (const cv::Rect2d& rectangle : rectangles) {
        std::vector<cv::Point> cells;
        for (const cv::Point2f corner : cornersOf(scene.mapping, rectangle)) {
            cells.emplace_back(scene.cellOfPixel(corner));
        }
        cv::fillConvexPoly(mask, cells, 255);
    }
    return mask;
}

cv::Rect2d widened(const cv::Rect2d& rectangle, double margin) {
    return {rectangle.tl() - cv::Point2d(margin, margin), rectangle.br() + cv::Point2d(margin, margin)};
}

void raiseDoubt(Scene& scene, const cv::Mat1b& where, double doubt) {
    if (scene.doubt.empty()) {
        scene.doubt = cv::Mat1f(scene.visible.size(), 0.0F);
    }
    cv::Mat(cv::max(cv::Mat(scene.doubt), doubt)).copyTo(scene.doubt, where);
}

/// Places at a like distance from the writing, or from the bezel, are wrong by like amounts. A defect is rare among
/// them, and so still stands out.
void doubtByUsualError(const Located& frame, Scene& scene) {
    cv::Mat1f error;
    cv::resize(scene.light - scene.expected, error, scene.visible.size(), 0, 0, cv::INTER_AREA);
    cv::GaussianBlur(error, error, {5, 5}, 0.8);
    error = cv::abs(error);
    const auto doubtIn = [&](const cv::Mat1b& where) {
        std::vector<float> errors = valuesIn(error, cv::Mat1b(where & scene.visible));
        raiseDoubt(scene, where, doubtOverUsualError * quantile(errors, usualErrorShare));
    };

    std::vector<cv::Point> dots;
    cv::findNonZero(frame.driven, dots);
    const double pitch = frame.grid.axes[1].pitch;
    cv::Mat1b nearer(scene.visible.size(), 0);
    for (const double pitches : {0.75, 1.25, 0.5 + ghostReach}) {
        std::vector<cv::Rect2d> around;
        std::ranges::transform(dots, std::back_inserter(around), [&](cv::Point dot) {
            return widened({frame.grid.centre(dot), cv::Size2d()}, pitches * pitch);
        });
        const cv::Mat1b near = cellsIn(scene, around);
        doubtIn(cv::Mat1b(near & ~nearer));
        nearer = near;
    }
    doubtIn(cv::Mat1b(cellsIn(scene, {frame.grid.bounds()}) & ~nearer));

    constexpr double rimMm = 0.8;
    constexpr double glowMm = 3;
    const cv::Rect2d window = frame.window.bounds;
    const cv::Rect2d outer = widened(window, rimMm);
    for (const cv::Rect2d& rim : {cv::Rect2d(outer.x, outer.y, outer.width, 2 * rimMm),
                                  {outer.x, window.br().y - rimMm, outer.width, 2 * rimMm},
                                  {outer.x, outer.y, rimMm + glowMm, outer.height},
                                  {window.br().x - glowMm, outer.y, rimMm + glowMm, outer.height}}) {
        doubtIn(cv::Mat1b(cellsIn(scene, {rim}) & ~nearer));
    }
}

Reading readPlainGlass(const Located& frame, Scene& scene) {
    // What lies beyond the window must not pass for the glass's own shading.
    cv::Mat1b inside;
    cv::resize(scene.visible, inside, scene.light.size(), 0, 0, cv::INTER_NEAREST);
    const double stride = std::max(1.0, 0.1 / frame.grid.mmPerPixel());
    const cv::Size size(std::max(2, cvRound(inside.cols / stride)), std::max(2, cvRound(inside.rows / stride)));
    cv::Mat1f samples;
    cv::resize(scene.light, samples, size, 0, 0, cv::INTER_NEAREST_EXACT);
    cv::resize(inside, inside, size, 0, 0, cv::INTER_NEAREST_EXACT);
    scene.brightLevel = median(valuesIn(samples, inside));
    const SmoothField field = smoothField(samples, inside, 8);
    cv::Mat1f level(field.trend + cv::max(cv::Mat(field.local), -deepestCloud * scene.brightLevel));
    cv::resize(level, scene.expected, scene.light.size(), 0, 0, cv::INTER_LINEAR);
    return {frame.driven, cv::Mat1b(frame.driven.size(), 0), cv::Mat1f(frame.driven.size(), 0.0F)};
}

/// A TFT can show anything, marks included, so only one that is evenly lit is searched.
std::optional<Reading> readEvenTft(Located frame, Scene& scene, Memory& memory) {
    cv::Mat1f levels = measurePixels(frame);
    const double usual = median(std::vector<float>(levels.begin(), levels.end()));
    if (cv::countNonZero(levels < usual / 2) > static_cast<int>(levels.total()) / 100) {
        return std::nullopt;
    }
    frame.pattern = Pattern::White;
    try {
        return TftExpectation(memory).read(frame, scene);
    } catch (const Refusal&) {
        // It is lit in a colour.
        return std::nullopt;
    }
}

} // namespace

Reading ContentExpectation::read(const Located& frame, Scene& scene) {
    const bool tft = frame.geometry.kind == DisplayKind::Tft;
    std::optional<Reading> reading;
    if (frame.gridSeen) {
        reading = tft ? readEvenTft(frame, scene, memory_) : DotMatrixExpectation(memory_).read(frame, scene);
    }
    if (!reading) {
        reading = readPlainGlass(frame, scene);
        memory_.bareLevel = scene.brightLevel;
        if (tft || locator_.survey().showing == Showing::Unreadable) {
            // Doubt as large as the camera's range leaves nothing to be found, and the place counts as unseen.
            raiseDoubt(scene, cellsIn(scene, {widened(frame.grid.bounds(), 2)}), 1);
        }
    }
    if (!tft) {
        doubtByUsualError(frame, scene);
    }
    // A dot in the other state may be content, and a cloud may be the room.
    reading->faulty = 0;
    scene.lights.clear();
    return *reading;
}

bool ContentExpectation::readGlassChannel(const Located& frame, const Reading& reading, Scene& scene) {
    if (locator_.survey().showing == Showing::Unreadable) {
        return false;
    }
    if (frame.gridSeen) {
        DotMatrixExpectation(memory_).readGlassChannel(frame, reading, scene);
    } else {
        readPlainGlass(frame, scene);
    }
    doubtByUsualError(frame, scene);
    scene.lights.clear();
    return true;
}

} // namespace lotgate::vision
