#include "reports/supplier/scorecard_sheets.h"

#include "inspection/lot/wording.h"
#include "reports/figures/period.h"

#include <array>

namespace lotgate {
namespace {

using Entries = std::vector<Entry>;

template <typename Item>
std::vector<Item> inTurn(std::initializer_list<std::vector<Item>> lists) {
    std::vector<Item> all;
    for (const auto& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

Entry partEntry(const SupplyFigures& figures) {
    return figures.part.empty() ? Entry() : figures.part;
}

std::vector<SheetColumn> totalsColumns() {
    return {{"lots", "Lots"},
            {"accepted", "Accepted"},
            {"rejected", "Rejected"},
            {"acceptance_percent", "Acceptance, %"},
            {"units_inspected", "Units inspected"},
            {"defective_units", "Defective units"},
            {"dppm", "DPPM"},
            {"dppm_low", "DPPM, 95 % from"},
            {"dppm_high", "DPPM, 95 % to"}};
}

Entries totalsEntries(const SupplyTotals& totals) {
    const auto dppm = dppmOf(totals);
    return inTurn<Entry>({{totals.lots, totals.accepted(), totals.rejected, orNoData(acceptanceOf(totals)),
                           totals.unitsInspected, totals.defectiveUnits},
                          dppm ? Entries{dppm->value, dppm->low, dppm->high} : Entries(3, NoData{})});
}

std::vector<SheetColumn> gradeColumns() {
    return {{"score", "Score"}, {"grade", "Grade"}, {"provisional", "Provisional"}};
}

Entries gradeEntries(const std::optional<Grade>& grade) {
    return grade ? Entries{grade->score, std::string(1, grade->letter), grade->provisional} : Entries{NoData{}, {}, {}};
}

Entry rankEntry(std::optional<int> rank) {
    return orEmpty(std::optional<std::int64_t>(rank));
}

Rounded inPercent(double fraction) {
    return {100 * fraction, 3};
}

Rounded inMillimetres(Decimal size) {
    return {size.toDouble(), 3};
}

std::string againstText(ClassAverage::Against against) {
    static constexpr std::array texts{"", "Within the AQL", "Above, but within chance", "Above the AQL"};
    return texts.at(static_cast<std::size_t>(against));
}

Sheet changesSheet(const Sections& sections) {
    Sheet sheet{"changes", "Changes", {{"part", "Part"}, {"sentence", "Since the period before"}}};
    for (const SupplyFigures* const figures : sections) {
        for (const std::string& sentence : figures->changes) {
            sheet.rows.push_back({partEntry(*figures), sentence});
        }
    }
    return sheet;
}

Sheet sizesSheet(const Scorecard& scorecard) {
    Sheet sheet{"spot_sizes",
                "Spot sizes",
                {{"part", "Part"},
                 {"criterion", "Criterion"},
                 {"above_mm", "Above, mm"},
                 {"up_to_mm", "Up to, mm"},
                 {"disregarded", "Disregarded"},
                 {"allowed", "Allowed"},
                 {"failing", "Failing"}}};
    for (const SupplyFigures& figures : scorecard.parts) {
        for (const SizeSpread& spread : figures.sizes) {
            for (const SizeBin& bin : spread.bins) {
                sheet.rows.push_back({figures.part, spread.title, inMillimetres(bin.from),
                                      bin.to ? inMillimetres(*bin.to) : Entry(), bin.count(Standing::Disregarded),
                                      bin.count(Standing::Allowed), bin.count(Standing::Fails)});
            }
        }
    }
    return sheet;
}

Sheet mapSheet(const Scorecard& scorecard) {
    Sheet sheet{
        "defect_map",
        "Defect map",
        {{"part", "Part"}, {"x_mm", "x, mm"}, {"y_mm", "y, mm"}, {"standing", "Result"}, {"findings", "Findings"}}};
    for (const SupplyFigures& figures : scorecard.parts) {
        if (!figures.map) {
            continue;
        }
        for (const MapCell& cell : figures.map->cells) {
            sheet.rows.push_back({figures.part, inMillimetres(cell.position.x.exactMillimetres()),
                                  inMillimetres(cell.position.y.exactMillimetres()), std::string(nameOf(cell.standing)),
                                  std::ssize(cell.units)});
        }
    }
    return sheet;
}

/// The list of all lots, with each one's limits on the chart of its own part too.
Sheet lotsWithPartLimits(const Scorecard& scorecard) {
    std::map<LotId, const ChartedLot*> inPart;
    for (const SupplyFigures& figures : scorecard.parts) {
        for (std::size_t index = 0; index < figures.lots.size(); ++index) {
            inPart[figures.lots[index].id] = &figures.pChart.lots.at(index);
        }
    }
    Sheet sheet = lotsSheet(scorecard.all);
    sheet.columns.insert(sheet.columns.end(), {{"part_lower_percent", "Lower limit in its part, %"},
                                               {"part_upper_percent", "Upper limit in its part, %"},
                                               {"part_signal", "Signal in its part"}});
    for (std::size_t index = 0; index < sheet.rows.size(); ++index) {
        const ChartedLot& point = *inPart.at(scorecard.all.lots[index].id);
        sheet.rows[index].insert(sheet.rows[index].end(),
                                 {inPercent(point.lower), inPercent(point.upper), std::string(nameOf(point.signal))});
    }
    return sheet;
}

} // namespace

Sections sectionsOf(const Scorecard& scorecard) {
    Sections sections{&scorecard.all};
    for (const SupplyFigures& part : scorecard.parts) {
        sections.push_back(&part);
    }
    return sections;
}

Sheet totalsSheet(const Sections& sections) {
    Sheet sheet{"parts", "Parts",
                inTurn<SheetColumn>({{{"part", "Part"}},
                                     totalsColumns(),
                                     gradeColumns(),
                                     {{"concessions", "Used by concession"},
                                      {"simulated_lots", "Lots on a simulator"},
                                      {"chart", "Control chart"},
                                      {"sigma_z", "Sigma-z"}}})};
    for (const SupplyFigures* const figures : sections) {
        const PChart& chart = figures->pChart;
        sheet.rows.push_back(inTurn<Entry>({{partEntry(*figures)},
                                            totalsEntries(figures->totals),
                                            gradeEntries(figures->grade),
                                            {figures->concessions, figures->totals.simulatedLots,
                                             chart.lots.empty() ? Entry() : std::string(chart.laney ? "Laney p'" : "p"),
                                             chart.sigmaZ ? Rounded(*chart.sigmaZ, 4) : Entry()}}));
    }
    return sheet;
}

Sheet gradeSheet(const Sections& sections) {
    Sheet sheet{
        "grade_parts",
        "Grade",
        {{"part", "Part"}, {"measure", "Measure"}, {"basis", "Basis"}, {"weight", "Weight"}, {"score", "Score"}}};
    for (const SupplyFigures* const figures : sections) {
        const Grade grade = figures->grade.value_or(Grade{});
        for (const GradePart& part : grade.parts) {
            sheet.rows.push_back(
                {partEntry(*figures), part.title, part.basis, std::int64_t{part.weight}, orNoData(part.score)});
        }
    }
    return sheet;
}

Sheet monthsSheet(const Sections& sections) {
    Sheet sheet{"months", "Months", inTurn<SheetColumn>({{{"part", "Part"}, {"month", "Month"}}, totalsColumns()})};
    for (const SupplyFigures* const figures : sections) {
        for (const MonthFigures& month : figures->months) {
            sheet.rows.push_back(inTurn<Entry>({{partEntry(*figures), month.month / 1}, totalsEntries(month.totals)}));
        }
    }
    return sheet;
}

Sheet paretoSheet(const Sections& sections) {
    Sheet sheet{"pareto",
                "Pareto",
                {{"part", "Part"},
                 {"criterion", "Criterion"},
                 {"units", "Units"},
                 {"percent", "Share, %"},
                 {"cumulative_percent", "Cumulative, %"}}};
    for (const SupplyFigures* const figures : sections) {
        for (const ParetoBar& bar : figures->pareto) {
            sheet.rows.push_back(
                {partEntry(*figures), bar.title, std::ssize(bar.units), bar.percent, bar.cumulativePercent});
        }
    }
    return sheet;
}

Sheet classesSheet(const SupplyFigures& figures) {
    Sheet sheet{"classes",
                "Process averages",
                {{"part", "Part"},
                 {"class", "Class id"},
                 {"title", "Class"},
                 {"inspected", "Inspected"},
                 {"defectives", "Defectives"},
                 {"average_percent", "Average, %"},
                 {"aql", "AQL"},
                 {"low_percent", "95 % from"},
                 {"high_percent", "95 % to"},
                 {"against_aql", "Result"}}};
    for (const ClassAverage& each : figures.classes) {
        sheet.rows.push_back({each.part, each.defectClass.id, each.defectClass.title, each.defectives.of,
                              each.defectives.count, orNoData(each.percent), asPrinted(each.defectClass.aql),
                              orEmpty(each.low), orEmpty(each.high), againstText(each.against)});
    }
    return sheet;
}

Sheet severitySheet(const SupplyFigures& figures) {
    Sheet sheet{"severities",
                "Severity",
                {{"part", "Part"},
                 {"class", "Class id"},
                 {"title", "Class"},
                 {"severity", "Severity"},
                 {"reason", "Why"},
                 {"next_switch", "Next switch"}}};
    for (const PartStanding& standing : figures.standings) {
        for (const ClassState& state : standing.states) {
            sheet.rows.push_back(
                {standing.part, state.defectClass.id, state.defectClass.title,
                 std::string(state.switching.discontinued() ? "discontinued" : nameOf(state.switching.severity())),
                 state.explanation, state.outlook});
        }
    }
    return sheet;
}

Sheet switchesSheet(const SupplyFigures& figures) {
    Sheet sheet{"switches",
                "Switches",
                {{"part", "Part"},
                 {"date", "Date"},
                 {"class", "Class id"},
                 {"title", "Class"},
                 {"severity", "To"},
                 {"reason", "Switch"}}};
    for (const PartStanding& standing : figures.standings) {
        for (const DatedSwitch& each : standing.switches) {
            const bool stops = each.cause == aql::Cause::FiveRejectedOnTightened;
            sheet.rows.push_back({standing.part, localDate(each.at), each.defectClass.id, each.defectClass.title,
                                  std::string(stops ? "discontinued" : nameOf(aql::severityAfter(each.cause))),
                                  each.explanation});
        }
    }
    return sheet;
}

Sheet lotsSheet(const SupplyFigures& figures) {
    Sheet sheet{"lot_results",
                "Lots",
                {{"id", "Record"},
                 {"received", "Received"},
                 {"part", "Part"},
                 {"lot", "Lot number"},
                 {"quantity", "Quantity"},
                 {"verdict", "Verdict"},
                 {"concession", "Used by concession"},
                 {"inspected", "Inspected"},
                 {"defective", "Defective"},
                 {"simulated", "On a simulator"},
                 {"percent", "Defective, %"},
                 {"lower_percent", "Lower limit, %"},
                 {"upper_percent", "Upper limit, %"},
                 {"signal", "Signal"}}};
    for (std::size_t index = 0; index < figures.lots.size(); ++index) {
        const DecidedLot& lot = figures.lots[index];
        const ChartedLot& point = figures.pChart.lots.at(index);
        sheet.rows.push_back({lot.id, lot.received, lot.part, lot.lotNumber, lot.quantity,
                              std::string(nameOf(lot.verdict)), lot.usedByConcession, std::int64_t{lot.inspected},
                              std::int64_t{lot.defective}, lot.simulated, inPercent(point.value),
                              inPercent(point.lower), inPercent(point.upper), std::string(nameOf(point.signal))});
    }
    return sheet;
}

Sheet requestsSheet(const std::vector<ActionRequest>& requests, Date today) {
    Sheet sheet{"requests",
                "Corrective action",
                {{"request", "Request"},
                 {"lot_id", "Record"},
                 {"part", "Part"},
                 {"lot", "Lot number"},
                 {"owner", "Owner"},
                 {"due", "Due"},
                 {"status", "Status"},
                 {"days_overdue", "Days overdue"},
                 {"closed", "Closed"},
                 {"problem", "Problem"},
                 {"cause", "Cause"},
                 {"action", "Action"},
                 {"verification", "Verification"}}};
    for (const ActionRequest& request : requests) {
        const RequestContent& content = request.content;
        sheet.rows.push_back({nameOf(request.id), request.lot, request.receipt.part, request.receipt.lotNumber,
                              content.owner, content.due, statusText(request, today),
                              std::int64_t{request.daysOverdue(today)}, orEmpty(request.closed), content.problem,
                              content.cause, content.action, content.verification});
    }
    return sheet;
}

Sheet rankingSheet(const Ranking& ranking) {
    Sheet sheet{"suppliers", "Ranking",
                inTurn<SheetColumn>({{{"rank", "Rank"}, {"supplier", "Supplier"}},
                                     gradeColumns(),
                                     totalsColumns(),
                                     {{"overdue_requests", "Overdue requests"}}})};
    for (const RankedSupplier& each : ranking.suppliers) {
        sheet.rows.push_back(inTurn<Entry>({{rankEntry(each.rank), each.name},
                                            gradeEntries(each.grade),
                                            totalsEntries(each.totals),
                                            {std::int64_t{each.overdueRequests}}}));
    }
    return sheet;
}

std::vector<Headline> headlinesOf(const Scorecard& scorecard, const SupplyFigures& figures) {
    const Sheet totals = totalsSheet({&figures});
    const auto text = [&](const char* key) { return entryText(totals.at(0, key)); };
    if (figures.lots.empty()) {
        return {{"Grade", text("score")},
                {"Lots accepted", text("acceptance_percent"), "No lot was decided"},
                {"DPPM", text("dppm"), "No unit was inspected"}};
    }
    std::string standing = figures.grade && figures.grade->provisional ? "Provisional: too few lots\n" : "";
    if (figures.part.empty() && scorecard.rank) {
        standing +=
            "Rank " + std::to_string(*scorecard.rank) + " of " + groupedCount(scorecard.rankedSuppliers, "supplier");
    }
    return {{"Grade", figures.grade ? text("grade") + "  " + text("score") : text("score"), standing},
            {"Lots accepted", text("acceptance_percent") + " %",
             text("accepted") + " of " + groupedCount(figures.totals.lots, "lot") + "\n" + text("rejected") +
                 " rejected" + (figures.concessions > 0 ? ", " + text("concessions") + " used by concession" : "")},
            {"DPPM", text("dppm"),
             text("defective_units") + " defective in " + groupedCount(figures.totals.unitsInspected, "unit") +
                 "\n95 % interval " + text("dppm_low") + " to " + text("dppm_high")}};
}

Workbook scorecardWorkbook(const Scorecard& scorecard, const Letterhead& letterhead, Instant printed) {
    const Sections sections = sectionsOf(scorecard);
    Sheet summary = totalsSheet({&scorecard.all});
    summary = {"summary",
               "Scorecard",
               inTurn<SheetColumn>({{{"supplier", "Supplier"}, {"from", "From"}, {"to", "To"}},
                                    {summary.columns.begin() + 1, summary.columns.end()},
                                    {{"rank", "Rank"}, {"ranked_suppliers", "Suppliers ranked"}}}),
               {inTurn<Entry>({{scorecard.supplier, orEmpty(scorecard.period.from), orEmpty(scorecard.period.to)},
                               Entries(summary.rows[0].begin() + 1, summary.rows[0].end()),
                               {rankEntry(scorecard.rank), std::int64_t{scorecard.rankedSuppliers}}})}};
    Workbook workbook{"Supplier scorecard: " + scorecard.supplier + ", lots received " + periodText(scorecard.period),
                      letterhead.simulatedIf(!scorecard.simulation.empty()),
                      printed,
                      std::move(summary),
                      {totalsSheet({sections.begin() + 1, sections.end()}), changesSheet(sections),
                       gradeSheet(sections), classesSheet(scorecard.all), severitySheet(scorecard.all),
                       switchesSheet(scorecard.all), requestsSheet(scorecard.all.requests, scorecard.today),
                       monthsSheet(sections), paretoSheet(sections), sizesSheet(scorecard), mapSheet(scorecard),
                       lotsWithPartLimits(scorecard)},
                      {lotsDefinition, dppmDefinition, averageDefinition, gradeDefinition,
                       "A row with no part is for all of the supplier's parts together."}};
    if (!scorecard.simulation.empty()) {
        workbook.notes.insert(workbook.notes.begin(), scorecard.simulation);
    }
    return workbook;
}

Workbook rankingWorkbook(const Ranking& ranking, const Letterhead& letterhead, Instant printed) {
    return {"Supplier ranking: lots received " + periodText(ranking.period),
            letterhead.simulatedIf(ranking.restsOnSimulation()),
            printed,
            {"summary",
             "Period",
             {{"from", "From"}, {"to", "To"}, {"supplier_count", "Suppliers"}},
             {{orEmpty(ranking.period.from), orEmpty(ranking.period.to), std::ssize(ranking.suppliers)}}},
            {rankingSheet(ranking)},
            {lotsDefinition, dppmDefinition, gradeDefinition}};
}

} // namespace lotgate
