#include "reports/supplier/scorecard_sheets.h"

#include "inspection/lot/wording.h"
#include "reports/figures/period.h"

#include <QRegularExpression>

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
    return {{"lots", fixedPhrase("Lots")},
            {"accepted", fixedPhrase("Accepted")},
            {"rejected", fixedPhrase("Rejected")},
            {"acceptance_percent", fixedPhrase("Acceptance, %")},
            {"units_inspected", fixedPhrase("Units inspected")},
            {"defective_units", fixedPhrase("Defective units")},
            {"dppm", "DPPM"},
            {"dppm_low", fixedPhrase("DPPM, 95 % from")},
            {"dppm_high", fixedPhrase("DPPM, 95 % to")}};
}

Entries totalsEntries(const SupplyTotals& totals) {
    const auto dppm = dppmOf(totals);
    return inTurn<Entry>({{totals.lots, totals.accepted(), totals.rejected, orNoData(acceptanceOf(totals)),
                           totals.unitsInspected, totals.defectiveUnits},
                          dppm ? Entries{dppm->value, dppm->low, dppm->high} : Entries(3, NoData{})});
}

std::vector<SheetColumn> gradeColumns() {
    return {
        {"score", fixedPhrase("Score")}, {"grade", fixedPhrase("Grade")}, {"provisional", fixedPhrase("Provisional")}};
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

Words againstText(ClassAverage::Against against) {
    static constexpr std::array texts{"", fixedPhrase("Within the AQL"), fixedPhrase("Above, but within chance"),
                                      fixedPhrase("Above the AQL")};
    return texts.at(static_cast<std::size_t>(against));
}

Sheet changesSheet(const Sections& sections) {
    Sheet sheet{"changes",
                fixedPhrase("Changes"),
                {{"part", fixedPhrase("Part")}, {"sentence", fixedPhrase("Since the period before")}}};
    for (const SupplyFigures* const figures : sections) {
        for (const std::string& sentence : figures->changes) {
            sheet.rows.push_back({partEntry(*figures), Words(sentence)});
        }
    }
    return sheet;
}

Sheet sizesSheet(const Scorecard& scorecard) {
    Sheet sheet{"spot_sizes",
                fixedPhrase("Spot sizes"),
                {{"part", fixedPhrase("Part")},
                 {"criterion", fixedPhrase("Criterion")},
                 {"above_mm", fixedPhrase("Above, mm")},
                 {"up_to_mm", fixedPhrase("Up to, mm")},
                 {"disregarded", fixedPhrase("Disregarded")},
                 {"allowed", fixedPhrase("Allowed")},
                 {"failing", fixedPhrase("Failing")}}};
    for (const SupplyFigures& figures : scorecard.parts) {
        for (const SizeSpread& spread : figures.sizes) {
            for (const SizeBin& bin : spread.bins) {
                sheet.rows.push_back({figures.part, Words(spread.title), inMillimetres(bin.from),
                                      bin.to ? inMillimetres(*bin.to) : Entry(), bin.count(Standing::Disregarded),
                                      bin.count(Standing::Allowed), bin.count(Standing::Fails)});
            }
        }
    }
    return sheet;
}

Sheet mapSheet(const Scorecard& scorecard) {
    Sheet sheet{"defect_map",
                fixedPhrase("Defect map"),
                {{"part", fixedPhrase("Part")},
                 {"x_mm", "x, mm"},
                 {"y_mm", "y, mm"},
                 {"standing", fixedPhrase("Result")},
                 {"findings", fixedPhrase("Findings")}}};
    for (const SupplyFigures& figures : scorecard.parts) {
        if (!figures.map) {
            continue;
        }
        for (const MapCell& cell : figures.map->cells) {
            sheet.rows.push_back({figures.part, inMillimetres(cell.position.x.exactMillimetres()),
                                  inMillimetres(cell.position.y.exactMillimetres()),
                                  Words(std::string(nameOf(cell.standing))), std::ssize(cell.units)});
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
    sheet.columns.insert(sheet.columns.end(), {{"part_lower_percent", fixedPhrase("Lower limit in its part, %")},
                                               {"part_upper_percent", fixedPhrase("Upper limit in its part, %")},
                                               {"part_signal", fixedPhrase("Signal in its part")}});
    for (std::size_t index = 0; index < sheet.rows.size(); ++index) {
        const ChartedLot& point = *inPart.at(scorecard.all.lots[index].id);
        sheet.rows[index].insert(sheet.rows[index].end(), {inPercent(point.lower), inPercent(point.upper),
                                                           Words(std::string(nameOf(point.signal)))});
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
    Sheet sheet{"parts", fixedPhrase("Parts"),
                inTurn<SheetColumn>({{{"part", fixedPhrase("Part")}},
                                     totalsColumns(),
                                     gradeColumns(),
                                     {{"concessions", fixedPhrase("Used by concession")},
                                      {"simulated_lots", fixedPhrase("Lots on a simulator")},
                                      {"chart", fixedPhrase("Control chart")},
                                      {"sigma_z", fixedPhrase("Sigma-z")}}})};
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
    Sheet sheet{"grade_parts",
                fixedPhrase("Grade"),
                {{"part", fixedPhrase("Part")},
                 {"measure", fixedPhrase("Measure")},
                 {"basis", fixedPhrase("Basis")},
                 {"weight", fixedPhrase("Weight")},
                 {"score", fixedPhrase("Score")}}};
    for (const SupplyFigures* const figures : sections) {
        const Grade grade = figures->grade.value_or(Grade{});
        for (const GradePart& part : grade.parts) {
            sheet.rows.push_back({partEntry(*figures), Words(part.title), Words(part.basis), std::int64_t{part.weight},
                                  orNoData(part.score)});
        }
    }
    return sheet;
}

Sheet monthsSheet(const Sections& sections) {
    Sheet sheet{
        "months", fixedPhrase("Months"),
        inTurn<SheetColumn>({{{"part", fixedPhrase("Part")}, {"month", fixedPhrase("Month")}}, totalsColumns()})};
    for (const SupplyFigures* const figures : sections) {
        for (const MonthFigures& month : figures->months) {
            sheet.rows.push_back(inTurn<Entry>({{partEntry(*figures), month.month / 1}, totalsEntries(month.totals)}));
        }
    }
    return sheet;
}

Sheet paretoSheet(const Sections& sections) {
    Sheet sheet{"pareto",
                fixedPhrase("Pareto"),
                {{"part", fixedPhrase("Part")},
                 {"criterion", fixedPhrase("Criterion")},
                 {"units", fixedPhrase("Units")},
                 {"percent", fixedPhrase("Share, %")},
                 {"cumulative_percent", fixedPhrase("Cumulative, %")}}};
    for (const SupplyFigures* const figures : sections) {
        for (const ParetoBar& bar : figures->pareto) {
            sheet.rows.push_back(
                {partEntry(*figures), Words(bar.title), std::ssize(bar.units), bar.percent, bar.cumulativePercent});
        }
    }
    return sheet;
}

Sheet classesSheet(const SupplyFigures& figures) {
    Sheet sheet{"classes",
                fixedPhrase("Process averages"),
                {{"part", fixedPhrase("Part")},
                 {"class", fixedPhrase("Class id")},
                 {"title", fixedPhrase("Class")},
                 {"inspected", fixedPhrase("Inspected")},
                 {"defectives", fixedPhrase("Defectives")},
                 {"average_percent", fixedPhrase("Average, %")},
                 {"aql", "AQL"},
                 {"low_percent", fixedPhrase("95 % from")},
                 {"high_percent", fixedPhrase("95 % to")},
                 {"against_aql", fixedPhrase("Result")}}};
    for (const ClassAverage& each : figures.classes) {
        sheet.rows.push_back({each.part, each.defectClass.id, Words(each.defectClass.title), each.defectives.of,
                              each.defectives.count, orNoData(each.percent), asPrinted(each.defectClass.aql),
                              orEmpty(each.low), orEmpty(each.high), againstText(each.against)});
    }
    return sheet;
}

Sheet severitySheet(const SupplyFigures& figures) {
    Sheet sheet{"severities",
                fixedPhrase("Severity"),
                {{"part", fixedPhrase("Part")},
                 {"class", fixedPhrase("Class id")},
                 {"title", fixedPhrase("Class")},
                 {"severity", fixedPhrase("Severity")},
                 {"reason", fixedPhrase("Why")},
                 {"next_switch", fixedPhrase("Next switch")}}};
    for (const PartStanding& standing : figures.standings) {
        for (const ClassState& state : standing.states) {
            sheet.rows.push_back(
                {standing.part, state.defectClass.id, Words(state.defectClass.title),
                 Words(std::string(state.switching.discontinued() ? fixedPhrase("discontinued")
                                                                  : nameOf(state.switching.severity()))),
                 Words(state.explanation), Words(state.outlook)});
        }
    }
    return sheet;
}

Sheet switchesSheet(const SupplyFigures& figures) {
    Sheet sheet{"switches",
                fixedPhrase("Switches"),
                {{"part", fixedPhrase("Part")},
                 {"date", fixedPhrase("Date")},
                 {"class", fixedPhrase("Class id")},
                 {"title", fixedPhrase("Class")},
                 {"severity", fixedPhrase("To")},
                 {"reason", fixedPhrase("Switch")}}};
    for (const PartStanding& standing : figures.standings) {
        for (const DatedSwitch& each : standing.switches) {
            const bool stops = each.cause == aql::Cause::FiveRejectedOnTightened;
            sheet.rows.push_back(
                {standing.part, localDate(each.at), each.defectClass.id, Words(each.defectClass.title),
                 Words(std::string(stops ? fixedPhrase("discontinued") : nameOf(aql::severityAfter(each.cause)))),
                 Words(each.explanation)});
        }
    }
    return sheet;
}

Sheet lotsSheet(const SupplyFigures& figures) {
    Sheet sheet{"lot_results",
                fixedPhrase("Lots"),
                {{"id", fixedPhrase("Record")},
                 {"received", fixedPhrase("Received")},
                 {"part", fixedPhrase("Part")},
                 {"lot", fixedPhrase("Lot number")},
                 {"quantity", fixedPhrase("Quantity")},
                 {"verdict", fixedPhrase("Verdict")},
                 {"concession", fixedPhrase("Used by concession")},
                 {"inspected", fixedPhrase("Inspected")},
                 {"defective", fixedPhrase("Defective")},
                 {"simulated", fixedPhrase("On a simulator")},
                 {"percent", fixedPhrase("Defective, %")},
                 {"lower_percent", fixedPhrase("Lower limit, %")},
                 {"upper_percent", fixedPhrase("Upper limit, %")},
                 {"signal", fixedPhrase("Signal")}}};
    for (std::size_t index = 0; index < figures.lots.size(); ++index) {
        const DecidedLot& lot = figures.lots[index];
        const ChartedLot& point = figures.pChart.lots.at(index);
        sheet.rows.push_back({lot.id, lot.received, lot.part, lot.lotNumber, lot.quantity,
                              Words(std::string(nameOf(lot.verdict))), lot.usedByConcession,
                              std::int64_t{lot.inspected}, std::int64_t{lot.defective}, lot.simulated,
                              inPercent(point.value), inPercent(point.lower), inPercent(point.upper),
                              Words(std::string(nameOf(point.signal)))});
    }
    return sheet;
}

Words problemWords(const RequestContent& content) {
    static const QRegularExpression asSuggested(
        R"(\A.+: \d+ defectives? in \d+ units?, Re \d+[.;] .+ on \d+ units?\.\z)");
    return asSuggested.match(QString::fromStdString(content.problem)).hasMatch() ? Words(content.problem)
                                                                                 : Words::asTyped(content.problem);
}

Sheet requestsSheet(const std::vector<ActionRequest>& requests, Date today) {
    Sheet sheet{"requests",
                fixedPhrase("Corrective action"),
                {{"request", fixedPhrase("Request")},
                 {"lot_id", fixedPhrase("Record")},
                 {"part", fixedPhrase("Part")},
                 {"lot", fixedPhrase("Lot number")},
                 {"owner", fixedPhrase("Owner")},
                 {"due", fixedPhrase("Due")},
                 {"status", fixedPhrase("Status")},
                 {"days_overdue", fixedPhrase("Days overdue")},
                 {"closed", fixedPhrase("Closed")},
                 {"problem", fixedPhrase("Problem")},
                 {"cause", fixedPhrase("Cause")},
                 {"action", fixedPhrase("Action")},
                 {"verification", fixedPhrase("Verification")}}};
    for (const ActionRequest& request : requests) {
        const RequestContent& content = request.content;
        sheet.rows.push_back({nameOf(request.id), request.lot, request.receipt.part, request.receipt.lotNumber,
                              content.owner, content.due, Words(statusText(request, today)),
                              std::int64_t{request.daysOverdue(today)}, orEmpty(request.closed), problemWords(content),
                              content.cause, content.action, content.verification});
    }
    return sheet;
}

Sheet rankingSheet(const Ranking& ranking) {
    Sheet sheet{"suppliers", fixedPhrase("Ranking"),
                inTurn<SheetColumn>({{{"rank", fixedPhrase("Rank")}, {"supplier", fixedPhrase("Supplier")}},
                                     gradeColumns(),
                                     totalsColumns(),
                                     {{"overdue_requests", fixedPhrase("Overdue requests")},
                                      {"simulated_lots", fixedPhrase("Lots on a simulator")}}})};
    for (const RankedSupplier& each : ranking.suppliers) {
        sheet.rows.push_back(inTurn<Entry>({{rankEntry(each.rank), each.name},
                                            gradeEntries(each.grade),
                                            totalsEntries(each.totals),
                                            {std::int64_t{each.overdueRequests}, each.totals.simulatedLots}}));
    }
    return sheet;
}

std::vector<Headline> headlinesOf(const Scorecard& scorecard, const SupplyFigures& figures) {
    const Sheet totals = totalsSheet({&figures});
    const auto text = [&](const char* key) { return entryText(totals.at(0, key)); };
    if (figures.lots.empty()) {
        return {{fixedPhrase("Grade"), text("score")},
                {fixedPhrase("Lots accepted"), text("acceptance_percent"), fixedPhrase("No lot was decided")},
                {"DPPM", text("dppm"), fixedPhrase("No unit was inspected")}};
    }
    std::string standing =
        figures.grade && figures.grade->provisional ? phrase("Provisional: too few lots") + "\n" : "";
    if (figures.part.empty() && scorecard.rank) {
        standing += phrase("Rank %1 of %L2", *scorecard.rank, groupedCount(scorecard.rankedSuppliers, "supplier"));
    }
    return {
        {fixedPhrase("Grade"), figures.grade ? text("grade") + "  " + text("score") : text("score"), standing},
        {fixedPhrase("Lots accepted"), text("acceptance_percent") + " %",
         phrase("%1 of %L2", text("accepted"), groupedCount(figures.totals.lots, "lot")) + "\n" +
             phrase("%1 rejected", text("rejected")) +
             (figures.concessions > 0 ? ", " + phrase("%1 used by concession", text("concessions")) : "")},
        {"DPPM", text("dppm"),
         phrase("%1 defective in %L2", text("defective_units"), groupedCount(figures.totals.unitsInspected, "unit")) +
             "\n" + phrase("95 % interval %1 to %2", text("dppm_low"), text("dppm_high"))}};
}

Workbook scorecardWorkbook(const Scorecard& scorecard, const Letterhead& letterhead, Instant printed) {
    const Sections sections = sectionsOf(scorecard);
    Sheet summary = totalsSheet({&scorecard.all});
    summary = {"summary",
               fixedPhrase("Scorecard"),
               inTurn<SheetColumn>(
                   {{{"supplier", fixedPhrase("Supplier")}, {"from", fixedPhrase("From")}, {"to", fixedPhrase("To")}},
                    {summary.columns.begin() + 1, summary.columns.end()},
                    {{"rank", fixedPhrase("Rank")}, {"ranked_suppliers", fixedPhrase("Suppliers ranked")}}}),
               {inTurn<Entry>({{scorecard.supplier, orEmpty(scorecard.period.from), orEmpty(scorecard.period.to)},
                               Entries(summary.rows[0].begin() + 1, summary.rows[0].end()),
                               {rankEntry(scorecard.rank), std::int64_t{scorecard.rankedSuppliers}}})}};
    Workbook workbook{
        Words::phrase("Supplier scorecard: %L1",
                      Words::phrase("%1, lots received %L2", scorecard.supplier, periodText(scorecard.period))),
        letterhead.simulatedIf(!scorecard.simulation.empty()),
        printed,
        std::move(summary),
        {totalsSheet({sections.begin() + 1, sections.end()}), changesSheet(sections), gradeSheet(sections),
         classesSheet(scorecard.all), severitySheet(scorecard.all), switchesSheet(scorecard.all),
         requestsSheet(scorecard.all.requests, scorecard.today), monthsSheet(sections), paretoSheet(sections),
         sizesSheet(scorecard), mapSheet(scorecard), lotsWithPartLimits(scorecard)},
        {lotsDefinition, dppmDefinition, averageDefinition, gradeDefinition,
         fixedPhrase("A row with no part is for all of the supplier's parts together.")}};
    if (!scorecard.simulation.empty()) {
        workbook.notes.insert(workbook.notes.begin(), scorecard.simulation);
    }
    return workbook;
}

Workbook rankingWorkbook(const Ranking& ranking, const Letterhead& letterhead, Instant printed) {
    return {Words::phrase("Supplier ranking: lots received %L1", periodText(ranking.period)),
            letterhead.simulatedIf(ranking.restsOnSimulation()),
            printed,
            {"summary",
             fixedPhrase("Period"),
             {{"from", fixedPhrase("From")}, {"to", fixedPhrase("To")}, {"supplier_count", fixedPhrase("Suppliers")}},
             {{orEmpty(ranking.period.from), orEmpty(ranking.period.to), std::ssize(ranking.suppliers)}}},
            {rankingSheet(ranking)},
            {lotsDefinition, dppmDefinition, gradeDefinition}};
}

} // namespace lotgate
