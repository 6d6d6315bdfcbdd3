#pragma once

#include "reports/figures/statistics.h"

#include <string_view>

namespace lotgate {

enum class Signal { None, AboveLimit, BelowLimit, RunAboveCentre };

/// "", "above the limit", "below the limit", "run above the centre".
std::string_view nameOf(Signal signal);

/// All are fractions defective. The limits lie three sigma from the centre, within 0 and 1.
struct ChartedLot {
    double value = 0;
    double lower = 0;
    double upper = 0;
    Signal signal = Signal::None;
};

struct PChart {
    static constexpr int lotsInRun = 9;

    double centre = 0;
    /// The lots' spread as a multiple of the binomial, from the moving ranges of their z values.
    /// Absent with one lot, and where no unit or every unit is defective.
    std::optional<double> sigmaZ;
    /// The lots vary more than binomially, so the limits are widened by sigmaZ: Laney's p' chart.
    bool laney = false;
    /// Half of the lots or more expect under half a defective, so that a single one can pass the limit by chance.
    bool sparse = false;
    std::vector<ChartedLot> lots;
};

/// The samples are in order of time, and none is empty. Laney's limits are used where sigma-z is above 1 and the
/// chi-square test finds, at 5 %, more scatter than binomial.
PChart pChartOf(const std::vector<Proportion>& samples);

} // namespace lotgate
