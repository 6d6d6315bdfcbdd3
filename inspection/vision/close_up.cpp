#include "inspection/vision/close_up.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/close_up/lattice_guess.h"
#include "inspection/vision/close_up/sorting.h"
#include "inspection/vision/close_up/view.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/thresholds.h"
#include "inspection/vision/unit/findings.h"
#include "inspection/vision/unit/summary.h"

namespace lotgate::vision {
namespace {

/// A microscope sets its own exposure, and often clips the thin bright gaps. Clipped dots would shrink every spot.
constexpr double mostClippedInCloseUp = 0.25;
/// A few dots do not fix the lens and the tilt as a whole module's do.
constexpr double fewDotsDoubt = 0.005;
/// A microscope sharpens after its gamma, which moves a dark mark's edge.
constexpr double sharpeningDoubtMm = 0.004;

/// Averages the light, and keeps the picture's gamma and its full scale.
Image reducedImage(const Light& light, int factor) {
    const double gamma = light.encoding.gamma;
    const int channels = light.samples.channels();
    const int width = light.samples.cols / factor;
    const int height = light.samples.rows / factor;
    std::vector<std::uint16_t> samples(static_cast<std::size_t>(width) * height * channels);
    cv::Mat target(height, width, CV_16UC(channels), samples.data());
    inParallel(height, [&](int y) {
        cv::Mat band;
        light.samples.rowRange(y * factor, (y + 1) * factor).convertTo(band, CV_32F, light.encoding.step);
        cv::pow(band, gamma, band);
        band = reduced(band, factor);
        cv::pow(band, 1 / gamma, band);
        band.convertTo(target.row(y), CV_16U, 65535);
    });
    return {width, height, channels, std::move(samples)};
}

/// Puts the view in true millimetres, about the middle of zone A. Returns by how much its dots are out of proportion.
double scaleView(const Geometry& geometry, const ModuleOptions& options, CloseUpView& view) {
    DotGrid& grid = view.dots.grid;
    grid.mapping = enlarged(grid.mapping, view.reduction);
    const double nominalScale = grid.mmPerPixel();
    // The grid goes on beyond the picture, and may overrun zone A.
    Geometry boundless = geometry;
    boundless.zoneA = {Length::nearest(2 * grid.bounds().width), Length::nearest(2 * grid.bounds().height)};
    const double scaleDoubt = applyScale(grid, boundless, options.mmPerPixel);
    checkResolution(geometry, grid.mmPerPixel(), options.smallestSpot);
    view.dots.blurMm *= grid.mmPerPixel() / nominalScale;
    checkBlur(view.dots.blurMm, options.smallestSpot);

    const cv::Point2d centre = placeOf(grid.mapping, {grid.mapping.centre.x, grid.mapping.centre.y});
    const Neighbourhood near(grid.mapping, centre);
    const double disproportion = std::abs((cv::norm(near.right) / cv::norm(near.down)) - 1);
    view.scaleDoubt = std::hypot(scaleDoubt, fewDotsDoubt, disproportion / 2);
    const cv::Point2d shift = (zoneOf(geometry).br() / 2) - centre;
    for (int axis = 0; axis < 2; ++axis) {
        grid.remap(axis, 1, axis == 0 ? shift.x : shift.y);
        grid.axes.at(axis).middle += axis == 0 ? shift.x : shift.y;
    }
    grid.mapping = enlarged(grid.mapping, 1.0 / view.reduction);
    return disproportion;
}

void doubtAllMarks(Measurement& measurement) {
    for (Finding& finding : measurement.findings) {
        finding.suspect = finding.suspect == Suspect::None ? Suspect::Ghost : finding.suspect;
    }
    measurement.caveats.push_back(
        {CaveatKind::NotPlain,
         fixedPhrase("the close-up shows much that is not this part's glass, so marks may be false; check the part "
                     "number, clean the glass, and keep captions out of the picture")});
}

Measurement measureOnDots(const Geometry& geometry, const Light& light, ModuleOptions options, CloseUpView view) {
    const double disproportion = scaleView(geometry, options, view);
    options.gamma = light.encoding.gamma;
    options.reference.reset();
    CloseUpLocator locator(geometry, view);
    CloseUpExpectation expectation(view);
    const Image small = reducedImage(light, view.reduction);
    FrameAnalysis analysis =
        analyseFrame(lightOf(small, {0, 0, small.width, small.height}, options.gamma), options, locator, expectation);
    analysis.view.mapping = enlarged(analysis.view.mapping, view.reduction);
    analysis.view.corners = pixelsOf(cornersOf({}, cv::Rect2d(-0.5, -0.5, light.values.cols, light.values.rows)));

    Measurement measurement = summarise({analysis}, {}, options);
    // The others speak of a whole module.
    std::erase_if(measurement.caveats, [](const Caveat& caveat) {
        return caveat.kind != CaveatKind::MarkCut && caveat.kind != CaveatKind::TooManyMarks;
    });
    for (Finding& finding : measurement.findings) {
        if (finding.size) {
            for (Estimate* size : {&finding.size->length, &finding.size->width, &finding.size->diameter}) {
                size->uncertaintyMm = std::hypot(size->uncertaintyMm, sharpeningDoubtMm);
            }
        }
    }
    sortPinholes(light, measurement);
    doubtDotsAndBezel(analysis, measurement);
    if (view.agreement < thresholds.trustedAgreement || expectation.hiddenShare() > thresholds.mostHiddenInCloseUp ||
        isCrowded(measurement)) {
        doubtAllMarks(measurement);
    }
    if (disproportion > thresholds.mostProportionError) {
        measurement.caveats.push_back(
            {CaveatKind::PossiblyWrongPart,
             phrase("the dots' proportions are %1 % from this part's; check the part number, and hold the microscope "
                    "square to the glass",
                    cvRound(100 * disproportion))});
    }
    return measurement;
}

Measurement measureWithoutDots(const Geometry& geometry, const Image& image, const Light& light, double mmPerPixel) {
    const cv::Point2d middle = zoneOf(geometry).br() / 2;
    const int factor = viewReduction(light.values.size(), mmPerPixel);
    const FrameMapping mapping{.centre = {(image.width - 1) / 2.0, (image.height - 1) / 2.0},
                               .plane = {mmPerPixel, 0, middle.x, 0, mmPerPixel, middle.y, 0, 0}};
    Measurement measurement =
        measureSurface(reducedImage(light, factor), mmPerPixel * factor,
                       {.gamma = light.encoding.gamma, .mapping = enlarged(mapping, 1.0 / factor)});
    measurement.mmPerPixel = mmPerPixel;
    measurement.frames.front().mapping = mapping;
    const auto enlarge = [factor](Pixel& pixel) { pixel = enlarged({pixel}, factor).centre; };
    std::ranges::for_each(measurement.frames.front().corners, enlarge);
    // So small a view cannot tell mura from the microscope's own light.
    std::erase_if(measurement.findings, [](const Finding& finding) { return finding.kind == FindingKind::Mura; });
    for (Finding& finding : measurement.findings) {
        enlarge(finding.centre);
        std::ranges::for_each(finding.outline, enlarge);
    }
    const auto notPlain =
        std::erase_if(measurement.caveats, [](const Caveat& caveat) { return caveat.kind == CaveatKind::NotPlain; });
    if (notPlain > 0 || isCrowded(measurement)) {
        doubtAllMarks(measurement);
    }
    return measurement;
}

} // namespace

Measurement measureCloseUp(const Geometry& geometry, const Image& image, const ModuleOptions& options) {
    checkRequest(geometry, options);
    const cv::Rect whole(0, 0, image.width, image.height);
    const Light light = lightOf(image, whole, options.gamma);
    if (light.clippedShare(cornersOf({}, whole)) > mostClippedInCloseUp) {
        checkSaturation(light, cornersOf({}, whole));
    }
    checkBrightness(light.encoding, cv::mean(light.values)[0]);

    const std::optional<CloseUpView> view = findCloseUpView(light, geometry);
    if (!view && !options.mmPerPixel) {
        throw Refusal(phrase("no dots of this part found in the close-up; check the part number, switch the dots on, "
                             "and focus on at least three each way, or else give the scale"));
    }
    if (!view) {
        checkResolution(geometry, *options.mmPerPixel, options.smallestSpot);
    }
    Measurement measurement = view ? measureOnDots(geometry, light, options, *view)
                                   : measureWithoutDots(geometry, image, light, *options.mmPerPixel);
    // Where the view lies is not known, so every mark is judged as in the stricter zone.
    const cv::Rect2d zone = zoneOf(geometry);
    for (Finding& finding : measurement.findings) {
        finding.position = {std::clamp(finding.position.x, 0.0, zone.width),
                            std::clamp(finding.position.y, 0.0, zone.height)};
    }
    std::ranges::stable_sort(measurement.findings, {}, &Finding::kind);
    measurement.caveats.insert(
        measurement.caveats.begin(),
        {CaveatKind::CloseUp, fixedPhrase("a close-up shows only a few dots, and cannot tell a faulty one from the "
                                          "content; inspect the rest of the unit")});
    return measurement;
}

} // namespace lotgate::vision
