#include "reports/figures/defects.h"

#include "inspection/criteria/judge/wording.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace lotgate {
namespace {

constexpr std::int64_t mostBinsToLastLimit = 16;
constexpr std::int64_t cellsAlongModule = 36;

SizeSpread emptySpread(const Specification& specification, const Criterion& table) {
    std::set<Decimal> limits;
    for (const Row& row : table.rows) {
        for (const Comparison& comparison : row.when.comparisons()) {
            const auto bound = comparison.bound.valueWith(specification.part.properties);
            if (comparison.symbol == table.meanSymbol && bound && *bound > Decimal()) {
                limits.insert(*bound);
            }
        }
    }
    SizeSpread spread{table.title, table.clause, {limits.begin(), limits.end()}};
    for (const LimitLine& line : limitLines(specification, table)) {
        spread.rows.push_back(line.when + ": " + line.allowance);
    }
    // Limits are mostly multiples of 0.05 mm, and so fall between bins.
    const std::int64_t lastLimit = limits.empty() ? Decimal::scale / 2 : limits.rbegin()->millionths();
    std::int64_t width = 25'000;
    while (lastLimit > width * mostBinsToLastLimit) {
        width *= 2;
    }
    spread.binWidth = Decimal::fromMillionths(width);
    for (std::int64_t from = 0; from < (2 * lastLimit) + width; from += width) {
        spread.bins.push_back({Decimal::fromMillionths(from), Decimal::fromMillionths(from + width)});
    }
    spread.bins.back().to.reset();
    return spread;
}

} // namespace

std::vector<ParetoBar> paretoOf(const std::vector<BrokenLimit>& brokenLimits) {
    std::map<std::string, std::vector<UnitOfLot>> byTitle;
    for (const BrokenLimit& broken : brokenLimits) {
        byTitle[broken.title].push_back(broken.where);
    }
    std::vector<ParetoBar> bars;
    bars.reserve(byTitle.size());
    for (auto& [title, units] : byTitle) {
        bars.push_back({title, std::move(units)});
    }
    std::ranges::stable_sort(bars, std::greater{}, [](const ParetoBar& bar) { return bar.units.size(); });
    const auto percentOfAll = [&](std::int64_t count) {
        return Rounded(*Proportion{100 * count, std::ssize(brokenLimits)}.value(), 1);
    };
    std::int64_t sofar = 0;
    for (ParetoBar& bar : bars) {
        sofar += std::ssize(bar.units);
        bar.percent = percentOfAll(std::ssize(bar.units));
        bar.cumulativePercent = percentOfAll(sofar);
    }
    return bars;
}

std::int64_t SizeBin::count(Standing standing) const {
    return units.contains(standing) ? std::ssize(units.at(standing)) : 0;
}

std::vector<SizeSpread> sizeSpreadsOf(const std::vector<SeenFinding>& findings) {
    std::vector<SizeSpread> spreads;
    std::map<const Criterion*, std::size_t> spreadOfTable;
    for (const SeenFinding& seen : findings) {
        const Specification& specification = *seen.specification;
        const Criterion& criterion = specification.criterion(seen.finding.criterion);
        const Criterion& table = specification.tableFor(criterion);
        const auto length = seen.finding.number(column::length);
        const auto width = seen.finding.number(column::width);
        const bool excused =
            criterion.inZoneB != InZoneB::Judge && seen.finding.zoneIn(specification.part.geometry) == Zone::B;
        if (table.meanSymbol.empty() || !length || !width || excused) {
            continue;
        }
        if (!spreadOfTable.contains(&table)) {
            SizeSpread fresh = emptySpread(specification, table);
            const auto same = std::ranges::find_if(spreads, [&](const SizeSpread& each) {
                return each.title == fresh.title && each.rows == fresh.rows && each.limits == fresh.limits;
            });
            spreadOfTable[&table] = same - spreads.begin();
            if (same == spreads.end()) {
                spreads.push_back(std::move(fresh));
            }
        }
        SizeSpread& spread = spreads[spreadOfTable[&table]];
        const std::int64_t mean = (length->millionths() + width->millionths()) / 2;
        const std::int64_t bin = std::min((mean - 1) / spread.binWidth.millionths(), std::ssize(spread.bins) - 1);
        spread.bins.at(bin).units[seen.standing].push_back(seen.where);
    }
    // A table of lines goes by length and width, and their mean says nothing.
    std::erase_if(spreads, [](const SizeSpread& each) { return each.limits.empty(); });
    return spreads;
}

std::optional<DefectMap> defectMapOf(const std::vector<SeenFinding>& findings) {
    if (findings.empty()) {
        return std::nullopt;
    }
    DefectMap map{.geometry = findings.back().specification->part.geometry};
    const Length longest = std::max(map.geometry.outline.width, map.geometry.outline.height);
    constexpr std::int64_t halfMillimetre = 500;
    map.cellSize =
        Length::fromMicrometres(((longest.micrometres() / cellsAlongModule / halfMillimetre) + 1) * halfMillimetre);
    const auto squareOf = [&](Length along) {
        return static_cast<int>(
            std::floor(static_cast<double>(along.micrometres()) / static_cast<double>(map.cellSize.micrometres())));
    };
    std::map<std::tuple<Standing, int, int>, MapCell> sums;
    for (const SeenFinding& seen : findings) {
        if (seen.standing == Standing::Disregarded) {
            continue;
        }
        if (const auto& position = seen.finding.position) {
            MapCell& sum = sums[{seen.standing, squareOf(position->y), squareOf(position->x)}];
            sum.position = {sum.position.x + position->x, sum.position.y + position->y};
            sum.standing = seen.standing;
            sum.units.push_back(seen.where);
        } else {
            ++map.unplaced;
        }
    }
    for (auto& [square, cell] : sums) {
        const auto count = static_cast<double>(cell.units.size());
        cell.position = {Length::nearest(cell.position.x.millimetres() / count),
                         Length::nearest(cell.position.y.millimetres() / count)};
        map.cells.push_back(std::move(cell));
    }
    return map;
}

} // namespace lotgate
