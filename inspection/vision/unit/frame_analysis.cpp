#include "inspection/vision/unit/frame_analysis.h"

#include "inspection/vision/unit/findings.h"
#include "inspection/vision/unit/quality.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

Seat seatFor(DotGrid grid, const Light& light, const Geometry& geometry, const ModuleOptions& options) {
    const double scaleDoubt = applyScale(grid, geometry, options.mmPerPixel);
    checkResolution(geometry, grid.mmPerPixel(), options.smallestSpot);
    const cv::Rect2d zone = zoneOf(geometry);
    const Window window = geometry.kind == DisplayKind::Tft ? Window{zone} : findWindow(light.values, grid, zone);
    return {light.values.size(), grid, window, scaleDoubt};
}

/// Prefers the seat that the unit had, then looks everywhere, and takes the seat on trust only for a blank pattern.
Located locate(const Light& light, const Geometry& geometry, const ModuleOptions& options, Pattern pattern,
               Knowledge& knowledge) {
    std::optional<Seat>& seat = knowledge.seat;
    const bool seated = seat && seat->frameSize == light.values.size();
    if (seated) {
        if (const auto grid = confirmGrid(light, geometry, pattern, seat->grid)) {
            return {light, geometry, pattern, *grid, seat->window};
        }
    }
    const bool blank = mayHideGrid(geometry, pattern);
    const Search search = blank && geometry.kind == DisplayKind::Tft ? Search{} : searchGrid(light, geometry, pattern);
    if (search.grid) {
        seat = seatFor(*search.grid, light, geometry, options);
        return {light, geometry, pattern, seat->grid, seat->window};
    }
    if (!seated || !blank) {
        refuseUnfound(light, geometry, pattern, search, options.smallestSpot);
    }
    // The dots may be missing because focus was lost, which the edge of a lit window still shows. The bezel stands
    // above the glass, so only a gross blur is blamed.
    if (inkSign(geometry) < 0) {
        const double blurMm =
            blurAround(light.values, cornersOf(seat->grid.mapping, seat->window.bounds)) * seat->grid.mmPerPixel();
        if (blurMm > 0.8 * options.smallestSpot.millimetres()) {
            checkBlur(blurMm, options.smallestSpot);
        }
    }
    return {light, geometry, pattern, seat->grid, seat->window, false};
}

Scene sceneOf(const Located& frame) {
    const std::vector<cv::Point2f> outline = frame.window.outline(frame.grid.mapping);
    const cv::Rect part = cv::boundingRect(outline) & cv::Rect({}, frame.light.values.size());
    Scene scene = sceneOver(frame.light, part, frame.grid.mapping, frame.grid.mmPerPixel());
    std::vector<cv::Point> cells;
    cells.reserve(outline.size());
    for (const cv::Point2d pixel : outline) {
        cells.emplace_back(scene.cellOfPixel(pixel - cv::Point2d(scene.origin)));
    }
    scene.visible = 0;
    cv::fillPoly(scene.visible, cells, 255);
    return scene;
}

double shareOutOfFrame(const Located& frame) {
    std::vector<cv::Point2f> hull;
    cv::convexHull(frame.window.outline(frame.grid.mapping), hull);
    const cv::Size size = frame.light.values.size();
    const std::vector<cv::Point2f> picture = cornersOf({}, cv::Rect2d(-0.5, -0.5, size.width, size.height));
    std::vector<cv::Point2f> inside;
    return 1 - cv::intersectConvexConvex(hull, picture, inside) / cv::contourArea(hull);
}

} // namespace

FrameAnalysis analyseFrame(const Geometry& geometry, const ModuleOptions& options, Pattern pattern, const Image& image,
                           Knowledge& knowledge) {
    const Light light = lightOf(image, {0, 0, image.width, image.height}, options.gamma);
    const cv::Rect2d zone = zoneOf(geometry);
    // Even if the dots filled the frame from corner to corner.
    const cv::Rect2d dots = DotGrid{{}, nominalAxes(geometry)}.bounds();
    checkResolution(geometry, std::hypot(dots.width, dots.height) / std::hypot(image.width, image.height),
                    options.smallestSpot);

    const Located frame = locate(light, geometry, options, pattern, knowledge);
    checkSaturation(light, cornersOf(frame.grid.mapping, frame.window.bounds));
    Scene scene = sceneOf(frame);
    FrameAnalysis analysis{pattern};
    analysis.seat = {light.values.size(), frame.grid, frame.window, knowledge.seat->scaleDoubt};
    analysis.reading = geometry.kind == DisplayKind::Tft ? readTft(frame, knowledge.memory, scene)
                                                         : readDotMatrix(frame, knowledge.memory, scene);
    const auto& [across, down] = *knowledge.memory.edges;
    checkBlur(std::max(across.blur, down.blur), options.smallestSpot);
    checkBrightness(light.encoding, scene.brightLevel);

    const double blurMm = std::sqrt(across.blur * down.blur);
    scene.blur = blurMm / frame.grid.mmPerPixel();
    scene.scaleDoubt = analysis.seat.scaleDoubt;
    const Significance significance = significanceOf(scene);
    checkNoise(significance.noiseShare);
    analysis.repeatedShare = significance.repeatedShare;
    analysis.marks = findMarks(scene, significance);

    analysis.view = {frame.grid.mapping, pixelsOf(cornersOf(frame.grid.mapping, zone)), light.encoding.gamma, blurMm};
    analysis.outOfFrame = shareOutOfFrame(frame);
    analysis.covered = 1 - frame.window.bounds.area() / zone.area();
    return analysis;
}

} // namespace lotgate::vision
