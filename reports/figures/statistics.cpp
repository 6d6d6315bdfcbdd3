#include "reports/figures/statistics.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>

namespace lotgate {
namespace {

using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

double logOfChoices(std::int64_t all, std::int64_t chosen) {
    const auto logFactorial = [](std::int64_t count) { return std::lgamma(static_cast<double>(count + 1)); };
    return logFactorial(all) - logFactorial(chosen) - logFactorial(all - chosen);
}

} // namespace

std::optional<double> Proportion::value() const {
    return of == 0 ? std::nullopt : std::optional(static_cast<double>(count) / static_cast<double>(of));
}

Proportion sumOf(const std::vector<Proportion>& samples) {
    Proportion sum;
    for (const Proportion& sample : samples) {
        sum.count += sample.count;
        sum.of += sample.of;
    }
    return sum;
}

std::optional<Interval> exactInterval(Proportion proportion) {
    if (proportion.of == 0) {
        return std::nullopt;
    }
    const auto found = static_cast<double>(proportion.count);
    const auto others = static_cast<double>(proportion.of - proportion.count);
    return Interval{found == 0 ? 0 : boost::math::ibeta_inv(found, others + 1, 0.025, InDoubles()),
                    others == 0 ? 1 : boost::math::ibeta_inv(found + 1, others, 0.975, InDoubles())};
}

double fisherChance(Proportion first, Proportion second) {
    const std::int64_t found = first.count + second.count;
    const double logOfAll = logOfChoices(first.of + second.of, found);
    const auto chanceOf = [&](std::int64_t inFirst) {
        return std::exp(logOfChoices(first.of, inFirst) + logOfChoices(second.of, found - inFirst) - logOfAll);
    };
    // Tables that are equally likely must not be told apart by rounding.
    const double threshold = chanceOf(first.count) * (1 + 1e-6);
    double sum = 0;
    for (std::int64_t inFirst = std::max<std::int64_t>(0, found - second.of); inFirst <= std::min(found, first.of);
         ++inFirst) {
        const double chance = chanceOf(inFirst);
        sum += chance <= threshold ? chance : 0;
    }
    return std::min(1.0, sum);
}

double Scatter::chance() const {
    return freedom == 0 ? 1 : boost::math::gamma_q(static_cast<double>(freedom) / 2, chiSquare / 2, InDoubles());
}

Scatter scatterOf(const std::vector<Proportion>& samples) {
    const double rate = sumOf(samples).value().value_or(0);
    if (rate == 0 || rate == 1) {
        return {};
    }
    Scatter scatter{.freedom = std::ssize(samples) - 1};
    for (const Proportion& sample : samples) {
        const double expected = rate * static_cast<double>(sample.of);
        const double excess = static_cast<double>(sample.count) - expected;
        scatter.chiSquare += excess * excess / (expected * (1 - rate));
    }
    return scatter;
}

double chanceAcrossLots(const std::vector<Proportion>& first, const std::vector<Proportion>& second) {
    double inflation = 1;
    for (const Scatter& scatter : {scatterOf(first), scatterOf(second)}) {
        if (scatter.freedom > 0) {
            inflation = std::max(inflation, scatter.chiSquare / static_cast<double>(scatter.freedom));
        }
    }
    const auto effective = [&](Proportion sum) {
        return Proportion{std::llround(static_cast<double>(sum.count) / inflation),
                          std::llround(static_cast<double>(sum.of) / inflation)};
    };
    return fisherChance(effective(sumOf(first)), effective(sumOf(second)));
}

} // namespace lotgate
