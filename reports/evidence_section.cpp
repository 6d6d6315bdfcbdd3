#include "reports/evidence_section.h"

#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <QImage>
#include <QPainter>

#include <algorithm>
#include <span>

namespace lotgate {
namespace {

constexpr std::size_t closeUpsInRow = 4;
constexpr std::size_t mostCloseUpsOfUnit = 12;

struct Shown {
    CameraMark mark;
    QImage picture;
    QString caption;
};

void paintScaleBar(QPainter& painter, const QRectF& square, double millimetresAcross) {
    double length = 0.1;
    for (const double candidate : {0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0}) {
        length = candidate <= millimetresAcross * 0.45 ? candidate : length;
    }
    const double width = square.width() * length / millimetresAcross;
    const QRectF plate(square.left(), square.bottom() - 22, std::max(width, 44.0) + 10, 22);
    painter.fillRect(plate, Qt::white);
    painter.fillRect(QRectF(plate.left() + 5, plate.bottom() - 6, width, 3), palette::ink);
    painter.setPen(palette::ink);
    painter.drawText(plate.adjusted(5, 0, 0, -6), Qt::AlignLeft | Qt::AlignVCenter, QString::number(length) + " mm");
}

void paintCloseUp(QPainter& painter, const QRectF& box, const Shown& shown) {
    const QRectF square(box.topLeft(), QSizeF(box.width(), box.width()));
    const CloseUp& cut = *shown.mark.closeUp;
    painter.drawImage(square, shown.picture);
    QPolygonF outline;
    for (std::size_t index = 0; index + 1 < shown.mark.outline.size(); index += 2) {
        const QPointF within(shown.mark.outline[index] - cut.left, shown.mark.outline[index + 1] - cut.top);
        outline << square.topLeft() + (within * square.width() / cut.side);
    }
    painter.setPen(QPen(QColor(0xFF, 0x30, 0x30), 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(outline);
    paintScaleBar(painter, square, cut.millimetresAcross);
    painter.drawText(box.adjusted(0, square.height() + 3, 0, 0), Qt::TextWordWrap, shown.caption);
}

/// Failing marks first. Gives how many were left out.
std::size_t collectCloseUps(const UnitRecord& unit, const ImageSource& images, std::vector<Shown>& shown) {
    const auto& marks = unit.evidence.marks;
    const auto standingOf = [&](int mark) {
        const Finding* const finding = findBy(unit.findings, &Finding::mark, std::optional(mark));
        return finding == nullptr ? std::nullopt
                                  : std::optional(unit.verdict.findings.at(finding - unit.findings.data()).standing);
    };
    std::vector<int> order;
    for (int mark = 0; mark < std::ssize(marks); ++mark) {
        if (marks[mark].closeUp) {
            order.push_back(mark);
        }
    }
    std::ranges::stable_sort(order, std::greater{}, standingOf);
    const std::size_t kept = std::min(order.size(), mostCloseUpsOfUnit);
    for (const int mark : std::span(order).first(kept)) {
        const auto standing = standingOf(mark);
        const MarkFate fate = fateOf(unit.findings, marks, mark);
        std::string outcome = fateText(fate);
        if (fate == MarkFate::Resized || fate == MarkFate::Added) {
            const Finding& finding = *findBy(unit.findings, &Finding::mark, std::optional(mark));
            if (finding.number(column::length) && finding.number(column::width)) {
                outcome += ": " + finding.number(column::length)->text(2) + " × " +
                           finding.number(column::width)->text(2) + " mm";
            }
        }
        shown.push_back(
            {marks[mark], QImage::fromData(QByteArray::fromStdString(images(marks[mark].closeUp->digest))),
             qt("Unit " + std::to_string(unit.number) + ", mark " + std::to_string(mark + 1) +
                (standing ? ": " + standingText(*standing) : "") + "\n" + markText(marks[mark]) + "\n" + outcome)
                 .replace(", W", ",\nW")});
    }
    return order.size() - kept;
}

void addCloseUps(pdf::Document& document, const Lot& lot, const ImageSource& images) {
    std::vector<Shown> shown;
    std::size_t leftOut = 0;
    for (const UnitRecord& unit : lot.units) {
        leftOut += collectCloseUps(unit, images, shown);
    }
    if (shown.empty()) {
        return;
    }
    document.heading("Close-ups");
    for (std::size_t first = 0; first < shown.size(); first += closeUpsInRow) {
        const auto line = std::span(shown).subspan(first, std::min(closeUpsInRow, shown.size() - first));
        document.figure(61, [line = std::vector(line.begin(), line.end())](QPainter& painter, const QRectF& area) {
            const double step = area.width() / closeUpsInRow;
            for (std::size_t index = 0; index < line.size(); ++index) {
                paintCloseUp(
                    painter,
                    QRectF(area.left() + (step * static_cast<double>(index)), area.top(), step - 12, area.height()),
                    line[index]);
            }
        });
    }
    document.paragraph(
        qt("The outline and the sizes are the camera's, with 95 % uncertainties." +
           (leftOut > 0 ? " Not shown: " + counted(static_cast<std::int64_t>(leftOut), "further close-up") + "." : "")),
        palette::muted);
}

std::string checksText(const FixtureRun& run) {
    std::vector<std::string> others;
    for (const ElectricalCheck& check : run.checks) {
        if (check.outcome != "passed") {
            others.push_back(check.name + ": " +
                             (check.outcome == "not-measured" ? "not measured" : check.outcome + ", " + check.message));
        }
    }
    return (run.simulated ? "Simulated. " : "") + (others.empty() ? "All passed" : joined(others, "\n"));
}

std::string picturesText(const UnitRecord& unit) {
    const Evidence& evidence = unit.evidence;
    std::vector<std::string> lines;
    lines.reserve(evidence.frames.size());
    for (const CameraFrame& frame : evidence.frames) {
        lines.push_back((evidence.bench && !evidence.bench->camera.empty() ? frame.name : frame.pattern) + ": " +
                        frame.digest.substr(0, 16));
    }
    if (!evidence.remarks.empty()) {
        lines.push_back("Camera: " + joined(evidence.remarks, "; "));
    }
    std::vector<std::string> dismissed;
    for (int mark = 0; mark < std::ssize(evidence.marks); ++mark) {
        if (fateOf(unit.findings, evidence.marks, mark) == MarkFate::Dismissed) {
            dismissed.push_back("mark " + std::to_string(mark + 1) + " (" + markText(evidence.marks[mark]) + ")");
        }
    }
    if (!dismissed.empty()) {
        lines.push_back("Dismissed by the inspector: " + shortened(joined(dismissed, ", "), 1000));
    }
    for (const std::string& caveat : evidence.caveats) {
        lines.push_back("Left to the inspector's eye: " + caveat);
    }
    return joined(lines, "\n");
}

/// One paragraph for each set of criteria that a camera judged, so that the supplier can see what was judged by eye.
void addCoverage(pdf::Document& document, const Lot& lot) {
    std::map<std::pair<std::string, std::vector<std::string>>, std::vector<std::string>> unitsOf;
    for (const UnitRecord& unit : lot.units) {
        if (const auto& run = unit.evidence.bench; run && !run->coveredCriteria.empty()) {
            unitsOf[{run->camera, run->coveredCriteria}].push_back(std::to_string(unit.number));
        }
    }
    for (const auto& [run, units] : unitsOf) {
        std::vector<std::string> titles;
        for (const std::string& id : run.second) {
            titles.push_back(lot.inspection->specification->criterion(id).title);
        }
        const std::string which = units.size() == lot.units.size()
                                      ? "every unit"
                                      : (units.size() == 1 ? "unit " : "units ") + joined(units, ", ");
        document.paragraph(qt("On " + which + ", the bench with the camera " + inQuotes(run.first) +
                              " judged: " + joined(titles, "; ") + ". The inspector judged the rest."));
    }
}

} // namespace

void addSimulationWarning(pdf::Document& document, const Lot& lot) {
    const auto simulated = simulatedUnits(lot);
    if (simulated > 0) {
        document.paragraph({});
        document.banner("SIMULATED",
                        qt("The fixture or the camera was a simulator for " + counted(simulated, "unit") +
                           " of this lot. Its results say nothing of real modules."),
                        palette::caution, palette::cautionWash);
    }
}

void addEvidence(pdf::Document& document, const Lot& lot, const ImageSource& images) {
    addCloseUps(document, lot, images);
    std::vector<pdf::Row> rows;
    for (const UnitRecord& unit : lot.units) {
        const Evidence& evidence = unit.evidence;
        if (evidence.fixture || !evidence.frames.empty()) {
            rows.push_back({{std::to_string(unit.number), evidence.fixture ? checksText(*evidence.fixture) : "",
                             picturesText(unit)}});
        }
    }
    if (!rows.empty()) {
        document.heading("Fixture and camera");
        addCoverage(document, lot);
        document.table({{"Unit", 6}, {"Electrical checks", 30}, {"Pictures, by the start of their SHA-256", 64}}, rows);
    }
}

} // namespace lotgate
