#include "inspection/vision/any_content.h"

#include "inspection/core/phrase.h"
#include "inspection/vision/expect/unknown_content.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/thresholds.h"
#include "inspection/vision/unit/summary.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Whether the writing, or its ghost, could make the whole mark: it is no wider than a dot, and beside one that is on.
bool mayBeWriting(const FrameAnalysis& frame, const Finding& finding) {
    const DotGrid& grid = frame.grid;
    const cv::Point dot(grid.axes[0].nearest(finding.position.x), grid.axes[1].nearest(finding.position.y));
    const cv::Rect near = cv::Rect(dot - cv::Point(2, 2), cv::Size(5, 5)) & cv::Rect({}, grid.dotCount());
    const cv::Rect2d dots = grid.bounds();
    const auto amongDots = [&](Pixel pixel) { return dots.contains(placeOf(grid.mapping, {pixel.x, pixel.y})); };
    return std::ranges::any_of(finding.outline, amongDots) && cv::countNonZero(frame.reading.driven(near)) > 0 &&
           finding.size->width.mm < 1.5 * grid.axes[1].pitch;
}

/// One photo of unknown content, taken in any room, may fail a unit only by a plain, dark mark.
Suspect suspectOf(const FrameAnalysis& frame, const Finding& finding) {
    if (!finding.size || frame.geometry.kind == DisplayKind::Tft || mayBeWriting(frame, finding)) {
        return Suspect::Ghost;
    }
    if (finding.shade == Shade::Bright) {
        return Suspect::Reflection;
    }
    const cv::Point2d place(finding.position.x, finding.position.y);
    const auto distance = [&](const Mark* one) { return cv::norm(one->centre - place); };
    std::vector<const Mark*> marks;
    for (const ChannelAnalysis& channel : frame.channels) {
        std::ranges::transform(channel.marks.marks, std::back_inserter(marks), [](const Mark& one) { return &one; });
    }
    const Mark& mark = *std::ranges::min(marks, {}, distance);
    const cv::Rect2d zone = zoneOf(frame.geometry);
    const double fromEdge = std::min({place.x, place.y, zone.width - place.x, zone.height - place.y});
    if (mark.cut || fromEdge < thresholds.edgeGlowMm || mark.contrast < thresholds.leastContrastToTrust) {
        return Suspect::Glow;
    }
    return finding.size->width.mm < thresholds.fewestPixelsToTrust * frame.grid.mmPerPixel() ? Suspect::Ghost
                                                                                             : Suspect::None;
}

Caveat contentCaveat(const Geometry& geometry, Showing showing) {
    if (showing == Showing::Dots) {
        return {CaveatKind::UnknownContent,
                fixedPhrase("the module showed no test pattern, so faulty dots could not be told from its content; "
                            "to pass it, measure it with its test patterns")};
    }
    return {CaveatKind::UnknownContent,
            showing == Showing::Nothing && geometry.kind != DisplayKind::Tft
                ? fixedPhrase("no dots show, so the scale is taken from the window and no dot was tested; to pass "
                              "the module, measure it with its test patterns")
                : fixedPhrase("this part's dots could not be made out, so the scale is taken from the window and the "
                              "content was not searched; check the part number, move closer and focus")};
}

} // namespace

Measurement measureAnyContent(const Geometry& geometry, const Image& image, const ModuleOptions& options) {
    checkRequest(geometry, options);
    // What a station was taught holds only for its own view of the test patterns.
    ModuleOptions untaught = options;
    untaught.reference.reset();
    Memory memory;
    ContentLocator locator(geometry, untaught);
    ContentExpectation expectation(locator, memory);
    const std::vector<FrameAnalysis> frames{
        analyseFrame(lightOf(image, {0, 0, image.width, image.height}, options.gamma), untaught, locator, expectation)};
    const FrameAnalysis& frame = frames.front();

    Measurement measurement = summarise(frames, memory, untaught);
    const Neighbourhood middle(frame.grid.mapping, {frame.grid.axes[0].middle, frame.grid.axes[1].middle});
    measurement.mmPerPixel = 1 / std::max(cv::norm(middle.right), cv::norm(middle.down));
    // A stranger's camera has an unknown tone curve, and writing is no even field.
    measurement.contrastRatio.reset();
    measurement.uniformityPercent.reset();
    for (Finding& finding : measurement.findings) {
        if (finding.suspect == Suspect::None) {
            finding.suspect = suspectOf(frame, finding);
        }
    }
    measurement.caveats.insert(measurement.caveats.begin(), contentCaveat(geometry, locator.survey().showing));
    return measurement;
}

} // namespace lotgate::vision
