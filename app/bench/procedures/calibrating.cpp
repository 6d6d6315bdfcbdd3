#include "app/bench/procedures/calibrating.h"

#include "inspection/core/phrase.h"

namespace lotgate::bench {
namespace {

constexpr int framesToAverage = 4;

std::vector<vision::Image> framesOf(Rig& rig, camera::Subject subject, const vision::Target& target, int count,
                                    const std::stop_token& stop) {
    rig.placeSimulated(subject, target);
    return Watch(rig, stop).frames(count);
}

} // namespace

void takeTarget(Rig& rig, const vision::Target& target, CalibrationDraft& draft, const std::stop_token& stop) {
    const vision::Image frame = std::move(framesOf(rig, camera::Subject::Target, target, 1, stop).front());
    draft.addTarget(frame, target, rig.cameraRequest().knownGamma().value_or(vision::usualGamma(frame)));
}

void takeEvenSurface(Rig& rig, CalibrationDraft& draft, const std::stop_token& stop) {
    draft.setEvenSurface(framesOf(rig, camera::Subject::EvenSurface, {}, framesToAverage, stop));
}

void takeDark(Rig& rig, CalibrationDraft& draft, const std::stop_token& stop) {
    draft.setDark(framesOf(rig, camera::Subject::LensCap, {}, framesToAverage, stop));
}

Calibration calibrationOf(Rig& rig, const CalibrationDraft& draft) {
    Calibration calibration = draft.finished();
    calibration.camera = rig.cameraRequest().address;
    calibration.simulated = rig.camera().description().simulated;
    if (rig.stage() != nullptr) {
        calibration.part = rig.specification()->part.number;
    }
    return calibration;
}

Calibration calibrateSimulator(Rig& rig) {
    if (rig.stage() == nullptr) {
        throw Refusal(
            phrase("only the simulated camera can lay down its own target. Use the Bench screen, or give pictures"));
    }
    CalibrationDraft draft;
    takeTarget(rig, {}, draft);
    takeEvenSurface(rig, draft);
    takeDark(rig, draft);
    return calibrationOf(rig, draft);
}

} // namespace lotgate::bench
