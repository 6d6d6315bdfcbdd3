#include "inspection/vision/unit/frame_analysis.h"

#include "inspection/vision/locate/quality.h"
#include "inspection/vision/unit/findings.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

Scene sceneOf(const Located& frame) {
    const std::vector<cv::Point2f> outline = frame.window.outline(frame.grid.mapping);
    const cv::Rect part = cv::boundingRect(outline) & cv::Rect({}, frame.light.values.size());
    Scene scene = sceneOver(frame.light, part, frame.grid.mapping, frame.grid.mmPerPixel(), Cells::OfOneSize);
    std::vector<cv::Point> cells;
    cells.reserve(outline.size());
    for (const cv::Point2d pixel : outline) {
        cells.emplace_back(scene.cellOfPixel(pixel - cv::Point2d(scene.origin)));
    }
    scene.zone = zoneOf(frame.geometry);
    scene.scaleDoubt = frame.scaleDoubt;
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

ChannelAnalysis channelOf(const Located& frame, const Scene& scene, const Significance& significance) {
    return {findMarks(scene, significance), sightOf(frame, scene, significance), scene.lights, scene.channel};
}

std::optional<ChannelAnalysis> glassChannelIn(Located frame, const Light& light, const Reading& reading,
                                              std::optional<double> blur, Expectation& expectation) {
    frame.light = light;
    Scene scene = sceneOf(frame);
    scene.channel = Channel::OfGlass;
    // Cameras save colour at half the resolution of brightness.
    scene.blur = std::hypot(blur.value_or(1), 0.8);
    if (!expectation.readGlassChannel(frame, reading, scene)) {
        return std::nullopt;
    }
    return channelOf(frame, scene, significanceOf(scene));
}

} // namespace

FrameAnalysis analyseFrame(const Light& light, const ModuleOptions& options, Locator& locator,
                           Expectation& expectation) {

    const Located frame = locator.locate(light);
    const cv::Rect2d zone = zoneOf(frame.geometry);
    Scene scene = sceneOf(frame);
    const auto glassLight = frame.geometry.kind == DisplayKind::Tft
                                ? std::nullopt
                                : glassChannelOf(frame.light, cornersOf(frame.grid.mapping, frame.window.bounds));
    scene.channel = glassLight ? Channel::OfDots : Channel::Only;
    FrameAnalysis analysis{frame.pattern, frame.geometry, frame.grid, frame.scaleDoubt, frame.caveats};
    analysis.reading = expectation.read(frame, scene);
    const auto blurMm = scene.blur ? std::optional(*scene.blur * frame.grid.mmPerPixel()) : std::nullopt;
    checkBrightness(light.encoding, scene.brightLevel > 0 ? scene.brightLevel : cv::mean(scene.expected)[0]);
    const Significance significance = significanceOf(scene);
    // A frame of unknown content can pass no unit, so it is measured for as much as it shows.
    if (frame.pattern) {
        checkBlur(blurMm.value_or(0), options.smallestSpot);
        checkNoise(significance.noiseShare);
    }
    analysis.channels.push_back(channelOf(frame, scene, significance));
    if (auto channel =
            glassLight ? glassChannelIn(frame, *glassLight, analysis.reading, scene.blur, expectation) : std::nullopt) {
        analysis.channels.push_back(std::move(*channel));
    }
    analysis.size = light.values.size();
    analysis.view = {frame.grid.mapping, pixelsOf(cornersOf(frame.grid.mapping, zone)), light.encoding.gamma, blurMm};
    analysis.outOfFrame = shareOutOfFrame(frame);
    analysis.covered = 1 - frame.window.bounds.area() / zone.area();
    const cv::Point2d before = frame.window.bounds.tl() - zone.tl();
    const cv::Point2d after = zone.br() - frame.window.bounds.br();
    analysis.widestCoveredMm = std::max({before.x, before.y, after.x, after.y});
    return analysis;
}

} // namespace lotgate::vision
