#pragma once

#include "reports/charts/chart_spec.h"
#include "reports/figures/scorecard.h"

/// The charts of a scorecard, the same on the screen and on paper. One with nothing to show has no series.
namespace lotgate {

ChartSpec dppmTrendChart(const SupplyFigures& figures);
ChartSpec lotsTrendChart(const SupplyFigures& figures);
ChartSpec paretoChart(const SupplyFigures& figures);
ChartSpec controlChart(const SupplyFigures& figures);

/// These two are for one part. There is a chart of sizes for each table of limits, and at least one.
std::vector<ChartSpec> sizeCharts(const SupplyFigures& figures);
ChartSpec mapChart(const SupplyFigures& figures);

} // namespace lotgate
