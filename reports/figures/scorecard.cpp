#include "reports/figures/scorecard.h"

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "reports/figures/changes.h"
#include "reports/figures/period.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr std::size_t leastSwitchesKept = 3;
constexpr std::chrono::months longestPaddedTrend{36};

template <typename Item, typename PartOf>
std::vector<Item> thoseOfPart(const std::vector<Item>& items, const std::string& part, PartOf partOf) {
    std::vector<Item> kept;
    std::ranges::copy_if(items, std::back_inserter(kept),
                         [&](const Item& item) { return part.empty() || std::invoke(partOf, item) == part; });
    return kept;
}

Supply supplyOfPart(const Supply& supply, const std::string& part) {
    return {thoseOfPart(supply.lots, part, &DecidedLot::part), thoseOfPart(supply.classes, part, &ClassTotal::part),
            thoseOfPart(supply.brokenLimits, part, &BrokenLimit::part),
            thoseOfPart(supply.findings, part,
                        [](const SeenFinding& seen) -> const std::string& { return seen.specification->part.number; })};
}

/// The period's months up to today, unless it is so long that empty ones would crowd out the lots.
std::vector<MonthFigures> monthsOf(const std::vector<DecidedLot>& lots, const Period& period, Date today) {
    if (lots.empty()) {
        return {};
    }
    const auto monthOf = [](Date date) { return date.year() / date.month(); };
    auto first = monthOf(period.from.value_or(lots.front().received));
    auto last = monthOf(std::max(lots.back().received, std::min(today, period.to.value_or(lots.back().received))));
    if (last - first >= longestPaddedTrend) {
        first = monthOf(lots.front().received);
        last = monthOf(lots.back().received);
    }
    std::vector<MonthFigures> months;
    for (auto month = first; month <= last; month += std::chrono::months(1)) {
        months.push_back({month});
    }
    for (const DecidedLot& lot : lots) {
        MonthFigures& month = months.at((monthOf(lot.received) - first).count());
        addLot(month.totals, lot);
        month.lots.push_back({lot.id});
    }
    return months;
}

void workOut(ClassAverage& average) {
    using enum ClassAverage::Against;
    const auto interval = exactInterval(average.defectives);
    if (!interval) {
        return;
    }
    const double percent = *Proportion{100 * average.defectives.count, average.defectives.of}.value();
    const double aql = aql::percentOf(average.defectClass.aql);
    average.percent = Rounded(percent, 3);
    average.low = Rounded(100 * interval->low, 3);
    average.high = Rounded(100 * interval->high, 3);
    average.against = percent <= aql ? Within : AboveByChance;
    if (100 * interval->low > aql) {
        average.against = Above;
    }
}

/// Today's classes, and after them any that a revision has since dropped or given another AQL.
std::vector<ClassAverage> averagesOf(const std::vector<ClassTotal>& totals,
                                     const std::vector<PartStanding>& standings) {
    std::vector<ClassAverage> averages;
    for (const PartStanding& standing : standings) {
        for (const ClassState& state : standing.states) {
            averages.push_back({standing.part, state.defectClass});
        }
    }
    for (const ClassTotal& total : totals) {
        auto average = std::ranges::find_if(averages, [&](const ClassAverage& each) {
            return each.part == total.part && each.defectClass.id == total.defectClass.id &&
                   each.defectClass.aql == total.defectClass.aql;
        });
        if (average == averages.end()) {
            average = averages.insert(average, {total.part, total.defectClass});
        }
        average->defectives = sumOf({average->defectives, {total.defectives, total.inspected}});
    }
    std::ranges::for_each(averages, workOut);
    std::ranges::stable_sort(averages, {}, &ClassAverage::part);
    return averages;
}

SupplyFigures figuresOf(const ScorecardFacts& facts, const std::string& part, const Supply& supply,
                        const Supply& before) {
    std::vector<Proportion> samples;
    samples.reserve(supply.lots.size());
    for (const DecidedLot& lot : supply.lots) {
        samples.push_back({lot.defective, lot.inspected});
    }
    SupplyFigures figures{.part = part,
                          .totals = totalsOf(supply.lots),
                          .concessions = std::ranges::count_if(supply.lots, &DecidedLot::usedByConcession),
                          .changes = changesSince(supply, before, periodBefore(facts.period, facts.today)),
                          .lots = supply.lots,
                          .pChart = pChartOf(samples),
                          .months = monthsOf(supply.lots, facts.period, facts.today),
                          .pareto = paretoOf(supply.brokenLimits),
                          .standings = thoseOfPart(facts.standings, part, &PartStanding::part),
                          .requests = thoseOfPart(facts.requests, part,
                                                  [](const ActionRequest& request) { return request.receipt.part; })};
    figures.classes = averagesOf(supply.classes, figures.standings);
    figures.grade =
        gradeOf(figures.totals, timelyResponses(figures.requests, facts.period, facts.today), facts.weights);

    if (!part.empty()) {
        figures.sizes = sizeSpreadsOf(supply.findings);
        figures.map = defectMapOf(supply.findings);
    }
    return figures;
}

std::string simulationIn(const ScorecardFacts& facts, const Scorecard& scorecard) {
    const SupplyTotals& totals = scorecard.all.totals;
    if (facts.fromDemo) {
        return fixedPhrase("These are the demo's made-up lots, and say nothing of real modules.");
    }
    if (totals.simulatedLots > 0) {
        return phrase(
            "A simulated bench had a part in %1 of the period's %L2. What it found says nothing of real modules.",
            groupedText(totals.simulatedLots), groupedCount(totals.lots, "lot"));
    }
    if (facts.simulatedLotsOfAnyDate > 0) {
        return phrase(
            "No lot of the period was simulated, but the severity and any comparison rest on a history with %L1.",
            groupedCount(facts.simulatedLotsOfAnyDate, "simulated lot"));
    }
    if (std::ranges::any_of(scorecard.all.requests, &ActionRequest::simulated)) {
        return fixedPhrase("A corrective action request concerns a lot that was inspected on a simulated bench.");
    }
    return scorecard.rank && facts.ranking.restsOnSimulation()
               ? fixedPhrase("No lot of this supplier was simulated, but the rank rests on simulated lots of others.")
               : "";
}

} // namespace

PartStanding standingFrom(const Part& part, std::vector<ClassState> states, const Period& period,
                          const LotNumberSource& numbers) {
    PartStanding standing{part.number, part.title, std::move(states)};
    for (const ClassState& state : standing.states) {
        const auto& switches = state.switching.switches();
        for (std::size_t index = 0; index < switches.size(); ++index) {
            const Instant at = state.switchedAt.at(index);
            if (index + leastSwitchesKept >= switches.size() || !period.from || localDate(at) >= *period.from) {
                standing.switches.push_back(
                    {at, state.defectClass, switches[index].cause, switchText(switches[index], numbers)});
            }
        }
    }
    std::ranges::stable_sort(standing.switches, {}, &DatedSwitch::at);
    return standing;
}

Scorecard scorecardFrom(const ScorecardFacts& facts) {
    const auto& ranked = facts.ranking.suppliers;
    const RankedSupplier* const own = findBy(ranked, &RankedSupplier::name, facts.supplier);
    Scorecard scorecard{.supplier = facts.supplier,
                        .period = facts.period,
                        .today = facts.today,
                        .rank = own == nullptr ? std::nullopt : own->rank,
                        .rankedSuppliers = static_cast<int>(std::ranges::count_if(
                            ranked, [](const RankedSupplier& each) { return each.rank.has_value(); })),
                        .all = figuresOf(facts, {}, facts.supply, facts.before)};
    for (const PartStanding& standing : facts.standings) {
        scorecard.parts.push_back(figuresOf(facts, standing.part, supplyOfPart(facts.supply, standing.part),
                                            supplyOfPart(facts.before, standing.part)));
    }
    scorecard.simulation = simulationIn(facts, scorecard);
    return scorecard;
}

} // namespace lotgate
