#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/expect/surface.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/unit/findings.h"

namespace lotgate::vision {
namespace {

constexpr int shortestSide = 16;
/// Nothing on a plain surface shows tilt or distortion, so the scale away from the centre is taken on trust.
constexpr double scaleDoubt = 0.01;

cv::Rect partToMeasure(const Image& image, const std::optional<Region>& wanted) {
    const Region region = wanted.value_or(Region{0, 0, image.width, image.height});
    if (region.width < shortestSide || region.height < shortestSide) {
        throw Refusal(phrase("too few pixels: the region is %1 x %2; give at least %3 each way", region.width,
                             region.height, shortestSide));
    }
    if (region.x < 0 || region.y < 0 || region.width > image.width - region.x ||
        region.height > image.height - region.y) {
        throw Refusal(phrase("the region %1,%2,%3,%4 is not inside the picture; keep it within %5 x %6 pixels",
                             region.x, region.y, region.width, region.height, image.width, image.height));
    }
    return {region.x, region.y, region.width, region.height};
}

} // namespace

Measurement measureSurface(const Image& image, double mmPerPixel, const SurfaceOptions& options) {
    checkScale(mmPerPixel);
    checkGamma(options.gamma);
    const cv::Rect part = partToMeasure(image, options.region);
    const Light light = lightOf(image, part, options.gamma);
    const cv::Rect whole({}, part.size());
    checkSaturation(light, cornersOf({}, whole));

    const FrameMapping mapping = options.mapping.value_or(
        FrameMapping{.centre = {-0.5, -0.5}, .plane = {mmPerPixel, 0, 0, 0, mmPerPixel, 0, 0, 0}});
    FrameMapping fromPart = mapping;
    fromPart.centre = {mapping.centre.x - part.x, mapping.centre.y - part.y};
    Scene scene = sceneOver(light, whole, fromPart, mmPerPixel, Cells::OfWholePixels);
    scene.scaleDoubt = scaleDoubt;
    const SurfaceReading reading = readSurface(scene, mmPerPixel);
    checkBrightness(light.encoding, cv::norm(scene.expected, cv::NORM_INF));
    const Significance significance = significanceOf(scene);
    const Marks found = findMarks(scene, significance);

    Measurement measurement{mmPerPixel};
    const cv::Rect2d edges(part.x - 0.5, part.y - 0.5, part.width, part.height);
    measurement.frames.push_back({mapping, pixelsOf(cornersOf({}, edges)), light.encoding.gamma,
                                  found.blur ? std::optional(*found.blur * mmPerPixel) : std::nullopt});
    measurement.cutOff = found.cutOff;
    if (!reading.plain) {
        measurement.caveats.push_back(
            {CaveatKind::NotPlain, fixedPhrase("the region takes in more than one plain surface, or a large mark at "
                                               "its edge; set it inside the glass")});
    }
    if (isTooNoisy(significance.noiseShare)) {
        measurement.caveats.push_back(
            {CaveatKind::NotPlain, fixedPhrase("the surface is so noisy or rough that only strong marks show; lower "
                                               "the gain and lengthen the exposure")});
    }
    addClouds({reading.clouds}, measurement);
    for (const Mark& mark : found.marks) {
        measurement.findings.push_back(findingOf(mark, {0}, 0, measurement.frames));
    }
    finishFindings(measurement, cv::Point2d(image.width, image.height) * (mmPerPixel / 2), scaleDoubt,
                   static_cast<int>(std::ranges::count_if(found.marks, &Mark::cut)));
    return measurement;
}

} // namespace lotgate::vision
