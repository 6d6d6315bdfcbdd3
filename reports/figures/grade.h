#pragma once

#include "inspection/lot/corrective_action.h"
#include "reports/figures/numbers.h"

namespace lotgate {

/// The weights count in proportion to each other.
struct GradeWeights {
    int acceptance = 50;
    int dppm = 35;
    int response = 15;
    /// The DPPM score falls in a straight line from 100 at none to 0 at this.
    int dppmScoringZero = 50'000;

    bool operator==(const GradeWeights&) const = default;
};

/// Of the requests on rejected lots of the period that are closed or overdue, those that were closed by their due date.
Proportion timelyResponses(const std::vector<ActionRequest>& requests, const Period& period, Date today);

struct GradePart {
    std::string title;
    /// What was scored, in words.
    std::string basis;
    int weight = 0;
    /// From 0 to 100. If there is nothing to score it is absent, and the other parts share its weight.
    std::optional<Rounded> score;
};

struct Grade {
    static constexpr int lotsForFirmGrade = 5;

    /// The weighted mean of the parts as they are printed.
    Rounded score{0, 1};
    /// A from 90, B from 80, C from 65, and otherwise D.
    char letter = 'D';
    /// It rests on fewer than lotsForFirmGrade lots.
    bool provisional = false;
    std::vector<GradePart> parts;
};

/// Absent if no lot was decided.
std::optional<Grade> gradeOf(const SupplyTotals& totals, Proportion responses, const GradeWeights& weights);

struct RankedSupplier {
    std::string name;
    SupplyTotals totals;
    std::optional<Grade> grade;
    /// Equal scores share a rank. Absent without a grade.
    std::optional<int> rank;
    /// Whatever the date of their lots.
    int overdueRequests = 0;
};

struct Ranking {
    Period period;
    /// Best first, and those without a grade last.
    std::vector<RankedSupplier> suppliers;

    /// The names of those with a simulated lot in the period.
    std::vector<std::string> simulatedSuppliers() const;
    bool restsOnSimulation() const { return !simulatedSuppliers().empty(); }
};

/// Orders the suppliers and gives them their ranks.
Ranking rankingFrom(const Period& period, std::vector<RankedSupplier> suppliers);

} // namespace lotgate
