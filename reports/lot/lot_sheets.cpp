#include "reports/lot/lot_sheets.h"

#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"
#include "inspection/lot/wording.h"
#include "reports/lot/notes.h"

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
            fixedPhrase("Lot"),
            {{"id", fixedPhrase("Record")},
             {"supplier", fixedPhrase("Supplier")},
             {"part", fixedPhrase("Part")},
             {"lot", fixedPhrase("Lot number")},
             {"quantity", fixedPhrase("Quantity")},
             {"received", fixedPhrase("Received")},
             {"reference", fixedPhrase("Reference")},
             {"state", fixedPhrase("State")},
             {"verdict", fixedPhrase("Verdict")},
             {"decided", fixedPhrase("Decided")},
             {"decided_by", fixedPhrase("Decided by")},
             {"inspected", fixedPhrase("Units inspected")},
             {"nonconforming", fixedPhrase("Nonconforming units")},
             {"resubmission_of", fixedPhrase("Resubmission of")},
             {"disposition", fixedPhrase("Disposition")},
             {"concession", fixedPhrase("Concession")},
             {"specification", fixedPhrase("Specification")},
             {"specification_sha256", fixedPhrase("Its SHA-256")}},
            {{lot.id, receipt.supplier, receipt.part, receipt.lotNumber, receipt.quantity, receipt.received,
              receipt.reference, Words(std::string(nameOf(lot.state))),
              lot.decision ? Words(std::string(nameOf(lot.decision->verdict))) : Entry(),
              lot.decision ? localDate(lot.decision->made.at) : Entry(),
              lot.decision ? lot.decision->made.user : Entry(), whole(lot.inspected()), whole(nonconformingUnits(lot)),
              orEmpty(lot.resubmissionOf), disposition ? Words(quantitiesText(disposition->quantities)) : Entry(),
              disposition && isConcession(lot, disposition->quantities),
              Words(lot.inspection->specification->revisionText()), lot.inspection->digest}}};
}

Sheet lotUnitsSheet(const Lot& lot) {
    Sheet sheet{"units",
                fixedPhrase("Units"),
                {{"unit", fixedPhrase("Unit")},
                 {"place", fixedPhrase("Place")},
                 {"conforms", fixedPhrase("Conforms")},
                 {"counted_in", fixedPhrase("Counted in")},
                 {"inspector", fixedPhrase("Inspector")},
                 {"simulated", fixedPhrase("On a simulator")},
                 {"reference_version", fixedPhrase("Reference version")},
                 {"thresholds_sha256", fixedPhrase("SHA-256 of the thresholds")}}};
    for (const UnitRecord& unit : lot.units) {
        const auto& measuring = unit.evidence.measuring;
        sheet.rows.push_back(
            {whole(unit.number), Words(lot.placeOf(unit.number)), unit.verdict.conforms(),
             Words(joined(countedClasses(lot.inspection->plans, unit.number, unit.verdict.classes), ", ")),
             unit.recorded.user, unit.evidence.simulated(),
             measuring && measuring->reference ? whole(static_cast<std::int64_t>(*measuring->reference)) : Entry(),
             measuring ? measuring->thresholds : Entry()});
    }
    return sheet;
}

Sheet lotFindingsSheet(const Lot& lot) {
    Sheet sheet{"findings",
                fixedPhrase("Findings"),
                {{"unit", fixedPhrase("Unit")},
                 {"criterion", fixedPhrase("Criterion id")},
                 {"title", fixedPhrase("Criterion")},
                 {"clause", fixedPhrase("Clause")},
                 {"measured", fixedPhrase("Measured")},
                 {"limit", fixedPhrase("Limit")},
                 {"standing", fixedPhrase("Result")},
                 {"length_mm", fixedPhrase("Length, mm")},
                 {"width_mm", fixedPhrase("Width, mm")},
                 {"uncertainty_mm", fixedPhrase("Uncertainty (95 %), mm")},
                 {"x_mm", "x, mm"},
                 {"y_mm", "y, mm"},
                 {"note", fixedPhrase("Note")}}};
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
            sheet.rows.push_back(
                {whole(unit.number), finding.criterion,
                 Words(lot.inspection->specification->criterion(finding.criterion).title), Words(verdict.clause),
                 Words(verdict.value), Words(verdict.limit), Words(std::string(nameOf(verdict.standing))),
                 millimetresEntry(finding.number(column::length)), millimetresEntry(finding.number(column::width)),
                 uncertainty, position ? millimetresEntry(position->x.exactMillimetres()) : Entry(),
                 position ? millimetresEntry(position->y.exactMillimetres()) : Entry(), wordsOfNote(finding.note)});
        }
    }
    return sheet;
}

Sheet lotBrokenLimitsSheet(const Lot& lot) {
    Sheet sheet{"broken_limits",
                fixedPhrase("Broken limits"),
                {{"unit", fixedPhrase("Unit")},
                 {"class", fixedPhrase("Class id")},
                 {"title", fixedPhrase("Criterion")},
                 {"clause", fixedPhrase("Clause")},
                 {"measured", fixedPhrase("Measured")},
                 {"limit", fixedPhrase("Limit")}}};
    for (const UnitRecord& unit : lot.units) {
        for (const Reason& reason : unit.verdict.reasons) {
            sheet.rows.push_back({whole(unit.number), reason.defectClass, Words(reason.title), Words(reason.clause),
                                  Words(reason.value), Words(reason.limit)});
        }
    }
    return sheet;
}

Sheet lotHistorySheet(const Lot& lot) {
    Sheet sheet{"history",
                fixedPhrase("History"),
                {{"date", fixedPhrase("Date")},
                 {"at", fixedPhrase("When")},
                 {"user", fixedPhrase("Who")},
                 {"detail", fixedPhrase("What")},
                 {"reason", fixedPhrase("Reason")}}};
    for (const Event& event : lot.history) {
        sheet.rows.push_back({localDate(event.stamp.at), readableText(event.stamp.at), event.stamp.user,
                              Words(shortened(event.detail, 30'000)), event.reason});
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
    return hasSize ? fixedPhrase("Not stated (by hand)") : "";
}

Sheet lotClassesSheet(const Lot& lot) {
    Sheet sheet{"classes",
                fixedPhrase("Classes"),
                {{"class", fixedPhrase("Class id")},
                 {"title", fixedPhrase("Class")},
                 {"aql", "AQL"},
                 {"severity", fixedPhrase("Severity")},
                 {"sample_size", fixedPhrase("Sample")},
                 {"accept", fixedPhrase("Ac")},
                 {"reject", fixedPhrase("Re")},
                 {"inspected", fixedPhrase("Inspected")},
                 {"defectives", fixedPhrase("Defectives")},
                 {"result", fixedPhrase("Result")}}};
    for (const ClassCount& count : countsOf(lot)) {
        const aql::Plan& plan = count.plan.plan;
        const DefectClass& defectClass = count.plan.defectClass;
        sheet.rows.push_back({defectClass.id, Words(defectClass.title), asPrinted(defectClass.aql),
                              Words(std::string(nameOf(count.plan.severity))), whole(plan.sampleSize),
                              whole(plan.accept), whole(plan.reject), whole(count.inspected), whole(count.defectives()),
                              Words(outcomeText(count.outcome))});
    }
    return sheet;
}

Workbook lotWorkbook(const Lot& lot, WhichUnits which, const Letterhead& letterhead, Instant printed) {
    Lot listed = lot;
    std::erase_if(listed.units, [&](const UnitRecord& unit) {
        return which == WhichUnits::Nonconforming && unit.verdict.conforms();
    });
    return {which == WhichUnits::All ? Words::phrase("Inspection report on lot %1", nameOf(lot.id))
                                     : Words::phrase("Nonconformance report on lot %1", nameOf(lot.id)),
            letterhead.simulatedIf(restsOnSimulation(lot)),
            printed,
            lotSummarySheet(lot),
            {lotClassesSheet(lot), lotBrokenLimitsSheet(listed), lotFindingsSheet(listed), lotUnitsSheet(listed),
             lotHistorySheet(lot)},
            {lot.state == LotState::Void ? fixedPhrase("The lot is void, and counts for nothing.")
                                         : verdictExplanation(lot),
             fixedPhrase("Positions are from the top left of zone A. An uncertainty is the camera's, of a line's width "
                         "or a point's "
                         "mean diameter; a size that the inspector gave has none.")}};
}

} // namespace lotgate
