#pragma once

#include "app/bench/cycle/cycle.h"

namespace lotgate::bench {

/// What the camera's part of a cycle gives.
struct Capture {
    /// With the sensor's faults taken out.
    std::vector<vision::Frame> frames;
    vision::Measurement measurement;
    /// By frame: the PNG files of those that are likely to be kept, made while the camera was still busy.
    std::map<int, std::shared_ptr<const std::string>> encoded;
    /// Absent with a camera that gives no burst.
    std::optional<double> flicker;
};

/// Shows, photographs and measures each pattern of a powered module, and switches it off. Adds to the times.
/// If a frame cannot be measured it goes through them once more, with more time for each to appear.
Capture capture(Rig& rig, const Conditions& conditions, const std::stop_token& stop,
                const std::function<void(const CycleStep&)>& report, CycleTimes& times);

/// The checks, each pattern, the burst, and the rest of the measuring.
int stepsOfCycle(DisplayKind kind);

} // namespace lotgate::bench
