#pragma once

#include "inspection/core/length.h"

#include <map>
#include <optional>
#include <vector>

/// A crossed gauge study by analysis of variance, as in the AIAG manual "Measurement Systems Analysis", 4th edition.
/// Sizes are millimetres.
namespace lotgate::gauge {

constexpr std::size_t mostReadings = 10'000;

struct Reading {
    std::string defect;
    std::string appraiser;
    Decimal size;

    bool operator==(const Reading&) const = default;
};

struct Study {
    /// Each appraiser reads each defect equally often.
    std::vector<Reading> readings;
    /// The true sizes of those defects that have one, from a better instrument.
    std::map<std::string, Decimal> references;
    Length tolerance = Length::fromMicrometres(100);

    bool operator==(const Study&) const = default;
};

/// A line of the table of variance.
struct Source {
    int freedom = 0;
    double sumOfSquares = 0;
    /// Absent for repeatability itself, and where there is nothing to test against.
    std::optional<double> f;
    std::optional<double> p;

    double meanSquare() const { return freedom > 0 ? sumOfSquares / freedom : 0; }
};

struct Bias {
    double mean = 0;
    /// Half the width of its 95 % confidence interval.
    double margin = 0;
};

struct DefectSummary {
    std::string name;
    double mean = 0;
    double deviation = 0;
    std::optional<Decimal> reference;
    std::optional<Bias> bias;
};

/// The manual's bands of %GRR: under 10, up to 30, and over.
enum class Fitness { Acceptable, Marginal, Unacceptable };

struct Analysis {
    /// In the order that the readings first name them.
    std::vector<DefectSummary> defects;
    std::vector<std::string> appraisers;
    int trials = 0;

    Source ofDefects;
    Source ofAppraisers;
    Source ofInteraction;
    Source ofRepeats;
    /// The interaction was not significant at 0.25, so it is counted with the repeats.
    bool pooled = false;

    /// Standard deviations. Reproducibility includes the interaction.
    double repeatability = 0;
    double reproducibility = 0;
    double grr = 0;
    double betweenDefects = 0;
    double total = 0;

    /// Six standard deviations of GRR over the tolerance.
    double percentOfTolerance = 0;
    double percentOfVariation = 0;
    int distinctCategories = 0;
    /// Over all defects that have a reference.
    std::optional<Bias> bias;
    Fitness fitness = Fitness::Unacceptable;
};

/// Throws Refusal, saying what is missing, unless there are two defects, two trials, and no gap. So it does where no
/// reading ever differs from its repeat, since a gauge that is too coarse would then look perfect.
Analysis analyse(const Study& study);

/// "acceptable", "marginal", "unacceptable".
std::string_view nameOf(Fitness fitness);

} // namespace lotgate::gauge
