#include "inspection/vision/locate/quality.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/detect/significance.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr double mostClipped = 0.02;
/// A spot of this contrast must stand clear of the noise.
constexpr double plainContrast = 0.3;
/// The bright level must span this many steps of the file.
constexpr double fewestSteps = 8;

} // namespace

void checkScale(std::optional<double> mmPerPixel) {
    if (mmPerPixel && (std::isnan(*mmPerPixel) || *mmPerPixel < 1e-5 || *mmPerPixel > 10)) {
        throw Refusal(phrase("the scale must be from 0.00001 to 10 mm a pixel"));
    }
}

void checkRequest(const Geometry& geometry, const ModuleOptions& options) {
    checkGamma(options.gamma);
    checkScale(options.mmPerPixel);
    if (options.smallestSpot <= Length{}) {
        throw Refusal(phrase("the smallest counted spot must be larger than nothing"));
    }
    const auto isReal = [](Extent extent) { return extent.width > Length{} && extent.height > Length{}; };
    const Grid dots = allDots(geometry);
    if (std::min({dots.columns, dots.rows, geometry.dots.columns + 1, geometry.dots.rows + 1}) < 3 ||
        !isReal(geometry.zoneA) || !isReal(geometry.dotPitch.value_or(geometry.dotSize)) ||
        (geometry.kind != DisplayKind::Tft && !isReal(geometry.dotSize))) {
        throw Refusal(phrase(
            "the part has no grid of dots to find; give its zone A, dot size and dot counts in its specification"));
    }
}

double coarsestScale(const Geometry& geometry, Length smallestSpot) {
    return std::min(smallestSpot.millimetres() / fewestPixelsAcrossSpot,
                    nominalAxes(geometry)[0].pitch / fewestPixelsAcrossDot);
}

void checkResolution(const Geometry& geometry, double mmPerPixel, Length smallestSpot) {
    const double coarsest = coarsestScale(geometry, smallestSpot);
    if (mmPerPixel > coarsest) {
        throw Refusal(phrase("too few pixels: one covers about %1 mm, and sizing a spot of %2 mm needs %3 mm or less; "
                             "move closer, or use a camera that puts %4 pixels across zone A",
                             cv::format("%.3f", mmPerPixel), smallestSpot.text(), cv::format("%.3f", coarsest),
                             cvCeil(geometry.zoneA.width.millimetres() / coarsest)));
    }
}

void checkBlur(double blurMm, Length smallestSpot) {
    const double most = mostBlurOverSpot * smallestSpot.millimetres();
    if (blurMm > most) {
        throw Refusal(phrase("out of focus: the blur is %1 mm, and sizing a spot of %2 mm needs %3 mm or less; focus "
                             "on the dots and hold the camera still",
                             cv::format("%.3f", blurMm), smallestSpot.text(), cv::format("%.3f", most)));
    }
}

void checkSaturation(const Light& light, const std::vector<cv::Point2f>& area) {
    const double share = light.clippedShare(area);
    if (share > mostClipped) {
        refuseOverexposed(share);
    }
}

void refuseOverexposed(double clippedShare) {
    throw Refusal(phrase("overexposed: %1 % of the glass is saturated, and marks are lost there; shorten the exposure, "
                         "lower the gain, or remove the glare",
                         cv::format("%.0f", 100 * clippedShare)));
}

void checkBrightness(const Encoding& encoding, double brightLevel) {
    if (std::pow(std::max(brightLevel, 0.0), 1 / encoding.gamma) < fewestSteps * encoding.step) {
        throw Refusal(
            phrase("too dark: the glass is almost black in the frame; check the light and lengthen the exposure"));
    }
}

bool isTooNoisy(double noiseShare) {
    return certainScore * noiseShare > plainContrast;
}

void checkNoise(double noiseShare) {
    if (isTooNoisy(noiseShare)) {
        throw Refusal(phrase("too noisy: a spot would need %1 % contrast to be seen; lower the gain, lengthen the "
                             "exposure, and take off any film",
                             cv::format("%.0f", std::min(100.0, 100 * certainScore * noiseShare))));
    }
}

} // namespace lotgate::vision
