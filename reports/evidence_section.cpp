#include "reports/evidence_section.h"

#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/close_up.h"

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

void paintCloseUp(QPainter& painter, const QRectF& box, const Shown& shown) {
    const QRectF square(box.topLeft(), QSizeF(box.width(), box.width()));
    paintMarkCloseUp(painter, square, shown.mark, shown.picture);
    painter.setPen(palette::ink);
    painter.drawText(box.adjusted(0, square.height() + 3, 0, 0), Qt::TextWordWrap, shown.caption);
}

/// Failing marks first. Gives how many were left out.
std::size_t collectCloseUps(const UnitRecord& unit, const ImageSource& images, Language language,
                            std::vector<Shown>& shown) {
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
        std::string outcome = Words(fateText(fate)).in(language);
        if (fate == MarkFate::Resized || fate == MarkFate::Added) {
            const Finding& finding = *findBy(unit.findings, &Finding::mark, std::optional(mark));
            if (finding.number(column::length) && finding.number(column::width)) {
                outcome += ": " + finding.number(column::length)->text(2) + " × " +
                           finding.number(column::width)->text(2) + " mm";
            }
        }
        const std::string name =
            phrase("Unit %1, mark %2", unit.number, mark + 1) + (standing ? ": " + standingText(*standing) : "");
        QString caption = inLanguage(language, qt(name + "\n" + markText(marks[mark]))) + "\n" + qt(outcome);
        shown.push_back({marks[mark], QImage::fromData(QByteArray::fromStdString(images(marks[mark].closeUp->digest))),
                         caption.replace(", W", ",\nW").replace("，W", "，\nW")});
    }
    return order.size() - kept;
}

void addCloseUps(pdf::Document& document, const Lot& lot, const ImageSource& images) {
    std::vector<Shown> shown;
    std::size_t leftOut = 0;
    for (const UnitRecord& unit : lot.units) {
        leftOut += collectCloseUps(unit, images, document.language(), shown);
    }
    if (shown.empty()) {
        return;
    }
    document.heading(fixedPhrase("Close-ups"));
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
    document.paragraph(phrase("The outline and the sizes are the camera's, with 95 % uncertainties.") +
                           (leftOut > 0 ? " " + phrase("Not shown: %L1.",
                                                       counted(static_cast<std::int64_t>(leftOut), "further close-up"))
                                        : ""),
                       palette::muted);
}

std::string checksText(const FixtureRun& run) {
    std::vector<std::string> others;
    for (const ElectricalCheck& check : run.checks) {
        if (check.outcome != "passed") {
            others.push_back(
                check.name + ": " +
                (check.outcome == "not-measured" ? fixedPhrase("not measured") : check.outcome + ", " + check.message));
        }
    }
    return (run.simulated ? phrase("Simulated") + ". " : "") +
           (others.empty() ? fixedPhrase("All passed") : joined(others, "\n"));
}

std::string marksWith(const UnitRecord& unit, std::initializer_list<MarkFate> fates) {
    constexpr std::size_t longest = 1000;
    const auto& marks = unit.evidence.marks;
    std::vector<std::string> texts;
    for (int mark = 0; mark < std::ssize(marks); ++mark) {
        if (holds(fates, fateOf(unit.findings, marks, mark))) {
            texts.push_back(phrase("mark %1 (%L2)", mark + 1, markText(marks[mark])));
        }
    }
    return shortened(joined(texts, ", "), longest);
}

Words picturesText(const UnitRecord& unit) {
    const Evidence& evidence = unit.evidence;
    Words lines;
    const auto addLine = [&](const Words& line) { lines = lines.empty() ? line : lines.then("\n").then(line); };
    for (const CameraFrame& frame : evidence.frames) {
        const bool isBenchs = evidence.bench && !evidence.bench->camera.empty() && !frame.isCloseUp();
        const std::string& name = isBenchs ? frame.name : frame.pattern;
        addLine((frame.beforeWiping ? Words::phrase("%L1, before wiping", name) : Words(name))
                    .then(Words::asTyped(": " + frame.digest.substr(0, 16))));
    }
    if (!evidence.remarks.empty()) {
        addLine(Words::phrase("Camera: %L1", joined(evidence.remarks, "; ")));
    }
    if (evidence.measuring) {
        addLine(Words::phrase("Measured with %L1", measuringText(*evidence.measuring)));
    }
    if (const std::string marks = marksWith(unit, {MarkFate::Dismissed}); !marks.empty()) {
        addLine(Words::phrase("Dismissed by the inspector: %L1", marks));
    }
    if (const std::string marks = marksWith(unit, {MarkFate::Went, MarkFate::Moved}); !marks.empty()) {
        addLine(Words::phrase("Dropped as dust, which went or moved with wiping: %L1", marks));
    }
    if (const std::string marks = marksWith(unit, {MarkFate::WithinGrade}); !marks.empty()) {
        addLine(Words::phrase("Within the part's limit: %L1", marks));
    }
    for (const std::string& caveat : evidence.caveats) {
        addLine(Words::phrase("Left to the inspector's eye: %L1", caveat));
    }
    return lines;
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
        titles.reserve(run.second.size());
        for (const std::string& id : run.second) {
            titles.push_back(lot.inspection->specification->criterion(id).title);
        }
        const Words some = units.size() == 1 ? Words::phrase("unit %1", units.front())
                                             : Words::phrase("units %1", joined(units, ", "));
        const Words which = units.size() == lot.units.size() ? Words(fixedPhrase("every unit")) : some;
        document.paragraph(
            Words::phrase("On %L1, the bench with the camera %2 judged: %L3. The inspector judged the rest.", which,
                          inQuotes(run.first), joined(titles, "; ")));
    }
}

} // namespace

void addSimulationWarning(pdf::Document& document, const Lot& lot) {
    const auto simulated = simulatedUnits(lot);
    if (simulated > 0) {
        document.paragraph({});
        document.banner(fixedPhrase("SIMULATED"),
                        Words::phrase("The fixture or the camera was a simulator for %L1 of this lot. Its results say "
                                      "nothing of real modules.",
                                      counted(simulated, "unit")),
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
        document.heading(fixedPhrase("Fixture and camera"));
        addCoverage(document, lot);
        document.table({{fixedPhrase("Unit"), 6},
                        {fixedPhrase("Electrical checks"), 30},
                        {fixedPhrase("Pictures, by the start of their SHA-256"), 64}},
                       rows);
    }
}

} // namespace lotgate
