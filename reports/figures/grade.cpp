#include "reports/figures/grade.h"

#include "inspection/core/phrase.h"

#include <algorithm>
#include <cmath>

namespace lotgate {
namespace {

char letterFor(double score) {
    for (const auto& [least, letter] : {std::pair{90, 'A'}, {80, 'B'}, {65, 'C'}}) {
        if (score >= least) {
            return letter;
        }
    }
    return 'D';
}

/// To one place, in whole numbers so that an exact half always rounds up.
Rounded scoreFrom(std::int64_t tenths, std::int64_t over) {
    const std::int64_t rounded = ((2 * tenths) + over) / (2 * over);
    return {static_cast<double>(rounded) / 10, 1};
}

} // namespace

Proportion timelyResponses(const std::vector<ActionRequest>& requests, const Period& period, Date today) {
    Proportion timely;
    for (const ActionRequest& request : requests) {
        if (request.lotState == LotState::Rejected && period.holds(request.receipt.received) &&
            (request.closed || request.daysOverdue(today) > 0)) {
            ++timely.of;
            timely.count += request.closed && *request.closed <= request.content.due ? 1 : 0;
        }
    }
    return timely;
}

std::optional<Grade> gradeOf(const SupplyTotals& totals, Proportion responses, const GradeWeights& weights) {
    const auto dppm = dppmOf(totals);
    if (!dppm) {
        return std::nullopt;
    }
    const std::int64_t margin = std::max<std::int64_t>(0, weights.dppmScoringZero - dppm->value);
    Grade grade{.provisional = totals.lots < Grade::lotsForFirmGrade};
    grade.parts = {{fixedPhrase("Lots accepted"),
                    phrase("%1 of %L2", groupedText(totals.accepted()), groupedCount(totals.lots, "lot")),
                    weights.acceptance, scoreFrom(1000 * totals.accepted(), totals.lots)},
                   {"DPPM",
                    phrase("%1, where 0 scores 100 and %2 scores 0", groupedText(dppm->value),
                           groupedText(weights.dppmScoringZero)),
                    weights.dppm, scoreFrom(1000 * margin, weights.dppmScoringZero)},
                   {fixedPhrase("Corrective action"),
                    responses.of == 0 ? fixedPhrase("None has fallen due, so it is left out")
                                      : phrase("%1 of %L2 closed in time", groupedText(responses.count),
                                               groupedCount(responses.of, "request")),
                    weights.response,
                    responses.of == 0 ? std::nullopt : std::optional(scoreFrom(1000 * responses.count, responses.of))}};
    std::int64_t tenths = 0;
    std::int64_t weight = 0;
    for (const GradePart& part : grade.parts) {
        if (part.score) {
            tenths += part.weight * std::llround(10 * part.score->value());
            weight += part.weight;
        }
    }
    if (weight == 0) {
        return std::nullopt;
    }
    grade.score = scoreFrom(tenths, weight);
    grade.letter = letterFor(grade.score.value());
    return grade;
}

std::vector<std::string> Ranking::simulatedSuppliers() const {
    std::vector<std::string> names;
    for (const RankedSupplier& each : suppliers) {
        if (each.totals.simulatedLots > 0) {
            names.push_back(each.name);
        }
    }
    return names;
}

Ranking rankingFrom(const Period& period, std::vector<RankedSupplier> suppliers) {
    const auto scoreOf = [](const RankedSupplier& supplier) {
        return supplier.grade ? supplier.grade->score.value() : -1;
    };
    std::ranges::stable_sort(suppliers, std::greater{}, scoreOf);
    for (std::size_t index = 0; index < suppliers.size() && suppliers[index].grade; ++index) {
        const bool tied = index > 0 && scoreOf(suppliers[index]) == scoreOf(suppliers[index - 1]);
        suppliers[index].rank = tied ? suppliers[index - 1].rank : static_cast<int>(index + 1);
    }
    return {period, std::move(suppliers)};
}

} // namespace lotgate
