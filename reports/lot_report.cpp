#include "reports/lot_report.h"

#include "aql/draw.h"
#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/oc_chart.h"
#include "reports/evidence_section.h"
#include "reports/findings_section.h"
#include "reports/lot/lot_sheets.h"
#include "reports/output_file.h"
#include "reports/risk_table.h"
#include "reports/sheets/formats.h"

#include <QPainter>

namespace lotgate {
namespace {

using pdf::Document;
using std::to_string;

std::string stampText(const Stamp& stamp) {
    return readableText(stamp.at) + ", by " + stamp.user;
}

void addVerdict(Document& document, const Lot& lot) {
    if (lot.state == LotState::Void) {
        const Event* const voided = findBy(lot.history, &Event::kind, Event::Kind::Voided);
        document.banner("VOID", qt("This record counts for nothing. Reason: " + voided->reason), palette::muted,
                        palette::wash);
    } else if (!lot.decision) {
        document.banner("NO VERDICT YET",
                        qt("Inspection is in progress: " + to_string(lot.inspected()) + " of " +
                           counted(lot.sampleSize(), "unit") + " inspected."),
                        palette::caution, palette::cautionWash);
    } else if (lot.decision->verdict == Verdict::Accepted) {
        document.banner("ACCEPTED", qt(verdictExplanation(lot)), palette::good, palette::goodWash);
    } else {
        document.banner("REJECTED", qt(verdictExplanation(lot)), palette::bad, palette::badWash);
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
    const auto label = [](const std::string& text) { return pdf::Cell(text, palette::muted); };
    std::vector<pdf::Row> rows{
        {{label("Supplier"), receipt.supplier, label("Lot number"), receipt.lotNumber}},
        {{label("Part"), receipt.part + ": " + specification.part.title, label("Quantity"),
          to_string(receipt.quantity) + (receipt.packSize ? ", in cartons of " + to_string(*receipt.packSize) : "")}},
        {{label("Received"), isoText(receipt.received), label("Reference"),
          receipt.reference.empty() ? "None" : receipt.reference}},
        {{label("Inspector"), joined(inspectors, ", "), label("Station"), lot.inspection->started.station}},
        {{label("Started"), stampText(lot.inspection->started), label("Decided"),
          lot.decision ? stampText(lot.decision->made) : "No"}},
        {{label("Specification"),
          specification.revisionText() + "\n" + specification.standard.title + "\nSHA-256 " + lot.inspection->digest}}};
    if (!specification.standard.viewing.empty()) {
        rows.push_back({{label("Viewing"), joined(specification.standard.viewing, ". ") + "."}});
    }
    if (lot.resubmissionOf) {
        rows.push_back({{label("Resubmission"), "Of the rejected lot " + nameOf(*lot.resubmissionOf)}});
    }
    rows.push_back({{label("Disposition"), dispositionText(lot)}});
    document.heading("Lot");
    document.table({{"", 13}, {"", 39}, {"", 12}, {"", 36}}, rows);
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
                         letterText(plan),
                         to_string(plan.sampleSize) + (plan.fullInspection ? " (all)" : ""),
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
    document.heading("Sampling plans and results");
    document.table({{"Class", 20},
                    {"AQL", 6, centre},
                    {"Severity", 10},
                    {"Letter", 8, centre},
                    {"Sample", 9, centre},
                    {"Ac", 5, centre},
                    {"Re", 5, centre},
                    {"Inspected", 10.5, centre},
                    {"Defectives", 11, centre},
                    {"Result", 12}},
                   rows);
    for (const std::string& note : notes) {
        document.paragraph(qt(note));
    }
    document.paragraph(
        qt("MIL-STD-105E, single sampling, level " +
           std::string(nameOf(lot.inspection->specification->standard.level)) +
           ". A class is rejected when its defectives reach Re. Each class is judged on its own first units in draw "
           "order, and counts defective units, not defects. An arrow shows where the table leads to another letter's "
           "plan."),
        palette::muted);
}

void addRisk(Document& document, const Lot& lot) {
    std::vector<pdf::Column> columns{{"Class", 1.4}, {"Plan", 1.3}};
    std::vector<std::string> meanings;
    for (const NamedFigure& figure : namedFigures({})) {
        columns.push_back({qt(figure.name), 1, Qt::AlignRight});
        meanings.push_back(figure.name + " is " + figure.meaning + ".");
    }
    std::vector<pdf::Row> rows;
    for (const ClassPlan& each : lot.inspection->plans) {
        pdf::Row row{{each.defectClass.title, curvesOf({each}).front().name}};
        for (const NamedFigure& figure : namedFigures(
                 aql::riskFigures(each.plan, each.defectClass.aql, lot.receipt.quantity, aql::Model::Binomial))) {
            row.cells.emplace_back(figure.value);
        }
        rows.push_back(std::move(row));
    }
    document.heading("Risk of the plans");
    document.figure(58, [curves = curvesOf(lot.inspection->plans)](QPainter& painter, const QRectF& area) {
        OcChart chart;
        chart.setFont(painter.font());
        chart.setCurves(curves);
        chart.paintOn(painter, area);
    });
    document.table(columns, rows);
    document.paragraph(qt("Binomial model. " + joined(meanings, " ")), palette::muted);
}

void addHistory(Document& document, const Lot& lot) {
    std::vector<pdf::Row> rows;
    rows.reserve(lot.history.size());
    for (const Event& event : lot.history) {
        rows.push_back({{readableText(event.stamp.at), event.stamp.user + "\n" + event.stamp.station,
                         shortened(event.detail, 1500), event.reason}});
    }
    document.heading("History");
    document.table({{"When", 20}, {"Who, where", 14}, {"What", 42}, {"Reason", 24}}, rows);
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
    document.heading("Random draw");
    document.paragraph(qt(std::string("The units of the sample in draw order, each as ") +
                          (lot.receipt.packSize ? "carton/place" : "its position in the lot") + ". Seed " +
                          to_string(lot.inspection->seed) + "."),
                       palette::muted);
    document.table(columns, rows);
}

} // namespace

std::string dispositionText(const Lot& lot) {
    if (!lot.disposition) {
        return "None recorded";
    }
    const Disposition& disposition = *lot.disposition;
    return quantitiesText(disposition.quantities) +
           (isConcession(lot, disposition.quantities) ? ", by concession" : "") + " (" + stampText(disposition.made) +
           ")" + (disposition.reason.empty() ? "" : "\nReason: " + disposition.reason);
}

void writeLotReport(const Lot& lot, const ImageSource& images, Instant printed, const std::filesystem::path& file,
                    const Letterhead& letterhead) {
    const Format format = formatOf(file);
    if (!lot.inspection) {
        throw Refusal("lot " + nameOf(lot.id) + " has not started, so there is nothing to report");
    }
    if (format != Format::Pdf) {
        writeWorkbook(lotWorkbook(lot, WhichUnits::All, letterhead, printed), file);
        return;
    }
    const std::string subject = lot.receipt.part + ", lot " + lot.receipt.lotNumber + ", from " + lot.receipt.supplier;
    Document document(qt("Inspection report: " + subject),
                      qt("Record " + nameOf(lot.id) + ": " + subject + ". Printed " + readableText(printed) +
                         " by Lotgate " LOTGATE_VERSION),
                      letterhead.simulatedIf(restsOnSimulation(lot)));
    document.title("Incoming inspection report", qt("Record " + nameOf(lot.id) + ": " + subject));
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
