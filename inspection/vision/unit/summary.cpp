#include "inspection/vision/unit/summary.h"

#include "inspection/core/phrase.h"
#include "inspection/vision/thresholds.h"
#include "inspection/vision/unit/findings.h"
#include "inspection/vision/unit/merge.h"
#include "inspection/vision/unit/suspects.h"
#include "inspection/vision/unit/teaching.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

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
    if (outOfFrame > thresholds.mostOutOfFrame) {
        measurement.caveats.push_back(
            {CaveatKind::ZoneHidden,
             phrase("%1 % of zone A is outside the frame; centre the unit or move the camera back",
                    cv::format("%.1f", 100 * outOfFrame))});
    }
    const double covered = std::ranges::max_element(frames, {}, &FrameAnalysis::covered)->covered;
    if (covered > thresholds.mostCovered || std::ranges::any_of(frames, [](const FrameAnalysis& frame) {
            return frame.widestCoveredMm > thresholds.widestCoveredMm;
        })) {
        measurement.caveats.push_back(
            {CaveatKind::ZoneHidden,
             phrase("%1 % of zone A is covered or in shadow; clear the view, or check its margin under the loupe",
                    cv::format("%.0f", 100 * covered))});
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

/// A blot that covers a dot changes its level, and what is then painted wrongly in and beside it is no further defect.
void dropWhatBlotsCause(const Geometry& geometry, std::vector<MergedMark>& marks, Measurement& measurement) {
    const double dotMm = std::min(geometry.dotSize.width, geometry.dotSize.height).millimetres();
    std::vector<Finding> blots;
    for (const MergedMark& mark : marks) {
        if (mark.finding.kind == FindingKind::Spot && mark.finding.suspect == Suspect::None &&
            mark.finding.size->width.mm > 1.3 * dotMm) {
            blots.push_back(mark.finding);
        }
    }
    for (const Finding& blot : blots) {
        const FrameMapping& mapping = measurement.frames.at(blot.bestFrame).mapping;
        std::vector<cv::Point2f> outline;
        outline.reserve(blot.outline.size());
        for (const Pixel pixel : blot.outline) {
            outline.emplace_back(placeOf(mapping, {pixel.x, pixel.y}));
        }
        const auto within = [&](const Finding& other, double mm) {
            return cv::pointPolygonTest(outline, cv::Point2d(other.position.x, other.position.y), true) > -mm;
        };
        std::erase_if(measurement.findings, [&](const Finding& dot) {
            return dot.kind != FindingKind::MissingLine && dot.shade == blot.shade && within(dot, dotMm / 4);
        });
        std::erase_if(marks, [&](const MergedMark& mark) {
            return mark.finding.shade != blot.shade && mark.finding.size->length.mm < 1.5 * dotMm &&
                   within(mark.finding, dotMm / 2);
        });
    }
}

/// A wide, faint mark has no edge to size it by.
Finding gradedIfWide(const MergedMark& mark) {
    Finding finding = mark.finding;
    const double area = finding.size->length.mm * finding.size->width.mm;
    if (finding.suspect == Suspect::Glow && area > thresholds.largestGlowMarkMm2 &&
        finding.size->width.mm > thresholds.widestGlowMarkMm) {
        finding.kind = FindingKind::Mura;
        finding.size.reset();
        finding.mura = gradeOf(mark.contrast, area);
    }
    return finding;
}

} // namespace

Measurement summarise(const std::vector<FrameAnalysis>& frames, const Memory& memory, const ModuleOptions& options) {
    const Geometry& geometry = frames.front().geometry;
    Measurement measurement;
    double scaleDoubt = 0;
    for (const FrameAnalysis& frame : frames) {
        measurement.frames.push_back(frame.view);
        for (const ChannelAnalysis& channel : frame.channels) {
            measurement.cutOff = measurement.cutOff || channel.marks.cutOff;
        }
        scaleDoubt = std::max(scaleDoubt, frame.scaleDoubt);
        if (!frame.reading.evenLevel.empty()) {
            measurement.uniformityPercent = uniformityPercent(frame.reading.evenLevel);
        }
    }
    measurement.mmPerPixel = centralScale(measurement.frames.front().mapping);
    measurement.contrastRatio = contrastRatio(memory);
    addCaveats(geometry, frames, measurement);
    addDotFaults(geometry, frames, measurement);

    std::vector<MergedMark> marks = mergeMarks(frames, measurement.frames);
    dropWhatBlotsCause(geometry, marks, measurement);
    const Taught* const taught = noteLesson(frames, marks, options.reference, measurement);
    const std::vector<BlindSpot> blind =
        taught != nullptr ? dropFixedMarks(*taught, marks, measurement) : std::vector<BlindSpot>{};
    addClouds(cloudsOf(frames, taught), measurement);
    std::ranges::transform(marks, std::back_inserter(measurement.findings), gradedIfWide);
    for (Finding& finding : measurement.findings) {
        if (finding.suspect == Suspect::None && liesInGlare(finding.position, frames)) {
            finding.suspect = Suspect::Reflection;
        }
    }
    addUnseen(frames, options.smallestSpot, blind, measurement);
    finishFindings(measurement, zoneOf(geometry).br() / 2, scaleDoubt,
                   static_cast<int>(std::ranges::count_if(marks, &MergedMark::cut)));
    return measurement;
}

} // namespace lotgate::vision
