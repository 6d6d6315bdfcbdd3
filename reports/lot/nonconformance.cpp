#include "reports/lot/nonconformance.h"

#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/close_up.h"
#include "reports/findings_section.h"
#include "reports/lot/lot_fields.h"
#include "reports/lot/lot_sheets.h"
#include "reports/pdf/sheet_table.h"
#include "reports/sheets/formats.h"
#include "reports/supplier/scorecard_sheets.h"

#include <QImage>
#include <QPainter>

#include <algorithm>

namespace lotgate {
namespace {

using pdf::Document;

constexpr std::size_t picturesInRow = 4;
constexpr std::size_t mostPicturesOfUnit = 12;

std::vector<pdf::Row> plainReceiptRows(const Receipt& receipt) {
    return receiptRows(receipt, Words::asTyped(receipt.part), groupedText(receipt.quantity));
}

struct UnitPicture {
    CameraMark mark;
    QImage picture;
    QString caption;
};

void addUnitPictures(Document& document, const UnitRecord& unit, const ImageSource& images) {
    std::vector<std::vector<UnitPicture>> lines;
    std::size_t count = 0;
    for (const Standing standing : {Standing::Fails, Standing::Allowed, Standing::Disregarded}) {
        for (std::size_t index = 0; index < unit.findings.size(); ++index) {
            const auto place = unit.findings[index].mark;
            if (!place || !unit.evidence.marks.at(*place).closeUp ||
                unit.verdict.findings[index].standing != standing || ++count > mostPicturesOfUnit) {
                continue;
            }
            if (lines.empty() || lines.back().size() == picturesInRow) {
                lines.emplace_back();
            }
            const CameraMark& mark = unit.evidence.marks[*place];
            lines.back().push_back(
                {mark, QImage::fromData(QByteArray::fromStdString(images(mark.closeUp->digest))),
                 inLanguage(document.language(),
                            qt(phrase("Unit %1, finding %2", unit.number, index + 1) + "\n" + markText(mark) + "\n" +
                               fateText(fateOf(unit.findings, unit.evidence.marks, *place))))});
        }
    }
    for (const auto& line : lines) {
        document.figure(57, [line](QPainter& painter, const QRectF& area) {
            const double step = area.width() / picturesInRow;
            QRectF square(area.topLeft(), QSizeF(step - 16, step - 16));
            for (const UnitPicture& each : line) {
                paintMarkCloseUp(painter, square, each.mark, each.picture);
                painter.setPen(palette::ink);
                painter.drawText(square.translated(0, square.height() + 3), Qt::TextWordWrap, each.caption);
                square.translate(step, 0);
            }
        });
    }
    if (count > mostPicturesOfUnit) {
        document.paragraph(
            Words::phrase("Not shown: %L1.",
                          counted(static_cast<std::int64_t>(count - mostPicturesOfUnit), "further close-up")),
            palette::muted);
    }
}

void addFailingUnit(Document& document, const Lot& lot, const UnitRecord& unit, const ImageSource& images) {
    const Specification& specification = *lot.inspection->specification;
    const UnitVerdict& verdict = unit.verdict;
    const Language language = document.language();
    std::vector<pdf::Row> rows;
    for (std::size_t index = 0; index < unit.findings.size(); ++index) {
        const Finding& finding = unit.findings[index];
        const FindingVerdict& own = verdict.findings.at(index);
        const std::string place = placeText(finding, specification.part.geometry);
        const Words name =
            Words(std::to_string(index + 1) + ". ").then(specification.criterion(finding.criterion).title);
        rows.push_back({{place.empty() ? name : name.then("\n").then(Words::phrase("Zone %1", place)), own.clause,
                         inLines(language, own.value), uncertaintyText(unit, finding), inLines(language, own.limit),
                         standingCell(own.standing)}});
        addNoteRow(rows, finding);
    }
    for (const Reason& reason : verdict.reasons) {
        // A reason that one finding gives alone is already in that finding's row.
        if (findBy(verdict.findings, &FindingVerdict::value, reason.value) == nullptr) {
            rows.push_back(
                {{Words::phrase("%L1, together", reason.title), reason.clause, inLines(language, reason.value), "",
                  inLines(language, reason.limit), standingCell(Standing::Fails)}});
        }
    }
    const bool hasPictures =
        std::ranges::any_of(unit.findings, [](const Finding& each) { return each.mark.has_value(); });
    document.heading(phrase("Unit %1", unit.number) + ", " + lot.placeOf(unit.number));
    document.keepTogether(hasPictures ? 88 : 28);
    document.paragraph(countingText(lot.inspection->plans, unit.number, verdict.classes) +
                       (hasPictures ? "" : " " + phrase("No close-up was taken.")));
    document.table({{fixedPhrase("Finding"), 22},
                    {fixedPhrase("Clause"), 11},
                    {fixedPhrase("Measured"), 22},
                    {fixedPhrase("Uncertainty"), 13},
                    {fixedPhrase("Limit"), 22},
                    {fixedPhrase("Result"), 12}},
                   rows);
    addUnitPictures(document, unit, images);
}

void addRequestFields(Document& document, const ActionRequest& request, Date today) {
    const RequestContent& content = request.content;
    const auto answer = [&](const std::string& text) {
        return Words::asTyped(text.empty() && request.state == RequestState::Open ? "\n\n\n\n" : text);
    };
    const std::string status = statusText(request, today);
    std::vector<pdf::Row> rows{
        {{fieldName(fixedPhrase("Owner")), Words::asTyped(content.owner), fieldName(fixedPhrase("Due")),
          isoText(content.due)}},
        {{fieldName(fixedPhrase("Raised")), stampText(request.raised), fieldName(fixedPhrase("Status")),
          request.daysOverdue(today) > 0 ? pdf::Cell(status, palette::bad) : status}},
        {{fieldName(fixedPhrase("Problem")), problemWords(content)}},
        {{fieldName(fixedPhrase("Cause")), answer(content.cause)}},
        {{fieldName(fixedPhrase("Action")), answer(content.action)}},
        {{fieldName(fixedPhrase("Verification")), answer(content.verification)}}};
    if (request.state != RequestState::Open) {
        rows.push_back({{fieldName(request.closed ? fixedPhrase("Closed") : fixedPhrase("Cancelled")),
                         stampText(request.changed)}});
    }
    addFields(document, rows);
}

Document newLotDocument(const Words& title, const std::string& name, const Receipt& receipt,
                        const Letterhead& letterhead, Instant printed) {
    const Words subject = Words::asTyped(name + ": ").then(subjectText(receipt));
    return {title.then(" ").then(subject), printedText(subject, printed), letterhead};
}

} // namespace

void writeNonconformanceReport(const Lot& lot, const std::vector<ActionRequest>& requests, const ImageSource& images,
                               const Letterhead& letterhead, Instant printed, const std::filesystem::path& file) {
    const Format format = formatOf(file);
    if (lot.state != LotState::Rejected) {
        throw Refusal(phrase("lot %1 is %L2, and only a rejected lot has a nonconformance report", nameOf(lot.id),
                             asciiLower(stateText(lot.state))));
    }
    if (format != Format::Pdf) {
        Workbook workbook = lotWorkbook(lot, WhichUnits::Nonconforming, letterhead, printed);
        workbook.sheets.push_back(requestsSheet(requests, localDate(printed)));
        writeWorkbook(workbook, file);
        return;
    }
    const std::string name = "NCR-" + std::to_string(numberOf(lot.id));
    const Specification& specification = *lot.inspection->specification;
    Document document = newLotDocument(fixedPhrase("Nonconformance report"), name, lot.receipt,
                                       letterhead.simulatedIf(restsOnSimulation(lot)), printed);
    document.title(fixedPhrase("Nonconformance report"), Words::phrase("%1, on record %2", name, nameOf(lot.id)));
    document.banner(fixedPhrase("REJECTED"), verdictExplanation(lot), palette::bad, palette::badWash);
    auto facts = plainReceiptRows(lot.receipt);
    facts.push_back(
        {{fieldName(fixedPhrase("Decided")), stampText(lot.decision->made), fieldName(fixedPhrase("Found")),
          Words::phrase("%1 nonconforming in %L2", nonconformingUnits(lot), counted(lot.inspected(), "unit"))}});
    facts.push_back(
        {{fieldName(fixedPhrase("Clauses")), specification.standard.title + "\n" + specification.revisionText()}});
    addOutcomeRows(facts, lot);
    document.heading(fixedPhrase("Lot"));
    addFields(document, facts);
    document.heading(fixedPhrase("Sampling, by MIL-STD-105E"));
    pdf::addSheet(document, lotClassesSheet(lot),
                  {{"title", 22},
                   {"severity", 11},
                   {"aql", 7},
                   {"sample_size", 9},
                   {"accept", 6},
                   {"reject", 6},
                   {"inspected", 11},
                   {"defectives", 11},
                   {"result", 16}});
    document.paragraph(fixedPhrase("Each nonconforming unit follows. Positions are in millimetres from the top left of "
                                   "zone A, and uncertainties "
                                   "are the camera's, at 95 %."),
                       palette::muted);
    for (const UnitRecord& unit : lot.units) {
        if (!unit.verdict.conforms()) {
            addFailingUnit(document, lot, unit, images);
        }
    }
    addInterpretations(document, lot);
    for (const ActionRequest& request : requests) {
        if (request.state != RequestState::Cancelled) {
            document.heading(Words::phrase("Corrective action request %1", nameOf(request.id)));
            document.keepTogether(60);
            addRequestFields(document, request, localDate(printed));
        }
    }
    document.save(file);
}

void writeActionRequest(const ActionRequest& request, const Letterhead& letterhead, Instant printed,
                        const std::filesystem::path& file) {
    const Letterhead head = letterhead.simulatedIf(request.simulated);
    if (formatOf(file) != Format::Pdf) {
        Sheet sheet = requestsSheet({request}, localDate(printed));
        sheet.columns.insert(sheet.columns.begin() + 1, {"supplier", fixedPhrase("Supplier")});
        sheet.rows[0].insert(sheet.rows[0].begin() + 1, request.receipt.supplier);
        writeWorkbook({Words::phrase("Corrective action request %1", nameOf(request.id)), head, printed, sheet}, file);
        return;
    }
    Document document =
        newLotDocument(fixedPhrase("Corrective action request"), nameOf(request.id), request.receipt, head, printed);
    document.title(fixedPhrase("Corrective action request"),
                   Words::phrase("%1, on record %2", nameOf(request.id), nameOf(request.lot)));
    if (request.lotState != LotState::Rejected) {
        document.paragraph(
            Words::phrase("The lot is no longer rejected: it is %L1.", asciiLower(stateText(request.lotState))),
            palette::bad);
    }
    document.heading(fixedPhrase("Lot"));
    addFields(document, plainReceiptRows(request.receipt));
    document.heading(fixedPhrase("Request"));
    addRequestFields(document, request, localDate(printed));
    document.save(file);
}

} // namespace lotgate
