#pragma once

#include "app/bench/calibration.h"
#include "app/bench/cycle/watch.h"

/// The steps of calibrating a live camera. On the simulator each lays down what a person would.
namespace lotgate::bench {

/// Each adds to the draft only if what it took is usable. It throws Refusal if not, and as a Watch does.
void takeTarget(Rig& rig, const vision::Target& target, CalibrationDraft& draft, const std::stop_token& stop = {});
void takeEvenSurface(Rig& rig, CalibrationDraft& draft, const std::stop_token& stop = {});
void takeDark(Rig& rig, CalibrationDraft& draft, const std::stop_token& stop = {});

/// For the rig's camera, and for every part. The simulator's sensor is cut to its part, so there it is for that one.
Calibration calibrationOf(Rig& rig, const CalibrationDraft& draft);

/// All three steps, with the usual dot target, for the rig's part. Throws Refusal unless the camera is the simulator.
Calibration calibrateSimulator(Rig& rig);

} // namespace lotgate::bench
