#include "reports/findings_section.h"

#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/module_drawing.h"

#include <QPainter>

#include <algorithm>

namespace lotgate {
namespace {

pdf::Cell standingCell(Standing standing) {
    return {standingText(standing), standing == Standing::Fails ? palette::bad : palette::muted};
}

void addUnitRows(std::vector<pdf::Row>& rows, const Lot& lot, const UnitRecord& unit) {
    const Specification& specification = *lot.inspection->specification;
    const UnitVerdict& verdict = unit.verdict;
    const std::string name = "Unit " + std::to_string(unit.number) + " (" + lot.placeOf(unit.number) + ")";
    rows.push_back(
        {{verdict.conforms() ? pdf::Cell(name + " conforms.", palette::ink)
                             : pdf::Cell(name + " is nonconforming and set aside. " +
                                             countingText(lot.inspection->plans, unit.number, verdict.classes),
                                         palette::bad)},
         true});
    for (std::size_t index = 0; index < unit.findings.size(); ++index) {
        const Finding& finding = unit.findings[index];
        const FindingVerdict& own = verdict.findings[index];
        rows.push_back({{specification.criterion(finding.criterion).title, own.clause,
                         qt(placeText(finding, specification.part.geometry)).replace(", y", ",\ny"), inLines(own.value),
                         inLines(own.limit), standingCell(own.standing)}});
        if (finding.mark) {
            const auto& marks = unit.evidence.marks;
            rows.push_back({{"", "Mark " + std::to_string(*finding.mark + 1) +
                                     " on the pictures: " + markText(marks.at(*finding.mark)) + "; " +
                                     fateText(fateOf(unit.findings, marks, *finding.mark))}});
        }
        if (!finding.note.empty()) {
            rows.push_back({{"", "Note: " + qt(finding.note).simplified()}});
        }
    }
    for (const Reason& reason : verdict.reasons) {
        // A reason that one finding gives alone is already in that finding's row.
        if (findBy(verdict.findings, &FindingVerdict::value, reason.value) == nullptr) {
            rows.push_back({{reason.title, reason.clause, "Together", inLines(reason.value), inLines(reason.limit),
                             standingCell(Standing::Fails)}});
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
    document.heading("Defect map");
    document.figure(marks.empty() ? 38 : 62, [marks, geometry = lot.inspection->specification->part.geometry](
                                                 QPainter& painter, const QRectF& area) {
        constexpr double legendWidth = 110;
        ModuleDrawing(geometry, area.adjusted(0, 0, -legendWidth, 0)).paint(painter, marks);
        QPointF point(area.right() - legendWidth + 16, area.top() + 14);
        for (const Standing standing : {Standing::Fails, Standing::Allowed, Standing::Disregarded}) {
            paintMark(painter, point, qt(standingText(standing)), standing);
            point.ry() += 22;
        }
    });
    document.paragraph(qt("Numbers are units; one that has no room is left out. Positions are in millimetres from the "
                          "top left of zone A." +
                          (unplaced > 0 ? " Not shown: " + counted(unplaced, "finding") + " with no position." : "")),
                       palette::muted);
}

} // namespace

pdf::Cell inLines(const std::string& text) {
    return qt(text)
        .replace(" (X", "\n(X")
        .replace(" (with", "\n(with")
        .replace("point: ", "point:\n")
        .replace("; ", ";\n")
        .replace("mm: ", "mm:\n")
        .replace("): ", "):\n");
}

void addInterpretations(pdf::Document& document, const Lot& lot) {
    const Standard& standard = lot.inspection->specification->standard;
    const auto addIfBroken = [&](const auto& limit) {
        const bool broken = std::ranges::any_of(lot.units, [&](const UnitRecord& unit) {
            return findBy(unit.verdict.reasons, &Reason::source, limit.id) != nullptr;
        });
        if (broken && !limit.interpretation.empty()) {
            document.paragraph(qt("How clause " + limit.clause + " is read: " + limit.interpretation), palette::muted);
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
            addUnitRows(rows, lot, unit);
        }
    }
    document.heading("Findings");
    document.paragraph(qt(counted(lot.inspected(), "unit") + " inspected: " + std::to_string(clean) +
                          " with no finding, " + std::to_string(lot.inspected() - clean - nonconformingUnits(lot)) +
                          " with findings within the limits, and " + std::to_string(nonconformingUnits(lot)) +
                          " nonconforming."));
    document.table(
        {{"Criterion", 16}, {"Clause", 10.5}, {"Zone, place", 16}, {"Measured", 22}, {"Limit", 24}, {"Result", 11.8}},
        rows);
    addInterpretations(document, lot);
    addMap(document, lot);
}

} // namespace lotgate
