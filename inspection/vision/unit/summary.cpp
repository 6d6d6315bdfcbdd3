#include "inspection/vision/unit/summary.h"

#include "inspection/core/phrase.h"
#include "inspection/vision/unit/findings.h"
#include "inspection/vision/unit/merge.h"

namespace lotgate::vision {
namespace {

/// A close photo through film showed five times this, and frames without a double image under a fiftieth of it.
constexpr double mostRepeated = 0.002;
constexpr double mostOutOfFrame = 0.0005;
/// A real bezel overlaps the datasheet's view area a little, and hides that from the customer too.
constexpr double mostCovered = 0.2;

/// The nine points are the middles of the panel's ninths.
double uniformityPercent(const cv::Mat1f& levels) {
    std::vector<double> points;
    for (int index = 0; index < 9; ++index) {
        const cv::Rect ninth = tileOf(levels.size(), {3, 3}, index % 3, index / 3);
        const cv::Rect middle = tileOf(ninth.size(), {3, 3}, 1, 1) + ninth.tl();
        points.push_back(cv::mean(levels(middle.empty() ? cv::Rect(ninth.tl(), cv::Size(1, 1)) : middle))[0]);
    }
    const auto [least, most] = std::ranges::minmax(points);
    return 100 * least / most;
}

std::optional<double> contrastRatio(const Memory& memory) {
    if (!memory.onLevel || !memory.offLevel) {
        return std::nullopt;
    }
    const double dark = std::min(*memory.onLevel, *memory.offLevel);
    const double bright = std::max(*memory.onLevel, *memory.offLevel);
    // Darker than this, the camera has clipped to black and the ratio means nothing.
    return dark > 1e-4 * bright ? std::optional(bright / dark) : std::nullopt;
}

void addCaveats(const Geometry& geometry, const std::vector<FrameAnalysis>& frames, Measurement& measurement) {
    const double outOfFrame = std::ranges::max_element(frames, {}, &FrameAnalysis::outOfFrame)->outOfFrame;
    if (outOfFrame > mostOutOfFrame) {
        measurement.caveats.push_back(
            {CaveatKind::ZoneHidden,
             phrase("%1 % of zone A is outside the frame; centre the unit or move the camera back",
                    cv::format("%.1f", 100 * outOfFrame))});
    }
    const double covered = std::ranges::max_element(frames, {}, &FrameAnalysis::covered)->covered;
    if (covered > mostCovered) {
        measurement.caveats.push_back(
            {CaveatKind::ZoneHidden,
             phrase("%1 % of zone A is covered or in shadow; clear the view, or check its margin under the loupe",
                    cv::format("%.0f", 100 * covered))});
    }

    if (std::ranges::max_element(frames, {}, &FrameAnalysis::repeatedShare)->repeatedShare > mostRepeated) {
        measurement.caveats.push_back(
            {CaveatKind::DoubleImage,
             fixedPhrase("the dots have a double image or a glow, so marks may be false; take off the film, and "
                         "photograph from further away with a longer lens")});
    }

    for (const FrameAnalysis& frame : frames) {
        std::ranges::copy_if(frame.caveats, std::back_inserter(measurement.caveats), [&](const Caveat& caveat) {
            return std::ranges::count(measurement.caveats, caveat.kind, &Caveat::kind) == 0;
        });
    }
    if (!frames.front().pattern) {
        return;
    }
    const bool tft = geometry.kind == DisplayKind::Tft;
    cv::Mat1b everOn(frames.front().reading.driven.size(), 0);
    cv::Mat1b everOff = everOn.clone();
    cv::Vec3i colours;
    for (const FrameAnalysis& frame : frames) {
        // One colour tests one stripe in three, and a ramp is too dim at the top to show a dark spot.
        const bool partial = tft && frame.pattern != Pattern::White && frame.pattern != Pattern::Checker &&
                             frame.pattern != Pattern::Grey;
        everOn |= partial ? everOn : frame.reading.driven;
        everOff |= ~frame.reading.driven;
        colours += cv::Vec3i(frame.pattern == Pattern::Red ? 1 : 0, frame.pattern == Pattern::Green ? 1 : 0,
                             frame.pattern == Pattern::Blue ? 1 : 0);
    }
    const int all = static_cast<int>(everOn.total());
    if (cv::countNonZero(everOn) < all && cv::countNonZero(colours) < 3) {
        measurement.caveats.push_back(
            {CaveatKind::StatesMissing,
             tft ? fixedPhrase(
                       "not every pixel was seen lit, so dark spots and missing lines may be hidden; add a white frame")
                 : fixedPhrase(
                       "not every dot was seen on, so dead dots and pin holes may be hidden; add an all-on frame")});
    }
    if (cv::countNonZero(everOff) < all) {
        measurement.caveats.push_back(
            {CaveatKind::StatesMissing,
             tft ? fixedPhrase("not every pixel was seen dark, so bright spots may be hidden; add a black frame")
                 : fixedPhrase(
                       "not every dot was seen off, so stuck dots and spots may be hidden; add an all-off frame")});
    }
}

} // namespace

Measurement summarise(const std::vector<FrameAnalysis>& frames, const Memory& memory) {
    const Geometry& geometry = frames.front().geometry;
    Measurement measurement;
    std::vector<std::vector<Cloud>> clouds;
    double scaleDoubt = 0;
    for (const FrameAnalysis& frame : frames) {
        measurement.frames.push_back(frame.view);
        measurement.cutOff = measurement.cutOff || frame.marks.cutOff;
        clouds.push_back(frame.reading.clouds);
        scaleDoubt = std::max(scaleDoubt, frame.scaleDoubt);
        if (!frame.reading.evenLevel.empty()) {
            measurement.uniformityPercent = uniformityPercent(frame.reading.evenLevel);
        }
    }
    measurement.mmPerPixel = centralScale(measurement.frames.front().mapping);
    measurement.contrastRatio = contrastRatio(memory);
    addCaveats(geometry, frames, measurement);

    addDotFaults(geometry, frames, measurement);
    addClouds(clouds, measurement);
    const int cutMarks = addMarks(geometry, frames, measurement);
    finishFindings(measurement, zoneOf(geometry).br() / 2, scaleDoubt, cutMarks);
    return measurement;
}

} // namespace lotgate::vision
