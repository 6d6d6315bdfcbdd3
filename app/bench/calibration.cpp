#include "app/bench/calibration.h"

#include "app/bench/camera.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

namespace lotgate::bench {

vision::SensorCorrection Calibration::correction() const {
    return {optics.width, optics.height, flatField, hotPixels.value_or(std::vector<vision::HotPixel>{})};
}

std::string Calibration::name() const {
    return "calibration " + std::to_string(static_cast<long long>(id)) + " of " + isoText(localDate(made.at));
}

std::string Calibration::overdueWarning(Date today) const {
    return today > due ? name() + " is overdue since " + isoText(due) : "";
}

void CalibrationDraft::requireSize(const vision::Image& frame) const {
    if (calibration_.optics.width != 0 && !calibration_.fits(frame)) {
        throw Refusal("this picture is not of the size of the others, so it is not from the same camera");
    }
}

void CalibrationDraft::addTarget(const vision::Image& frame, const vision::Target& target, double gamma) {
    requireSize(frame);
    if (!views_.empty() && target.text() != calibration_.target) {
        throw Refusal("the views so far are of " + calibration_.target + ". Begin again for another target");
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
    calibration_.hotPixels = vision::findHotPixels(frames);
    calibration_.optics.width = frames.front().width;
    calibration_.optics.height = frames.front().height;
}

Calibration CalibrationDraft::finished() const {
    if (views_.empty() || views_.size() == 2) {
        throw Refusal("scale and lens need one picture of the target, or three or more at different tilts");
    }
    return calibration_;
}

std::vector<std::string> figuresOf(const Calibration& calibration) {
    const vision::Optics& optics = calibration.optics;
    std::vector<std::string> lines;
    if (!calibration.target.empty()) {
        lines.push_back("Scale: " + rounded(optics.mmPerPixel(), 1e-6) + " mm a pixel, on " +
                        std::to_string(optics.width) + " x " + std::to_string(optics.height) + " pixels, from " +
                        calibration.target);
        lines.push_back("Lens: distortion " + rounded(optics.distortionPercent(), 0.01) + " %, blur " +
                        rounded(optics.blurPixels, 0.1) + " px" +
                        (optics.focalPixels ? ", focal length " + rounded(*optics.focalPixels, 0.1) + " px" : "") +
                        "; fits to " + rounded(optics.residualPixels, 0.01) + " px over " +
                        rounded(100 * optics.coverage, 1) + " % of the frame");
    }
    lines.push_back("Flat field: " +
                    (calibration.flatField
                         ? "evens out " + rounded(100 * vision::fallOffOf(*calibration.flatField), 1) + " %"
                         : "not taken"));
    lines.push_back("Hot pixels: " +
                    (calibration.hotPixels ? std::to_string(calibration.hotPixels->size()) + " mended" : "not taken"));
    return lines;
}

Fitness fitnessOf(const vision::Optics& optics, const Specification& specification) {
    Fitness fitness{vision::reachOf(optics, specification.part.geometry), smallestCountedSpot(specification),
                    narrowestCountedLine(specification)};
    const vision::Reach& reach = fitness.reach;
    if (!reach.holdsZoneA) {
        fitness.verdict = "no: zone A does not fit the frame";
    } else if (!reach.resolvesDots || reach.smallestSpot > fitness.smallestCountedSpot) {
        fitness.verdict = "no: too coarse or too blurred";
    } else {
        fitness.usable = true;
        fitness.verdict = reach.narrowestLine > fitness.narrowestCountedLine.value_or(reach.narrowestLine)
                              ? "yes, but thin lines may go to review"
                              : "yes";
    }
    return fitness;
}

vision::Target parseTarget(const std::string& kind, const std::string& pitch, const std::string& corners) {
    if (kind != "dots" && kind != "chessboard") {
        throw Refusal("the target is \"dots\" or \"chessboard\", not " + inQuotes(kind));
    }
    vision::Target target{kind == "dots" ? vision::TargetKind::Dots : vision::TargetKind::Chessboard,
                          Length::parse(pitch, "the target's pitch")};
    if (target.pitch <= Length{} || target.pitch > Length::nearest(200)) {
        throw Refusal("the target's pitch must be more than 0 and at most 200 mm");
    }
    if (target.kind == vision::TargetKind::Chessboard) {
        const auto cross = asciiLower(corners).find('x');
        if (cross == std::string::npos) {
            throw Refusal("give the chessboard's inner corners across and down, as in 9x6");
        }
        const auto count = [](const std::string& text) {
            return static_cast<int>(parseWholeNumber(trimmed(text), "each count of corners", 4, 200));
        };
        target.corners = {count(corners.substr(0, cross)), count(corners.substr(cross + 1))};
    }
    return target;
}

} // namespace lotgate::bench
