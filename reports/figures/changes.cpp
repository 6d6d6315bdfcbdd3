#include "reports/figures/changes.h"

#include "inspection/core/phrase.h"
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
            const std::string counts = phrase("%1 of %L2, against %3 of %4", groupedText(is.count),
                                              groupedCount(is.of, "unit"), groupedText(was.count), groupedText(was.of));
            found.emplace_back(chance, is.value() > was.value()
                                           ? phrase("“%L1” became more common: %L2.", title, counts)
                                           : phrase("“%L1” became less common: %L2.", title, counts));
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
        return phrase("%L1 is unchanged at %2.", figure, is);
    }
    if (chance < significance) {
        return higher ? phrase("%L1 rose from %2 to %3.", figure, was, is)
                      : phrase("%L1 fell from %2 to %3.", figure, was, is);
    }
    return phrase("%L1 is %2 against %3 before, a difference that chance could explain.", figure, is, was);
}

} // namespace

std::vector<std::string> changesSince(const Supply& now, const Supply& before,
                                      const std::optional<Period>& periodBefore) {
    if (!periodBefore) {
        return {fixedPhrase("There is no period before this one to compare with.")};
    }
    if (now.lots.size() < lotsToCompare || before.lots.size() < lotsToCompare) {
        return {phrase("Too few lots to compare: %1 in this period and %2 in the one before, %L3. Each needs %4.",
                       groupedText(std::ssize(now.lots)), groupedText(std::ssize(before.lots)),
                       periodText(*periodBefore), lotsToCompare)};
    }
    const SupplyTotals is = totalsOf(now.lots);
    const SupplyTotals was = totalsOf(before.lots);
    std::vector<std::string> sentences{
        phrase("The period before, %L1, had %L2.", periodText(*periodBefore), groupedCount(was.lots, "lot")),
        changeSentence("DPPM", groupedText(dppmOf(is)->value), groupedText(dppmOf(was)->value),
                       dppmOf(is)->value > dppmOf(was)->value,
                       chanceAcrossLots(defectiveByLot(now), defectiveByLot(before))),
        changeSentence(fixedPhrase("The acceptance rate"), acceptanceOf(is)->text() + " %",
                       acceptanceOf(was)->text() + " %", acceptanceOf(is)->value() > acceptanceOf(was)->value(),
                       fisherChance({is.rejected, is.lots}, {was.rejected, was.lots}))};
    std::ranges::move(changesByCriterion(now, before), std::back_inserter(sentences));
    return sentences;
}

} // namespace lotgate
