#include "app/bench/cycle/appearance.h"

#include "app/bench/camera.h"
#include "inspection/core/phrase.h"

#include <cmath>

namespace lotgate::bench {
namespace {

constexpr double leastLikeShare = 0.75;
/// About three times the least difference that shows side by side.
constexpr double mostColourShift = 0.012;
/// A darker colour is mostly the camera's black level.
constexpr double darkestColour = 0.02;

double luminanceOf(const Light& light) {
    return (0.2126 * light[0]) + (0.7152 * light[1]) + (0.0722 * light[2]);
}

std::pair<double, double> chromaticityOf(const Light& light) {
    const double x = (0.4124 * light[0]) + (0.3576 * light[1]) + (0.1805 * light[2]);
    const double z = (0.0193 * light[0]) + (0.1192 * light[1]) + (0.9505 * light[2]);
    const double sum = x + (15 * luminanceOf(light)) + (3 * z);
    return {4 * x / sum, 9 * luminanceOf(light) / sum};
}

double shiftBetween(const Light& first, const Light& second) {
    if (std::min(luminanceOf(first), luminanceOf(second)) < darkestColour) {
        return 0;
    }
    const auto [u, v] = chromaticityOf(first);
    const auto [otherU, otherV] = chromaticityOf(second);
    return std::hypot(u - otherU, v - otherV);
}

std::string percentOf(double share) {
    return rounded(100 * share, 1) + " %";
}

} // namespace

std::string Likeness::text() const {
    return (contrastShare ? phrase("contrast %1", percentOf(*contrastShare)) + ", " : "") +
           phrase("brightness %1", percentOf(brightnessShare)) +
           (colourShift ? ", " + phrase("colour %1 apart", rounded(*colourShift, 0.001)) : "");
}

std::vector<std::string> Likeness::doubts() const {
    std::vector<std::string> found;
    if (contrastShare.value_or(1) < leastLikeShare) {
        found.push_back(
            phrase("the contrast is %1 of the approval sample's. Compare them by eye", percentOf(*contrastShare)));
    }
    if (brightnessShare < leastLikeShare) {
        found.push_back(
            phrase("the brightness is %1 of the approval sample's. Compare them by eye", percentOf(brightnessShare)));
    }
    if (colourShift.value_or(0) > mostColourShift) {
        found.push_back(phrase("the colour is %1 in u'v' from the approval sample's. Compare them by eye",
                               rounded(*colourShift, 0.001)));
    }
    return found;
}

std::optional<Likeness> likenessOf(const Appearance& unit, const Appearance& sample) {
    if (unit.setting != sample.setting || luminanceOf(sample.backlight) <= 0) {
        return std::nullopt;
    }
    Likeness likeness{unit, sample, {}, luminanceOf(unit.backlight) / luminanceOf(sample.backlight)};
    if (unit.contrastRatio && sample.contrastRatio) {
        likeness.contrastShare = *unit.contrastRatio / *sample.contrastRatio;
    }
    if (unit.inColour && sample.inColour) {
        likeness.colourShift =
            std::max(shiftBetween(unit.background, sample.background), shiftBetween(unit.backlight, sample.backlight));
    }
    return likeness;
}

} // namespace lotgate::bench
