#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace lotgate {

struct Proportion {
    std::int64_t count = 0;
    std::int64_t of = 0;

    /// Absent for 0 of 0, which is no data and never zero.
    std::optional<double> value() const;
};

Proportion sumOf(const std::vector<Proportion>& samples);

struct Interval {
    double low = 0;
    double high = 0;
};

/// Clopper and Pearson's exact 95 % interval, as fractions. Absent for 0 of 0.
std::optional<Interval> exactInterval(Proportion proportion);

/// Fisher's exact test: the chance, if the two shared one rate, of a table no more likely than theirs.
double fisherChance(Proportion first, Proportion second);

/// Pearson's chi-square of samples about their common rate.
struct Scatter {
    double chiSquare = 0;
    std::int64_t freedom = 0;

    /// The chance that binomial samples would scatter at least as much.
    double chance() const;
};

Scatter scatterOf(const std::vector<Proportion>& samples);

/// As fisherChance, for units that come in lots. Where lots vary more than binomially their units say less, so the
/// counts are first divided by the ratio of chi-square to its degrees of freedom. One bad lot is then no trend.
double chanceAcrossLots(const std::vector<Proportion>& first, const std::vector<Proportion>& second);

} // namespace lotgate
