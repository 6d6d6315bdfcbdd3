#pragma once

#include "tests/inspection/vision/render/camera.h"

#include <string>

namespace lotgate::test {

/// Measurements set against what was drawn. Points under 0.10 mm are not counted. Lengths are in millimetres.
struct Tally {
    int units = 0;
    int counted = 0;
    std::vector<std::string> missed;
    std::vector<std::string> falseCalls;
    std::vector<double> diameterErrors;
    std::vector<double> diameterUncertainties;
    std::vector<double> lineLengthErrors;
    /// Of lines at least four pixels wide.
    std::vector<double> lineWidthErrors;
    /// Lengths, widths and diameters that were stated, and those whose uncertainty held the truth.
    int stated = 0;
    int covered = 0;

    /// Scatters defects on the unit, photographs it with a harsh camera, measures it and counts the result.
    void tryUnit(Unit unit, double mmPerPixel, int seed, int spots = 10);

    void add(const Unit& unit, const Camera& camera, const vision::Measurement& measurement);

    double coverage() const { return static_cast<double>(covered) / stated; }
};

/// The value that `share` of the values do not exceed. Infinite if there are none.
double percentile(std::vector<double> values, double share);

} // namespace lotgate::test
