#include "reports/figures/changes.h"

#include "reports/figures/numbers.h"
#include "reports/figures/period.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr std::size_t lotsToCompare = 5;
constexpr std::size_t mostCriteriaNamed = 3;
constexpr double significance = 0.05;

using UnitsByLot = std::map<LotId, std::int64_t>;

std::vector<Proportion> defectiveByLot(const Supply& supply) {
    std::vector<Proportion> samples;
    samples.reserve(supply.lots.size());
    for (const DecidedLot& lot : supply.lots) {
        samples.push_back({lot.defective, lot.inspected});
    }
    return samples;
}

std::vector<Proportion> breakingByLot(const Supply& supply, const UnitsByLot& breaking) {
    std::vector<Proportion> samples;
    samples.reserve(supply.lots.size());
    for (const DecidedLot& lot : supply.lots) {
        const auto found = breaking.find(lot.id);
        samples.push_back({found == breaking.end() ? 0 : found->second, lot.inspected});
    }
    return samples;
}

std::vector<std::string> changesByCriterion(const Supply& now, const Supply& before) {
    // No lot is in both periods, so one map serves the two.
    std::map<std::string, UnitsByLot> byTitle;
    for (const Supply* const supply : {&now, &before}) {
        for (const BrokenLimit& broken : supply->brokenLimits) {
            ++byTitle[broken.title][broken.where.lot];
        }
    }
    std::vector<std::pair<double, std::string>> found;
    for (const auto& [title, breaking] : byTitle) {
        const auto later = breakingByLot(now, breaking);
        const auto earlier = breakingByLot(before, breaking);
        // Among many criteria one would pass by chance, so each gets only its share of the risk.
        if (const double chance = chanceAcrossLots(later, earlier);
            chance < significance / static_cast<double>(byTitle.size())) {
            const Proportion is = sumOf(later);
            const Proportion was = sumOf(earlier);
            found.emplace_back(chance, "“" + title + "” became " + (is.value() > was.value() ? "more" : "less") +
                                           " common: " + groupedText(is.count) + " of " + groupedCount(is.of, "unit") +
                                           ", against " + groupedText(was.count) + " of " + groupedText(was.of) + ".");
        }
    }
    std::ranges::sort(found);
    found.resize(std::min(found.size(), mostCriteriaNamed));
    std::vector<std::string> sentences(found.size());
    std::ranges::transform(found, sentences.begin(), [](const auto& each) { return each.second; });
    return sentences;
}

std::string changeSentence(const std::string& figure, const std::string& is, const std::string& was, bool higher,
                           double chance) {
    if (is == was) {
        return figure + " is unchanged at " + is + ".";
    }
    return chance < significance
               ? figure + (higher ? " rose from " : " fell from ") + was + " to " + is + "."
               : figure + " is " + is + " against " + was + " before, a difference that chance could explain.";
}

} // namespace

std::vector<std::string> changesSince(const Supply& now, const Supply& before,
                                      const std::optional<Period>& periodBefore) {
    if (!periodBefore) {
        return {"There is no period before this one to compare with."};
    }
    if (now.lots.size() < lotsToCompare || before.lots.size() < lotsToCompare) {
        return {"Too few lots to compare: " + groupedText(std::ssize(now.lots)) + " in this period and " +
                groupedText(std::ssize(before.lots)) + " in the one before, " + periodText(*periodBefore) +
                ". Each needs " + std::to_string(lotsToCompare) + "."};
    }
    const SupplyTotals is = totalsOf(now.lots);
    const SupplyTotals was = totalsOf(before.lots);
    std::vector<std::string> sentences{
        "The period before, " + periodText(*periodBefore) + ", had " + groupedCount(was.lots, "lot") + ".",
        changeSentence("DPPM", groupedText(dppmOf(is)->value), groupedText(dppmOf(was)->value),
                       dppmOf(is)->value > dppmOf(was)->value,
                       chanceAcrossLots(defectiveByLot(now), defectiveByLot(before))),
        changeSentence("The acceptance rate", acceptanceOf(is)->text() + " %", acceptanceOf(was)->text() + " %",
                       acceptanceOf(is)->value() > acceptanceOf(was)->value(),
                       fisherChance({is.rejected, is.lots}, {was.rejected, was.lots}))};
    std::ranges::move(changesByCriterion(now, before), std::back_inserter(sentences));
    return sentences;
}

} // namespace lotgate
