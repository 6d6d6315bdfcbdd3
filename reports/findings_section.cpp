#include "reports/findings_section.h"

#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/module_drawing.h"
#include "reports/lot/lot_fields.h"

#include <QPainter>

#include <algorithm>

namespace lotgate {
namespace {

void addUnitRows(std::vector<pdf::Row>& rows, const Lot& lot, const UnitRecord& unit, Language language) {
    const Specification& specification = *lot.inspection->specification;
    const UnitVerdict& verdict = unit.verdict;
    const std::string place = lot.placeOf(unit.number);
    rows.push_back(
        {{verdict.conforms()
              ? pdf::Cell(Words::phrase("Unit %1 (%L2) conforms.", unit.number, place), palette::ink)
              : pdf::Cell(Words::phrase("Unit %1 (%L2) is nonconforming and set aside. %L3", unit.number, place,
                                        countingText(lot.inspection->plans, unit.number, verdict.classes)),
                          palette::bad)},
         true});
    for (std::size_t index = 0; index < unit.findings.size(); ++index) {
        const Finding& finding = unit.findings[index];
        const FindingVerdict& own = verdict.findings[index];
        rows.push_back(
            {{specification.criterion(finding.criterion).title, own.clause,
              Words::asTyped(qt(placeText(finding, specification.part.geometry)).replace(", y", ",\ny").toStdString()),
              inLines(language, own.value), inLines(language, own.limit), standingCell(own.standing)}});
        if (finding.mark) {
            const auto& marks = unit.evidence.marks;
            rows.push_back({{"", Words::phrase("Mark %1 on the pictures: %L2; %L3", *finding.mark + 1,
                                               markText(marks.at(*finding.mark)),
                                               fateText(fateOf(unit.findings, marks, *finding.mark)) +
                                                   (marks[*finding.mark].afterWiping == AfterWiping::Stayed
                                                        ? "; " + phrase("stayed after wiping")
                                                        : ""))}});
        }
        addNoteRow(rows, finding);
    }
    for (const Reason& reason : verdict.reasons) {
        // A reason that one finding gives alone is already in that finding's row.
        if (findBy(verdict.findings, &FindingVerdict::value, reason.value) == nullptr) {
            rows.push_back({{reason.title, reason.clause, fixedPhrase("Together"), inLines(language, reason.value),
                             inLines(language, reason.limit), standingCell(Standing::Fails)}});
        }
    }
    for (const std::string& note : verdict.notes) {
        rows.push_back({{note + "."}});
    }
}

void addMap(pdf::Document& document, const Lot& lot) {
    std::vector<MapMark> marks;
    int unplaced = 0;
    for (const UnitRecord& unit : lot.units) {
        for (std::size_t index = 0; index < unit.findings.size(); ++index) {
            if (const auto& position = unit.findings[index].position) {
                marks.push_back({*position, QString::number(unit.number), unit.verdict.findings[index].standing});
            } else {
                ++unplaced;
            }
        }
    }
    // Failures are drawn last, so that nothing hides one.
    std::ranges::stable_sort(marks, {}, &MapMark::standing);
    document.heading(fixedPhrase("Defect map"));
    document.figure(marks.empty() ? 38 : 62,
                    [marks, language = document.language(),
                     geometry = lot.inspection->specification->part.geometry](QPainter& painter, const QRectF& area) {
                        constexpr double legendWidth = 110;
                        ModuleDrawing(geometry, area.adjusted(0, 0, -legendWidth, 0), language).paint(painter, marks);
                        QPointF point(area.right() - legendWidth + 16, area.top() + 14);
                        for (const Standing standing : {Standing::Fails, Standing::Allowed, Standing::Disregarded}) {
                            paintMark(painter, point, inLanguage(language, qt(standingText(standing))), standing);
                            point.ry() += 22;
                        }
                    });
    document.paragraph(
        phrase("Numbers are units; one that has no room is left out. Positions are in millimetres from the top left of "
               "zone A.") +
            (unplaced > 0 ? " " + phrase("Not shown: %L1 with no position.", counted(unplaced, "finding")) : ""),
        palette::muted);
}

} // namespace

pdf::Cell inLines(Language language, const std::string& text) {
    QString lines = inLanguage(language, qt(text));
    lines.replace(" (X", "\n(X")
        .replace(" (with", "\n(with")
        .replace("point: ", "point:\n")
        .replace("; ", ";\n")
        .replace("mm: ", "mm:\n")
        .replace("): ", "):\n");
    if (language == Language::Chinese) {
        lines.replace("（X", "\n（X").replace("；", "；\n").replace("mm：", "mm：\n").replace("）：", "）：\n");
    }
    return Words::asTyped(lines.toStdString());
}

void addInterpretations(pdf::Document& document, const Lot& lot) {
    const Standard& standard = lot.inspection->specification->standard;
    const auto addIfBroken = [&](const auto& limit) {
        const bool broken = std::ranges::any_of(lot.units, [&](const UnitRecord& unit) {
            return findBy(unit.verdict.reasons, &Reason::source, limit.id) != nullptr;
        });
        if (broken && !limit.interpretation.empty()) {
            document.paragraph(Words::phrase("How clause %L1 is read: %L2", limit.clause, limit.interpretation),
                               palette::muted);
        }
    };
    std::ranges::for_each(standard.criteria, addIfBroken);
    std::ranges::for_each(standard.rules, addIfBroken);
}

void addFindings(pdf::Document& document, const Lot& lot) {
    std::vector<pdf::Row> rows;
    int clean = 0;
    for (const UnitRecord& unit : lot.units) {
        if (unit.findings.empty()) {
            ++clean;
        } else {
            addUnitRows(rows, lot, unit, document.language());
        }
    }
    document.heading(fixedPhrase("Findings"));
    document.paragraph(
        Words::phrase("%L1 inspected: %2 with no finding, %3 with findings within the limits, and %4 nonconforming.",
                      counted(lot.inspected(), "unit"), clean, lot.inspected() - clean - nonconformingUnits(lot),
                      nonconformingUnits(lot)));
    document.table({{fixedPhrase("Criterion"), 16},
                    {fixedPhrase("Clause"), 10.5},
                    {fixedPhrase("Zone, place"), 16},
                    {fixedPhrase("Measured"), 22},
                    {fixedPhrase("Limit"), 24},
                    {fixedPhrase("Result"), 11.8}},
                   rows);
    addInterpretations(document, lot);
    addMap(document, lot);
}

} // namespace lotgate
