#include "reports/supplier/scorecard_charts.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/palette.h"
#include "reports/figures/period.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lotgate {
namespace {

using enum ChartSeries::Kind;

constexpr std::size_t mostLotsCharted = 500;
constexpr std::size_t mostParetoBars = 10;
constexpr QColor quietBar{0xA9, 0xB4, 0xC1};
constexpr QColor allowedMark{0xE0, 0xA0, 0x30};
constexpr QColor crowdedLimit{0xF0, 0xD8, 0xA8};
constexpr const char* noLotsCaption = fixedPhrase("No data: no lot was decided in this period.");

/// 1, 2 or 5 times a power of ten, giving at most that many divisions.
double roundStep(double range, int divisions) {
    const double power = std::pow(10, std::floor(std::log10(range / divisions)));
    for (const double multiple : {1, 2, 5}) {
        if (range / (multiple * power) <= divisions) {
            return multiple * power;
        }
    }
    return 10 * power;
}

/// From 0 to a round number above the value, with a little room so that a point on 0 is whole.
ChartAxis amountAxis(const std::string& title, double largest, double leastStep, bool hasPoints = false) {
    const double step = std::max(leastStep, roundStep(std::max(largest, leastStep), 5));
    const int steps = std::max(1, static_cast<int>(std::ceil((largest / step) - 1e-9)));
    const double room = hasPoints ? 0.04 * step * steps : 0;
    ChartAxis axis{.title = title, .least = -room, .most = (step * steps) + room, .grid = true};
    for (int index = 0; index <= steps; ++index) {
        axis.ticks.push_back(
            {index * step, step >= 1 ? groupedText(std::llround(index * step)) : Rounded(index * step, 1).text()});
    }
    return axis;
}

/// Items stand at 0, 1, 2 and so on. The last is always named.
ChartAxis itemAxis(std::size_t count, std::size_t mostNamed, const std::function<std::string(std::size_t)>& name) {
    const double room = std::max({0.6, 0.02 * static_cast<double>(count), (5 - static_cast<double>(count)) / 2});
    ChartAxis axis{.least = -room, .most = static_cast<double>(count - 1) + room};
    const std::size_t step = (count + mostNamed - 1) / mostNamed;
    for (std::size_t index = (count - 1) % step; index < count; index += step) {
        axis.ticks.push_back({static_cast<double>(index), name(index)});
    }
    return axis;
}

ChartAxis monthAxis(const std::vector<MonthFigures>& months) {
    return itemAxis(months.size(), 4, [&](std::size_t index) { return monthText(months[index].month); });
}

ChartSeries barSeries(const std::string& name, QColor colour, const QRectF& area) {
    return {Bar, name, colour,
            area.isEmpty() ? std::vector<QPointF>{} : std::vector{area.topLeft(), area.bottomRight()}};
}

std::string controlCaption(const PChart& chart) {
    const std::string sigmaZ = chart.sigmaZ ? Rounded(*chart.sigmaZ, 4).text() : "";
    std::vector<std::string> sentences;
    if (chart.laney) {
        sentences.push_back(
            phrase("The lots vary more than binomially (sigma-z %1), so the limits are Laney's.", sigmaZ));
    } else {
        sentences.push_back(chart.sigmaZ ? phrase("The limits are binomial, at three sigma (sigma-z %1).", sigmaZ)
                                         : phrase("The limits are binomial, at three sigma."));
    }
    sentences.push_back(phrase("A signal is a lot outside them, or the ninth or later of a run above the mean."));
    if (chart.lots.size() < 20) {
        sentences.push_back(phrase("With fewer than 20 lots the limits are rough."));
    }
    if (chart.sparse) {
        sentences.push_back(phrase("The samples are small for this rate, so one defective can give a false signal."));
    }
    if (chart.lots.size() > mostLotsCharted) {
        sentences.push_back(phrase("The last %1 of %L2 are drawn; the limits rest on all.", mostLotsCharted,
                                   groupedCount(std::ssize(chart.lots), "lot")));
    }
    return joined(sentences, " ");
}

QColor colourOfStanding(Standing standing) {
    return std::array{quietBar, allowedMark, palette::bad}.at(static_cast<std::size_t>(standing));
}

ChartSpec sizeChart(const SizeSpread& spread) {
    ChartSpec chart{phrase("Sizes: %L1", spread.title),
                    phrase("Clause %L1, on one unit. %L2. A bar takes the sizes above its left edge and up to its "
                           "right. Zone B is left out where the limits do not hold there.",
                           spread.clause, joined(spread.rows, "; "))};
    const double width = spread.binWidth.toDouble();
    const std::size_t binsInTick = spread.bins.size() > 18 ? 4 : 2;
    double tallest = 0;
    for (const Standing standing : {Standing::Disregarded, Standing::Allowed, Standing::Fails}) {
        for (const SizeBin& bin : spread.bins) {
            double below = 0;
            for (const auto& [other, units] : bin.units) {
                below += other < standing ? static_cast<double>(units.size()) : 0;
            }
            const QRectF area(bin.from.toDouble() + (0.06 * width), below, 0.88 * width,
                              static_cast<double>(bin.count(standing)));
            chart.series.push_back(barSeries(standingText(standing), colourOfStanding(standing), area));
            tallest = std::max(tallest, area.bottom());
        }
    }
    chart.across = {fixedPhrase("Mean diameter, mm. The last bar takes all larger sizes."), 0,
                    width * static_cast<double>(spread.bins.size())};
    for (std::size_t index = 0; index < spread.bins.size(); ++index) {
        const SizeBin& bin = spread.bins[index];
        if (index % binsInTick == 0) {
            chart.across.ticks.push_back({bin.from.toDouble(), bin.from.text(2)});
        }
        std::vector<UnitOfLot> units;
        for (const auto& [standing, those] : bin.units) {
            units.insert(units.end(), those.begin(), those.end());
        }
        if (!units.empty()) {
            const std::string sizes = bin.to ? phrase("above %1 and up to %2 mm", bin.from.text(2), bin.to->text(2))
                                             : phrase("above %1 mm", bin.from.text(2));
            chart.targets.push_back({{bin.from.toDouble(), 0, width, static_cast<double>(units.size())},
                                     spread.title + ", " + sizes + ": " + groupedCount(std::ssize(units), "finding"),
                                     units});
        }
    }
    chart.up = amountAxis(fixedPhrase("Findings"), tallest, 1);
    for (const Decimal limit : spread.limits) {
        chart.series.push_back({Dashes,
                                fixedPhrase("Limits"),
                                palette::ink,
                                {{limit.toDouble(), 0}, {limit.toDouble(), chart.up.most}},
                                1.2});
    }
    return chart;
}

ChartSeries outlineSeries(const std::string& name, QColor colour, const QRectF& box) {
    return {
        Line, name, colour, {box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft(), box.topLeft()}, 1.2};
}

/// Positions grow downwards, and a chart's values upwards, so the upright axis is given with a sign of -1.
ChartAxis glassAxis(const std::string& title, double least, double most, double step, int sign) {
    ChartAxis axis{title, least - 2, most + 2};
    for (int index = static_cast<int>(std::ceil(least / step)); index * step <= most; ++index) {
        axis.ticks.push_back({index * step, groupedText(std::llround(sign * index * step))});
    }
    return axis;
}

} // namespace

ChartSpec dppmTrendChart(const SupplyFigures& figures) {
    ChartSpec chart{fixedPhrase("DPPM by month"), noLotsCaption};
    if (figures.months.empty()) {
        return chart;
    }
    chart.caption = fixedPhrase("Each point has its 95 % interval. A month with no lot has no point.");
    chart.across = monthAxis(figures.months);
    const auto overall = static_cast<double>(dppmOf(figures.totals)->value);
    chart.series.push_back({Dashes,
                            fixedPhrase("Whole period"),
                            palette::muted,
                            {{chart.across.least, overall}, {chart.across.most, overall}},
                            1.2});
    ChartSeries points{Dots, fixedPhrase("Month"), palette::accent, {}, figures.months.size() > 24 ? 6.0 : 9.0};
    double largest = 0;
    for (std::size_t index = 0; index < figures.months.size(); ++index) {
        const MonthFigures& month = figures.months[index];
        if (const auto dppm = dppmOf(month.totals)) {
            const auto x = static_cast<double>(index);
            const auto high = static_cast<double>(dppm->high);
            const QPointF point(x, static_cast<double>(dppm->value));
            points.points.push_back(point);
            chart.series.push_back({Line, "", palette::accent, {{x, static_cast<double>(dppm->low)}, {x, high}}, 1});
            chart.targets.push_back(
                {{point, point},
                 monthText(month.month) + ": " +
                     phrase("%1 DPPM in %L2", groupedText(dppm->value), groupedCount(month.totals.lots, "lot")),
                 month.lots});
            largest = std::max(largest, high);
        }
    }
    chart.series.push_back(std::move(points));
    chart.up = amountAxis("DPPM", largest, 1, true);
    return chart;
}

ChartSpec lotsTrendChart(const SupplyFigures& figures) {
    ChartSpec chart{fixedPhrase("Lots by month"), noLotsCaption};
    if (figures.months.empty()) {
        return chart;
    }
    chart.caption = fixedPhrase("By the month in which they were received.");
    chart.across = monthAxis(figures.months);
    double largest = 0;
    for (std::size_t index = 0; index < figures.months.size(); ++index) {
        const MonthFigures& month = figures.months[index];
        const QRectF whole(static_cast<double>(index) - 0.35, 0, 0.7, static_cast<double>(month.totals.lots));
        const auto rejected = static_cast<double>(month.totals.rejected);
        chart.series.push_back(barSeries(fixedPhrase("Accepted"), quietBar, whole.adjusted(0, rejected, 0, 0)));
        chart.series.push_back(
            barSeries(fixedPhrase("Rejected"), palette::bad, {whole.left(), 0, whole.width(), rejected}));
        if (!month.lots.empty()) {
            chart.targets.push_back({whole,
                                     monthText(month.month) + ": " +
                                         phrase("%1 accepted, %2 rejected", groupedText(month.totals.accepted()),
                                                groupedText(month.totals.rejected)),
                                     month.lots});
        }
        largest = std::max(largest, whole.height());
    }
    chart.up = amountAxis(fixedPhrase("Lots"), largest, 1);
    return chart;
}

ChartSpec paretoChart(const SupplyFigures& figures) {
    ChartSpec chart{fixedPhrase("Defects by criterion"),
                    figures.lots.empty() ? noLotsCaption : fixedPhrase("No unit broke a limit.")};
    const std::vector<ParetoBar>& bars = figures.pareto;
    if (bars.empty()) {
        return chart;
    }
    const std::size_t shown = std::min(bars.size(), mostParetoBars);
    chart.caption =
        fixedPhrase("In brackets, the units that break the criterion. A unit that breaks two counts for both.");
    if (shown < bars.size()) {
        chart.caption += " " + phrase("These are the commonest %1 of %2.", shown, bars.size());
    }
    chart.across = amountAxis(fixedPhrase("Share of all defects, %"), 100, 1);
    chart.across.most += 2;
    // Room for several, so that a single bar does not fill the chart.
    chart.up = {.least = 0.4 - static_cast<double>(std::max<std::size_t>(shown, 4)), .most = 0.6};
    ChartSeries cumulative{Line, fixedPhrase("Cumulative"), palette::ink, {}, 1.2};
    for (std::size_t index = 0; index < shown; ++index) {
        const ParetoBar& bar = bars[index];
        const double y = -static_cast<double>(index);
        const QRectF area(0, y - 0.35, bar.percent.value(), 0.7);
        chart.series.push_back(barSeries(fixedPhrase("Share"), palette::accent, area));
        cumulative.points.emplace_back(bar.cumulativePercent.value(), y);
        chart.up.ticks.insert(chart.up.ticks.begin(), {y, "(" + groupedText(std::ssize(bar.units)) + ")", bar.title});
        chart.targets.push_back(
            {area, bar.title + ": " + groupedCount(std::ssize(bar.units), "unit") + ", " + bar.percent.text() + " %",
             bar.units});
    }
    chart.series.push_back(cumulative);
    chart.series.push_back({Dots, "", palette::ink, cumulative.points, 6});
    return chart;
}

ChartSpec controlChart(const SupplyFigures& figures) {
    const PChart& control = figures.pChart;
    ChartSpec chart{control.laney ? fixedPhrase("Laney p' chart by lot") : fixedPhrase("p chart by lot"),
                    noLotsCaption};
    if (control.lots.empty()) {
        return chart;
    }
    chart.caption = controlCaption(control);
    const std::size_t count = std::min(control.lots.size(), mostLotsCharted);
    const std::size_t first = control.lots.size() - count;
    chart.across = itemAxis(count, 5, [&](std::size_t index) { return isoText(figures.lots[first + index].received); });
    chart.across.title = fixedPhrase("Lots in order of receipt");
    const bool crowded = count > 120;
    ChartSeries upper{
        Line, fixedPhrase("Control limits"), crowded ? crowdedLimit : allowedMark, {}, crowded ? 0.5 : 1.4};
    ChartSeries lower = upper;
    ChartSeries ordinary{Dots, fixedPhrase("Lot"), palette::accent, {}, crowded ? 3.5 : 8};
    ChartSeries signalled{Diamonds, fixedPhrase("Signal"), palette::bad, {}, crowded ? 9.0 : 13.0};
    double largest = 0;
    for (std::size_t index = 0; index < count; ++index) {
        const DecidedLot& lot = figures.lots[first + index];
        const ChartedLot& charted = control.lots[first + index];
        const QPointF point(static_cast<double>(index), 100 * charted.value);
        for (const double x : {point.x() - 0.5, point.x() + 0.5}) {
            upper.points.emplace_back(x, 100 * charted.upper);
            lower.points.emplace_back(x, 100 * charted.lower);
        }
        (charted.signal == Signal::None ? ordinary : signalled).points.push_back(point);
        chart.targets.push_back({{point, point},
                                 phrase("Lot %1 (%2): %3 defective in %L4", lot.lotNumber, nameOf(lot.id),
                                        groupedText(lot.defective), groupedCount(lot.inspected, "unit")) +
                                     (charted.signal == Signal::None ? "" : ", " + std::string(nameOf(charted.signal))),
                                 {{lot.id}}});
        largest = std::max({largest, point.y(), 100 * charted.upper});
    }
    const double centre = 100 * control.centre;
    chart.series = {
        upper,
        lower,
        {Dashes, fixedPhrase("Mean"), palette::muted, {{chart.across.least, centre}, {chart.across.most, centre}}, 1.2},
        ordinary,
        signalled};
    chart.up = amountAxis(fixedPhrase("Defective, %"), largest == 0 ? 1 : largest, 0.1, true);
    return chart;
}

std::vector<ChartSpec> sizeCharts(const SupplyFigures& figures) {
    if (figures.sizes.empty()) {
        return {{fixedPhrase("Spot sizes"),
                 figures.lots.empty()
                     ? noLotsCaption
                     : fixedPhrase("No spot was measured, or only in zone B, where its size has no limit.")}};
    }
    std::vector<ChartSpec> charts(figures.sizes.size());
    std::ranges::transform(figures.sizes, charts.begin(), sizeChart);
    return charts;
}

ChartSpec mapChart(const SupplyFigures& figures) {
    ChartSpec chart{.title = fixedPhrase("Where defects fall"), .caption = noLotsCaption, .toScale = true};
    if (!figures.map || figures.map->cells.empty()) {
        chart.caption = figures.lots.empty() ? chart.caption : fixedPhrase("No defect was recorded with a position.");
        return chart;
    }
    const DefectMap& map = *figures.map;
    const QRectF zoneA(0, -map.geometry.zoneA.height.millimetres(), map.geometry.zoneA.width.millimetres(),
                       map.geometry.zoneA.height.millimetres());
    QRectF outline(0, 0, map.geometry.outline.width.millimetres(), map.geometry.outline.height.millimetres());
    outline.moveCenter(zoneA.center());
    chart.series = {outlineSeries(fixedPhrase("Module"), quietBar, outline),
                    outlineSeries(fixedPhrase("Zone A"), palette::ink, zoneA)};
    const std::size_t fullest =
        std::ranges::max(map.cells, {}, [](const MapCell& cell) { return cell.units.size(); }).units.size();
    std::map<std::pair<Standing, int>, std::vector<QPointF>> bySize;
    QRectF all = outline;
    for (const MapCell& cell : map.cells) {
        const QPointF point(cell.position.x.millimetres(), -cell.position.y.millimetres());
        const double share =
            static_cast<double>(cell.units.size()) / static_cast<double>(std::max<std::size_t>(fullest, 4));
        bySize[{cell.standing, static_cast<int>(std::lround(std::max(4.0, 15 * std::sqrt(share))))}].push_back(point);
        all |= QRectF(point, QSizeF(0.1, 0.1));
        chart.targets.push_back({{point, point},
                                 standingText(cell.standing) + ": " +
                                     phrase("%L1 around x %2, y %3 mm", groupedCount(std::ssize(cell.units), "finding"),
                                            cell.position.x.text(), cell.position.y.text()),
                                 cell.units});
    }
    for (const auto& [kind, points] : bySize) {
        const auto& [standing, size] = kind;
        chart.series.push_back({standing == Standing::Fails ? Diamonds : Dots, standingText(standing),
                                colourOfStanding(standing), points, size * (standing == Standing::Fails ? 1.2 : 1)});
    }
    const double step = std::max(1.0, roundStep(std::max(all.width(), all.height()), 10));
    chart.across = glassAxis("x, mm", all.left(), all.right(), step, 1);
    chart.up = glassAxis("y, mm", all.top(), all.bottom(), step, -1);
    chart.caption =
        phrase("From the top left of zone A. Findings in one square of %1 mm share a mark, which grows with their "
               "number; the largest stands for %L2.",
               map.cellSize.exactMillimetres().text(), groupedCount(static_cast<std::int64_t>(fullest), "finding")) +
        (map.unplaced > 0 ? " " + phrase("Not shown: %L1 with no position.", groupedCount(map.unplaced, "finding"))
                          : "");
    return chart;
}

} // namespace lotgate
