#include "reports/lot/lot_sheets.h"

#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"
#include "inspection/lot/wording.h"

#include <algorithm>

namespace lotgate {
namespace {

Entry whole(std::int64_t number) {
    return number;
}

Entry millimetresEntry(std::optional<Decimal> size) {
    return size ? Rounded(size->toDouble(), 3) : Entry();
}

/// The camera's mark, if the finding still has the camera's size.
const CameraMark* measuringMark(const UnitRecord& unit, const Finding& finding) {
    if (!finding.mark) {
        return nullptr;
    }
    const MarkFate fate = fateOf(unit.findings, unit.evidence.marks, *finding.mark);
    const CameraMark& mark = unit.evidence.marks.at(*finding.mark);
    return mark.size && (fate == MarkFate::AsMeasured || fate == MarkFate::Confirmed) ? &mark : nullptr;
}

Sheet lotSummarySheet(const Lot& lot) {
    const Receipt& receipt = lot.receipt;
    const auto& disposition = lot.disposition;
    return {"summary",
            "Lot",
            {{"id", "Record"},
             {"supplier", "Supplier"},
             {"part", "Part"},
             {"lot", "Lot number"},
             {"quantity", "Quantity"},
             {"received", "Received"},
             {"reference", "Reference"},
             {"state", "State"},
             {"verdict", "Verdict"},
             {"decided", "Decided"},
             {"decided_by", "Decided by"},
             {"inspected", "Units inspected"},
             {"nonconforming", "Nonconforming units"},
             {"resubmission_of", "Resubmission of"},
             {"disposition", "Disposition"},
             {"concession", "Concession"},
             {"specification", "Specification"},
             {"specification_sha256", "Its SHA-256"}},
            {{lot.id, receipt.supplier, receipt.part, receipt.lotNumber, receipt.quantity, receipt.received,
              receipt.reference, std::string(nameOf(lot.state)),
              lot.decision ? std::string(nameOf(lot.decision->verdict)) : Entry(),
              lot.decision ? localDate(lot.decision->made.at) : Entry(),
              lot.decision ? lot.decision->made.user : Entry(), whole(lot.inspected()), whole(nonconformingUnits(lot)),
              orEmpty(lot.resubmissionOf), disposition ? quantitiesText(disposition->quantities) : Entry(),
              disposition && isConcession(lot, disposition->quantities), lot.inspection->specification->revisionText(),
              lot.inspection->digest}}};
}

Sheet lotUnitsSheet(const Lot& lot) {
    Sheet sheet{"units",
                "Units",
                {{"unit", "Unit"},
                 {"place", "Place"},
                 {"conforms", "Conforms"},
                 {"counted_in", "Counted in"},
                 {"inspector", "Inspector"},
                 {"simulated", "On a simulator"}}};
    for (const UnitRecord& unit : lot.units) {
        sheet.rows.push_back({whole(unit.number), lot.placeOf(unit.number), unit.verdict.conforms(),
                              joined(countedClasses(lot.inspection->plans, unit.number, unit.verdict.classes), ", "),
                              unit.recorded.user, unit.evidence.simulated()});
    }
    return sheet;
}

Sheet lotFindingsSheet(const Lot& lot) {
    Sheet sheet{"findings",
                "Findings",
                {{"unit", "Unit"},
                 {"criterion", "Criterion id"},
                 {"title", "Criterion"},
                 {"clause", "Clause"},
                 {"measured", "Measured"},
                 {"limit", "Limit"},
                 {"standing", "Result"},
                 {"length_mm", "Length, mm"},
                 {"width_mm", "Width, mm"},
                 {"uncertainty_mm", "Uncertainty (95 %), mm"},
                 {"x_mm", "x, mm"},
                 {"y_mm", "y, mm"},
                 {"note", "Note"}}};
    for (const UnitRecord& unit : lot.units) {
        for (std::size_t index = 0; index < unit.findings.size(); ++index) {
            const Finding& finding = unit.findings[index];
            const FindingVerdict& verdict = unit.verdict.findings.at(index);
            Entry uncertainty;
            if (const CameraMark* const mark = measuringMark(unit, finding)) {
                uncertainty = millimetresEntry(
                    (mark->kind == "line" ? mark->uncertainty.width : mark->uncertainty.mean).exactMillimetres());
            }
            const auto& position = finding.position;
            sheet.rows.push_back({whole(unit.number), finding.criterion,
                                  lot.inspection->specification->criterion(finding.criterion).title, verdict.clause,
                                  verdict.value, verdict.limit, std::string(nameOf(verdict.standing)),
                                  millimetresEntry(finding.number(column::length)),
                                  millimetresEntry(finding.number(column::width)), uncertainty,
                                  position ? millimetresEntry(position->x.exactMillimetres()) : Entry(),
                                  position ? millimetresEntry(position->y.exactMillimetres()) : Entry(), finding.note});
        }
    }
    return sheet;
}

Sheet lotBrokenLimitsSheet(const Lot& lot) {
    Sheet sheet{"broken_limits",
                "Broken limits",
                {{"unit", "Unit"},
                 {"class", "Class id"},
                 {"title", "Criterion"},
                 {"clause", "Clause"},
                 {"measured", "Measured"},
                 {"limit", "Limit"}}};
    for (const UnitRecord& unit : lot.units) {
        for (const Reason& reason : unit.verdict.reasons) {
            sheet.rows.push_back(
                {whole(unit.number), reason.defectClass, reason.title, reason.clause, reason.value, reason.limit});
        }
    }
    return sheet;
}

Sheet lotHistorySheet(const Lot& lot) {
    Sheet sheet{"history",
                "History",
                {{"date", "Date"}, {"at", "When"}, {"user", "Who"}, {"detail", "What"}, {"reason", "Reason"}}};
    for (const Event& event : lot.history) {
        sheet.rows.push_back({localDate(event.stamp.at), readableText(event.stamp.at), event.stamp.user,
                              shortened(event.detail, 30'000), event.reason});
    }
    return sheet;
}

} // namespace

bool restsOnSimulation(const Lot& lot) {
    return simulatedUnits(lot) > 0;
}

std::string uncertaintyText(const UnitRecord& unit, const Finding& finding) {
    if (const CameraMark* const mark = measuringMark(unit, finding)) {
        const Uncertainty& within = mark->uncertainty;
        return mark->kind == "line" ? "L ± " + within.length.text() + " mm\nW ± " + within.width.text() + " mm"
                                    : "± " + within.mean.text() + " mm";
    }
    const bool hasSize = std::ranges::any_of(
        finding.values, [](const auto& each) { return !std::holds_alternative<bool>(each.second); });
    return hasSize ? "Not stated (by hand)" : "";
}

Sheet lotClassesSheet(const Lot& lot) {
    Sheet sheet{"classes",
                "Classes",
                {{"class", "Class id"},
                 {"title", "Class"},
                 {"aql", "AQL"},
                 {"severity", "Severity"},
                 {"sample_size", "Sample"},
                 {"accept", "Ac"},
                 {"reject", "Re"},
                 {"inspected", "Inspected"},
                 {"defectives", "Defectives"},
                 {"result", "Result"}}};
    for (const ClassCount& count : countsOf(lot)) {
        const aql::Plan& plan = count.plan.plan;
        const DefectClass& defectClass = count.plan.defectClass;
        sheet.rows.push_back({defectClass.id, defectClass.title, asPrinted(defectClass.aql),
                              std::string(nameOf(count.plan.severity)), whole(plan.sampleSize), whole(plan.accept),
                              whole(plan.reject), whole(count.inspected), whole(count.defectives()),
                              outcomeText(count.outcome)});
    }
    return sheet;
}

Workbook lotWorkbook(const Lot& lot, WhichUnits which, const Letterhead& letterhead, Instant printed) {
    Lot listed = lot;
    std::erase_if(listed.units, [&](const UnitRecord& unit) {
        return which == WhichUnits::Nonconforming && unit.verdict.conforms();
    });
    return {
        (which == WhichUnits::All ? "Inspection report on lot " : "Nonconformance report on lot ") + nameOf(lot.id),
        letterhead.simulatedIf(restsOnSimulation(lot)),
        printed,
        lotSummarySheet(lot),
        {lotClassesSheet(lot), lotBrokenLimitsSheet(listed), lotFindingsSheet(listed), lotUnitsSheet(listed),
         lotHistorySheet(lot)},
        {lot.state == LotState::Void ? "The lot is void, and counts for nothing." : verdictExplanation(lot),
         "Positions are from the top left of zone A. An uncertainty is the camera's, of a line's width or a point's "
         "mean diameter; a size that the inspector gave has none."}};
}

} // namespace lotgate
