#include "app/bench/calibration.h"

#include "app/bench/camera.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

namespace lotgate::bench {

vision::SensorCorrection Calibration::correction() const {
    return {optics.width, optics.height, flatField, dark.value_or(vision::DarkResponse{})};
}

std::string Calibration::name() const {
    return phrase("calibration %1 of %2", static_cast<long long>(id), isoText(localDate(made.at)));
}

std::string Calibration::overdueWarning(Date today) const {
    return today > due ? phrase("%L1 is overdue since %2", name(), isoText(due)) : "";
}

void CalibrationDraft::requireSize(const vision::Image& frame) const {
    if (calibration_.optics.width != 0 && !calibration_.fits(frame)) {
        throw Refusal(phrase("this picture is not of the size of the others, so it is not from the same camera"));
    }
}

void CalibrationDraft::addTarget(const vision::Image& frame, const vision::Target& target, double gamma) {
    requireSize(frame);
    if (!views_.empty() && target.text() != calibration_.target) {
        throw Refusal(phrase("the views so far are of %L1. Begin again for another target", calibration_.target));
    }
    auto views = views_;
    views.push_back(vision::findTarget(frame, target, gamma));
    if (views.size() != 2) {
        calibration_.optics = vision::fitOptics(views);
    }
    calibration_.target = target.text();
    calibration_.gamma = gamma;
    views_ = std::move(views);
}

void CalibrationDraft::setEvenSurface(std::span<const vision::Image> frames) {
    requireSize(frames.front());
    calibration_.flatField = vision::findFlatField(frames);
    calibration_.optics.width = frames.front().width;
    calibration_.optics.height = frames.front().height;
}

void CalibrationDraft::setDark(std::span<const vision::Image> frames) {
    requireSize(frames.front());
    calibration_.dark = vision::findDarkResponse(frames);
    calibration_.optics.width = frames.front().width;
    calibration_.optics.height = frames.front().height;
}

Calibration CalibrationDraft::finished() const {
    if (views_.empty() || views_.size() == 2) {
        throw Refusal(phrase("scale and lens need one picture of the target, or three or more at different tilts"));
    }
    if (calibration_.flatField && !calibration_.dark) {
        throw Refusal(
            phrase("a flat field needs the pictures with the lens covered too, which give the sensor's black level"));
    }
    return calibration_;
}

std::vector<std::string> figuresOf(const Calibration& calibration) {
    const vision::Optics& optics = calibration.optics;
    std::vector<std::string> lines;
    if (!calibration.target.empty()) {
        lines.push_back(phrase("Scale: %1 mm a pixel, on %2 x %3 pixels, from %L4", rounded(optics.mmPerPixel(), 1e-6),
                               optics.width, optics.height, calibration.target));
        lines.push_back(
            phrase("Lens: distortion %1 %, blur %2 px", rounded(optics.distortionPercent(), 0.01),
                   rounded(optics.blurPixels, 0.1)) +
            (optics.focalPixels ? ", " + phrase("focal length %1 px", rounded(*optics.focalPixels, 0.1)) : "") + "; " +
            phrase("fits to %1 px over %2 % of the frame", rounded(optics.residualPixels, 0.01),
                   rounded(100 * optics.coverage, 1)));
    }
    lines.push_back(phrase("Flat field: %L1",
                           calibration.flatField
                               ? phrase("evens out %1 %", rounded(100 * vision::fallOffOf(*calibration.flatField), 1))
                               : fixedPhrase("not taken")));
    lines.push_back(phrase("Hot pixels: %L1", calibration.dark ? phrase("%1 mended", calibration.dark->hotPixels.size())
                                                               : fixedPhrase("not taken")));
    return lines;
}

Fitness fitnessOf(const vision::Optics& optics, const Specification& specification) {
    Fitness fitness{vision::reachOf(optics, specification.part.geometry), smallestCountedSpot(specification),
                    narrowestCountedLine(specification)};
    const vision::Reach& reach = fitness.reach;
    if (!reach.holdsZoneA) {
        fitness.verdict = fixedPhrase("no: zone A does not fit the frame");
    } else if (!reach.resolvesDots || reach.smallestSpot > fitness.smallestCountedSpot) {
        fitness.verdict = fixedPhrase("no: too coarse or too blurred");
    } else {
        fitness.usable = true;
        fitness.verdict = reach.narrowestLine > fitness.narrowestCountedLine.value_or(reach.narrowestLine)
                              ? fixedPhrase("yes, but thin lines may go to review")
                              : fixedPhrase("yes");
    }
    return fitness;
}

vision::Target parseTarget(const std::string& kind, const std::string& pitch, const std::string& corners) {
    if (kind != "dots" && kind != "chessboard") {
        throw Refusal(phrase(R"(the target is "dots" or "chessboard", not %1)", inQuotes(kind)));
    }
    vision::Target target{kind == "dots" ? vision::TargetKind::Dots : vision::TargetKind::Chessboard,
                          Length::parse(pitch, fixedPhrase("the target's pitch"))};
    if (target.pitch <= Length{} || target.pitch > Length::nearest(200)) {
        throw Refusal(phrase("the target's pitch must be more than 0 and at most 200 mm"));
    }
    if (target.kind == vision::TargetKind::Chessboard) {
        const auto cross = asciiLower(corners).find('x');
        if (cross == std::string::npos) {
            throw Refusal(phrase("give the chessboard's inner corners across and down, as in 9x6"));
        }
        const auto count = [](const std::string& text) {
            return static_cast<int>(parseWholeNumber(trimmed(text), fixedPhrase("each count of corners"), 4, 200));
        };
        target.corners = {count(corners.substr(0, cross)), count(corners.substr(cross + 1))};
    }
    return target;
}

} // namespace lotgate::bench
