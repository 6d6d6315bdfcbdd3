#include "app/bench/appearance.h"

#include "app/bench/marks.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/vision/live.h"
#include "inspection/vision/thresholds.h"

#include <cmath>

namespace lotgate::bench {
namespace {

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

std::optional<int> placeOfPattern(std::span<const vision::Frame> frames, Pattern pattern) {
    const vision::Frame* const frame = findBy(frames, &vision::Frame::pattern, pattern);
    return frame != nullptr ? std::optional(static_cast<int>(frame - frames.data())) : std::nullopt;
}

Pattern backgroundPattern(const Geometry& geometry) {
    return geometry.kind == DisplayKind::Tft ? Pattern::White : Pattern::AllOff;
}

} // namespace

std::string CameraSetting::text() const {
    return (camera.empty() ? fixedPhrase("picture files") : camera) +
           (exposureMs ? ", " + exposureMs->text() + " ms" : "") +
           (gain ? ", " + phrase("gain %1", gain->text()) : "") + (flatField ? ", " + phrase("flat field") : "");
}

std::optional<Appearance> appearanceOf(const Geometry& geometry, std::span<const vision::Frame> frames,
                                       const vision::Measurement& measurement, CameraSetting setting) {
    const bool litWhenOn = geometry.kind != DisplayKind::Tft && geometry.polarity == Polarity::Negative;
    const auto background = placeOfPattern(frames, backgroundPattern(geometry));
    const auto brightest = litWhenOn ? placeOfPattern(frames, Pattern::AllOn) : background;
    if (!background || !brightest) {
        return std::nullopt;
    }
    const auto lightOf = [&](int frame) { return vision::colourIn(frames[frame].image, measurement.frames.at(frame)); };
    return Appearance{std::move(setting), measurement.contrastRatio, lightOf(*brightest), lightOf(*background),
                      frames.front().image.channels == 3};
}

std::optional<Appearance> meanAppearance(std::span<const Appearance> all, const CameraSetting& setting) {
    const auto units = static_cast<double>(std::ranges::count(all, setting, &Appearance::setting));
    if (units == 0) {
        return std::nullopt;
    }
    Appearance mean{.setting = setting, .contrastRatio = 0.0, .inColour = true};
    for (const Appearance& each : all) {
        if (each.setting != setting) {
            continue;
        }
        mean.contrastRatio = mean.contrastRatio && each.contrastRatio
                                 ? std::optional(*mean.contrastRatio + (*each.contrastRatio / units))
                                 : std::nullopt;
        for (std::size_t colour = 0; colour < mean.backlight.size(); ++colour) {
            mean.backlight.at(colour) += each.backlight.at(colour) / units;
            mean.background.at(colour) += each.background.at(colour) / units;
        }
        mean.inColour = mean.inColour && each.inColour;
    }
    return mean;
}

std::optional<Decimal> Likeness::colourGrade() const {
    return colourShift ? std::optional(nearestDecimal(*colourShift / vision::thresholds.noticeableColourShift, 0.1))
                       : std::nullopt;
}

bool Likeness::isColourOff(const Part& part) const {
    return colourGrade() > part.mostColourGrade.value_or(nearestDecimal(vision::thresholds.mostColourGrade, 0.1));
}

std::string Likeness::text() const {
    return (contrastShare ? phrase("contrast %1", percentOf(*contrastShare)) + ", " : "") +
           phrase("brightness %1", percentOf(brightnessShare)) +
           (colourShift ? ", " + phrase("colour grade %1", colourGrade()->text()) : "");
}

std::vector<std::string> Likeness::doubts() const {
    std::vector<std::string> found;
    if (contrastShare.value_or(1) < vision::thresholds.leastLikeShare) {
        found.push_back(phrase("the contrast is %1 of a good unit's. Compare them by eye", percentOf(*contrastShare)));
    }
    if (brightnessShare < vision::thresholds.leastLikeShare) {
        found.push_back(
            phrase("the brightness is %1 of a good unit's. Compare them by eye", percentOf(brightnessShare)));
    }
    return found;
}

std::optional<Likeness> likenessOf(const Appearance& unit, const Appearance& good) {
    if (unit.setting != good.setting || luminanceOf(good.backlight) <= 0) {
        return std::nullopt;
    }
    Likeness likeness{unit, good, {}, luminanceOf(unit.backlight) / luminanceOf(good.backlight)};
    if (unit.contrastRatio && good.contrastRatio) {
        likeness.contrastShare = *unit.contrastRatio / *good.contrastRatio;
    }
    if (unit.inColour && good.inColour) {
        likeness.colourShift =
            std::max(shiftBetween(unit.background, good.background), shiftBetween(unit.backlight, good.backlight));
    }
    return likeness;
}

void enterLikeness(const Specification& specification, const Likeness& likeness, std::span<const vision::Frame> frames,
                   const vision::Measurement& measurement, UnitEntry& entry) {
    Evidence& evidence = entry.evidence;
    std::ranges::copy(likeness.doubts(), std::back_inserter(evidence.caveats));
    evidence.measuring.value().colourGrade = likeness.colourGrade();
    const Part& part = specification.part;
    if (!likeness.isColourOff(part)) {
        return;
    }
    const Extent zone = part.geometry.zoneA;
    CameraMark mark{
        .kind = colourKind,
        .frame = placeOfPattern(frames, backgroundPattern(part.geometry)).value(),
        .position = {Length::nearest(zone.width.millimetres() / 2), Length::nearest(zone.height.millimetres() / 2)},
        .suspect = part.mostColourGrade ? MarkSuspect::None : MarkSuspect::NoLimit,
        .grade = MarkGrade{*likeness.colourGrade()}};
    mark.outline = storedOutline(measurement.frames.at(mark.frame).corners);
    if (auto finding = findingFor(specification, mark)) {
        addCounted(std::move(mark), std::move(*finding), entry);
    } else {
        evidence.caveats.push_back(
            phrase("the colour is of grade %1 against a good unit's. Compare them by eye", mark.grade->grade.text()));
    }
}

} // namespace lotgate::bench
