#pragma once

#include "reports/figures/numbers.h"

/// Which defects were found, how large they were and where they lay. Each figure keeps the units behind it.
namespace lotgate {

struct ParetoBar {
    std::string title;
    /// Those that break the criterion. A unit that breaks two stands in both bars.
    std::vector<UnitOfLot> units;
    Rounded percent{0, 1};
    Rounded cumulativePercent{0, 1};
};

/// The commonest first.
std::vector<ParetoBar> paretoOf(const std::vector<BrokenLimit>& brokenLimits);

/// Sizes above `from` and up to `to`, in millimetres.
struct SizeBin {
    Decimal from;
    /// Absent on a last bin that takes all larger sizes.
    std::optional<Decimal> to;
    /// A unit stands once for each of its findings, by what became of that.
    std::map<Standing, std::vector<UnitOfLot>> units;

    std::int64_t count(Standing standing) const;
};

/// The mean diameters of the findings that one table of limits judged.
struct SizeSpread {
    std::string title;
    std::string clause;
    /// Where the table's rows meet, ascending.
    std::vector<Decimal> limits;
    /// The table's rows in words.
    std::vector<std::string> rows;
    Decimal binWidth;
    std::vector<SizeBin> bins;
};

/// For findings of one part. Those that zone B excuses from the limits are left out. If a revision moved the limits,
/// each set has a spread of its own.
std::vector<SizeSpread> sizeSpreadsOf(const std::vector<SeenFinding>& findings);

/// The findings of one standing in one square of the glass.
struct MapCell {
    /// Their mean, so that a lone finding is at its true place.
    Position position;
    Standing standing = Standing::Fails;
    std::vector<UnitOfLot> units;
};

struct DefectMap {
    Geometry geometry;
    Length cellSize;
    /// Failing ones last. Disregarded findings are no defects, and are left out.
    std::vector<MapCell> cells;
    std::int64_t unplaced = 0;
};

/// For findings of one part. Absent if there is none.
std::optional<DefectMap> defectMapOf(const std::vector<SeenFinding>& findings);

} // namespace lotgate
