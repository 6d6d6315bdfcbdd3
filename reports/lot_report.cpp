#include "reports/lot_report.h"

#include "aql/draw.h"
#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/oc_chart.h"
#include "reports/evidence_section.h"
#include "reports/findings_section.h"
#include "reports/lot/lot_fields.h"
#include "reports/lot/lot_sheets.h"
#include "reports/output_file.h"
#include "reports/risk_table.h"
#include "reports/sheets/formats.h"

#include <QPainter>

namespace lotgate {
namespace {

using pdf::Document;
using std::to_string;

void addVerdict(Document& document, const Lot& lot) {
    if (lot.state == LotState::Void) {
        const Event* const voided = findBy(lot.history, &Event::kind, Event::Kind::Voided);
        document.banner(fixedPhrase("VOID"),
                        Words::phrase("This record counts for nothing. Reason: %1", voided->reason), palette::muted,
                        palette::wash);
    } else if (!lot.decision) {
        document.banner(fixedPhrase("NO VERDICT YET"),
                        Words::phrase("Inspection is in progress: %1 of %L2 inspected.", lot.inspected(),
                                      counted(lot.sampleSize(), "unit")),
                        palette::caution, palette::cautionWash);
    } else if (lot.decision->verdict == Verdict::Accepted) {
        document.banner(fixedPhrase("ACCEPTED"), verdictExplanation(lot), palette::good, palette::goodWash);
    } else {
        document.banner(fixedPhrase("REJECTED"), verdictExplanation(lot), palette::bad, palette::badWash);
    }
}

void addFacts(Document& document, const Lot& lot) {
    const Receipt& receipt = lot.receipt;
    const Specification& specification = *lot.inspection->specification;
    std::vector<std::string> inspectors;
    for (const UnitRecord& unit : lot.units) {
        if (!holds(inspectors, unit.recorded.user)) {
            inspectors.push_back(unit.recorded.user);
        }
    }
    auto rows =
        receiptRows(receipt, Words::asTyped(receipt.part + ": ").then(specification.part.title),
                    receipt.packSize ? Words::phrase("%1, in cartons of %2", receipt.quantity, *receipt.packSize)
                                     : to_string(receipt.quantity));
    rows.push_back({{fieldName(fixedPhrase("Inspector")), Words::asTyped(joined(inspectors, ", ")),
                     fieldName(fixedPhrase("Station")), Words::asTyped(lot.inspection->started.station)}});
    rows.push_back(
        {{fieldName(fixedPhrase("Started")), stampText(lot.inspection->started), fieldName(fixedPhrase("Decided")),
          lot.decision ? stampText(lot.decision->made) : fixedPhrase("No")}});
    rows.push_back({{fieldName(fixedPhrase("Specification")),
                     Words(specification.revisionText() + "\n" + specification.standard.title)
                         .then(Words::asTyped("\nSHA-256 " + lot.inspection->digest))}});
    if (!specification.standard.viewing.empty()) {
        rows.push_back({{fieldName(fixedPhrase("Viewing")), joined(specification.standard.viewing, ". ") + "."}});
    }
    addOutcomeRows(rows, lot);
    document.heading(fixedPhrase("Lot"));
    addFields(document, rows);
}

void addPlans(Document& document, const Lot& lot) {
    std::vector<pdf::Row> rows;
    std::vector<std::string> notes;
    for (const ClassCount& count : countsOf(lot)) {
        const aql::Plan& plan = count.plan.plan;
        const QColor colour = count.outcome == aql::Outcome::Rejected    ? palette::bad
                              : count.outcome == aql::Outcome::Undecided ? palette::muted
                                                                         : palette::good;
        rows.push_back({{count.plan.defectClass.title,
                         std::string(nameOf(count.plan.defectClass.aql)),
                         severityText(count.plan.severity),
                         Words::asTyped(letterText(plan)),
                         plan.fullInspection ? Words::phrase("%1 (all)", plan.sampleSize) : to_string(plan.sampleSize),
                         to_string(plan.accept),
                         to_string(plan.reject),
                         to_string(count.inspected),
                         to_string(count.defectives()),
                         {outcomeText(count.outcome), colour}}});
        if (count.plan.severity != aql::Severity::Normal) {
            notes.push_back(count.plan.defectClass.title + ". " + count.plan.explanation);
        }
    }
    constexpr auto centre = Qt::AlignHCenter;
    document.heading(fixedPhrase("Sampling plans and results"));
    document.table({{fixedPhrase("Class"), 20},
                    {"AQL", 6, centre},
                    {fixedPhrase("Severity"), 10},
                    {fixedPhrase("Letter"), 8, centre},
                    {fixedPhrase("Sample"), 9, centre},
                    {fixedPhrase("Ac"), 5, centre},
                    {fixedPhrase("Re"), 5, centre},
                    {fixedPhrase("Inspected"), 10.5, centre},
                    {fixedPhrase("Defectives"), 11, centre},
                    {fixedPhrase("Result"), 12}},
                   rows);
    for (const std::string& note : notes) {
        document.paragraph(note);
    }
    document.paragraph(
        Words::phrase(
            "MIL-STD-105E, single sampling, level %1. A class is rejected when its defectives reach Re. Each class is "
            "judged on its own first units in draw "
            "order, and counts defective units, not defects. An arrow shows where the table leads to another letter's "
            "plan.",
            nameOf(lot.inspection->specification->standard.level)),
        palette::muted);
}

void addRisk(Document& document, const Lot& lot) {
    std::vector<pdf::Column> columns{{fixedPhrase("Class"), 1.4}, {fixedPhrase("Plan"), 1.3}};
    // As a phrase, "… is …" would match far too much else.
    const char* const joint = document.language() == Language::English ? " is " : ": ";
    Words meanings = fixedPhrase("Binomial model.");
    for (const NamedFigure& figure : namedFigures({})) {
        columns.push_back({figure.name, 1, Qt::AlignRight});
        meanings = meanings.then(" ").then(figure.name + joint + figure.meaning + ".");
    }
    std::vector<pdf::Row> rows;
    for (const ClassPlan& each : lot.inspection->plans) {
        pdf::Row row{{each.defectClass.title, Words::asTyped(curvesOf({each}).front().name.toStdString())}};
        for (const NamedFigure& figure : namedFigures(
                 aql::riskFigures(each.plan, each.defectClass.aql, lot.receipt.quantity, aql::Model::Binomial))) {
            row.cells.emplace_back(figure.value);
        }
        rows.push_back(std::move(row));
    }
    document.heading(fixedPhrase("Risk of the plans"));
    document.figure(58, [curves = curvesOf(lot.inspection->plans), language = document.language()](QPainter& painter,
                                                                                                   const QRectF& area) {
        OcChart chart(nullptr, language);
        chart.setFont(painter.font());
        chart.setCurves(curves);
        chart.paintOn(painter, area);
    });
    document.table(columns, rows);
    document.paragraph(meanings, palette::muted);
}

void addHistory(Document& document, const Lot& lot) {
    std::vector<pdf::Row> rows;
    rows.reserve(lot.history.size());
    for (const Event& event : lot.history) {
        rows.push_back({{Words::asTyped(readableText(event.stamp.at)),
                         Words::asTyped(event.stamp.user + "\n" + event.stamp.station), shortened(event.detail, 1500),
                         Words::asTyped(event.reason)}});
    }
    document.heading(fixedPhrase("History"));
    document.table({{fixedPhrase("When"), 20},
                    {fixedPhrase("Who, where"), 14},
                    {fixedPhrase("What"), 42},
                    {fixedPhrase("Reason"), 24}},
                   rows);
}

void addDraw(Document& document, const Lot& lot) {
    constexpr int unitsInRow = 10;
    std::vector<pdf::Row> rows;
    for (int first = 1; first <= lot.sampleSize(); first += unitsInRow) {
        const int last = std::min(lot.sampleSize(), first + unitsInRow - 1);
        pdf::Row row{{{to_string(first) + "–" + to_string(last), palette::muted}}};
        for (int unit = first; unit <= last; ++unit) {
            const std::int64_t position = lot.inspection->draw.at(unit - 1);
            const aql::CartonPlace place = aql::cartonPlaceOf(position, lot.receipt.packSize.value_or(position));
            row.cells.emplace_back(lot.receipt.packSize ? to_string(place.carton) + "/" + to_string(place.place)
                                                        : to_string(position));
        }
        rows.push_back(std::move(row));
    }
    std::vector<pdf::Column> columns(unitsInRow + 1);
    columns.front().share = 1.2;
    document.heading(fixedPhrase("Random draw"));
    document.paragraph(
        lot.receipt.packSize
            ? Words::phrase("The units of the sample in draw order, each as carton/place. Seed %1.",
                            lot.inspection->seed)
            : Words::phrase("The units of the sample in draw order, each as its position in the lot. Seed %1.",
                            lot.inspection->seed),
        palette::muted);
    document.table(columns, rows);
}

} // namespace

void writeLotReport(const Lot& lot, const ImageSource& images, Instant printed, const std::filesystem::path& file,
                    const Letterhead& letterhead) {
    const Format format = formatOf(file);
    if (!lot.inspection) {
        throw Refusal(phrase("lot %1 has not started, so there is nothing to report", nameOf(lot.id)));
    }
    if (format != Format::Pdf) {
        writeWorkbook(lotWorkbook(lot, WhichUnits::All, letterhead, printed), file);
        return;
    }
    const Words record = Words::phrase("Record %1: %L2", nameOf(lot.id), subjectText(lot.receipt));
    Document document(Words::phrase("Inspection report: %L1", subjectText(lot.receipt)), printedText(record, printed),
                      letterhead.simulatedIf(restsOnSimulation(lot)));
    document.title(fixedPhrase("Incoming inspection report"), record);
    addVerdict(document, lot);
    addSimulationWarning(document, lot);
    addFacts(document, lot);
    addPlans(document, lot);
    addFindings(document, lot);
    addEvidence(document, lot, images);
    addRisk(document, lot);
    addHistory(document, lot);
    addDraw(document, lot);
    document.save(file);
}

std::string reportFileName(const Lot& lot) {
    const QString name = safeFileName(lot.receipt.part + "-" + lot.receipt.lotNumber);
    return "lot-" + to_string(numberOf(lot.id)) + "-" + name.toStdString() + ".pdf";
}

} // namespace lotgate
