#pragma once

#include "inspection/lot/severity.h"
#include "reports/figures/defects.h"
#include "reports/figures/grade.h"
#include "reports/figures/p_chart.h"

/// Every figure of a supplier's scorecard, as plain values. The screen and the files only show them.
namespace lotgate {

struct MonthFigures {
    std::chrono::year_month month{};
    SupplyTotals totals;
    std::vector<UnitOfLot> lots;
};

/// The process average of one class, in percent defective.
struct ClassAverage {
    enum class Against { NoData, Within, AboveByChance, Above };

    std::string part;
    DefectClass defectClass;
    Proportion defectives;
    std::optional<Rounded> percent;
    std::optional<Rounded> low;
    std::optional<Rounded> high;
    /// Above the AQL only if the whole 95 % interval is.
    Against against = Against::NoData;
};

struct DatedSwitch {
    Instant at;
    DefectClass defectClass;
    aql::Cause cause = aql::Cause::TwoOfFiveRejected;
    std::string explanation;
};

/// A part as it stands today, whatever the period.
struct PartStanding {
    std::string part;
    std::string title;
    std::vector<ClassState> states;
    /// Oldest first.
    std::vector<DatedSwitch> switches;
};

/// Keeps the switches since the start of the period, and at least the last three of each class.
PartStanding standingFrom(const Part& part, std::vector<ClassState> states, const Period& period,
                          const LotNumberSource& numbers);

/// For one part, or for all of a supplier's.
struct SupplyFigures {
    /// Empty for all.
    std::string part;
    SupplyTotals totals;
    std::int64_t concessions = 0;
    std::optional<Grade> grade;
    std::vector<std::string> changes;
    std::vector<DecidedLot> lots;
    /// One point for each of the lots.
    PChart pChart;
    /// Without a gap; empty if there is no lot.
    std::vector<MonthFigures> months;
    std::vector<ParetoBar> pareto;
    std::vector<ClassAverage> classes;
    std::vector<PartStanding> standings;
    /// Those that are open, and those on lots of the period.
    std::vector<ActionRequest> requests;
    /// Parts differ in limits and shape, so only a single part has these two.
    std::vector<SizeSpread> sizes;
    std::optional<DefectMap> map;
};

struct Scorecard {
    std::string supplier;
    Period period;
    Date today{};
    /// Among those with a grade in the period. The others are never named, since the supplier reads this.
    std::optional<int> rank;
    int rankedSuppliers = 0;
    SupplyFigures all;
    std::vector<SupplyFigures> parts;
    /// Which figures rest on a simulator; empty if none does.
    std::string simulation;
};

struct ScorecardFacts {
    std::string supplier;
    Period period;
    Date today{};
    GradeWeights weights;
    Supply supply;
    /// Of periodBefore().
    Supply before;
    /// One for each part that the supplier has delivered.
    std::vector<PartStanding> standings;
    /// Those that are open, and those on lots of the period.
    std::vector<ActionRequest> requests;
    Ranking ranking;
    std::int64_t simulatedLotsOfAnyDate = 0;
    bool fromDemo = false;
};

Scorecard scorecardFrom(const ScorecardFacts& facts);

} // namespace lotgate
