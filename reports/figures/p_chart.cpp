#include "reports/figures/p_chart.h"

#include "inspection/core/phrase.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lotgate {
namespace {

/// d2 for ranges of two values, to the digits that the tables and Laney use.
constexpr double meanRangeOfTwo = 1.128;

double binomialSigma(double centre, Proportion sample) {
    return std::sqrt(centre * (1 - centre) / static_cast<double>(sample.of));
}

std::optional<double> sigmaZOf(const std::vector<Proportion>& samples, double centre) {
    if (samples.size() < 2 || centre == 0 || centre == 1) {
        return std::nullopt;
    }
    const auto z = [&](Proportion sample) { return (*sample.value() - centre) / binomialSigma(centre, sample); };
    double ranges = 0;
    for (std::size_t index = 1; index < samples.size(); ++index) {
        ranges += std::abs(z(samples[index]) - z(samples[index - 1]));
    }
    return ranges / static_cast<double>(samples.size() - 1) / meanRangeOfTwo;
}

} // namespace

std::string_view nameOf(Signal signal) {
    static constexpr std::array names{"", fixedPhrase("above the limit"), fixedPhrase("below the limit"),
                                      fixedPhrase("run above the centre")};
    return names.at(static_cast<std::size_t>(signal));
}

// A run below the centre is no signal: most good lots have no defective at all, and so lie there.
PChart pChartOf(const std::vector<Proportion>& samples) {
    PChart chart{.centre = sumOf(samples).value().value_or(0)};
    chart.sigmaZ = sigmaZOf(samples, chart.centre);
    chart.laney = chart.sigmaZ > 1.0 && scatterOf(samples).chance() < 0.05;
    int run = 0;
    std::size_t sparseLots = 0;
    for (const Proportion& sample : samples) {
        const double reach = 3 * binomialSigma(chart.centre, sample) * (chart.laney ? *chart.sigmaZ : 1);
        ChartedLot lot{*sample.value(), std::max(0.0, chart.centre - reach), std::min(1.0, chart.centre + reach)};
        run = lot.value > chart.centre ? run + 1 : 0;
        if (lot.value > lot.upper) {
            lot.signal = Signal::AboveLimit;
        } else if (lot.value < lot.lower) {
            lot.signal = Signal::BelowLimit;
        } else if (run >= PChart::lotsInRun) {
            lot.signal = Signal::RunAboveCentre;
        }
        sparseLots += chart.centre * static_cast<double>(sample.of) < 0.5 ? 1 : 0;
        chart.lots.push_back(lot);
    }
    chart.sparse = chart.centre > 0 && 2 * sparseLots >= samples.size();
    return chart;
}

} // namespace lotgate
