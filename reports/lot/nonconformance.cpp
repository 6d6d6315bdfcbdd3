#include "reports/lot/nonconformance.h"

#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/close_up.h"
#include "reports/findings_section.h"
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

pdf::Cell fieldName(const std::string& text) {
    return {text, palette::muted};
}

std::string whenAndWho(const Stamp& stamp) {
    return readableText(stamp.at) + ", by " + stamp.user;
}

std::vector<pdf::Row> receiptRows(const Receipt& receipt) {
    return {{{fieldName("Supplier"), receipt.supplier, fieldName("Lot number"), receipt.lotNumber}},
            {{fieldName("Part"), receipt.part, fieldName("Quantity"), groupedText(receipt.quantity)}},
            {{fieldName("Received"), isoText(receipt.received), fieldName("Reference"),
              receipt.reference.empty() ? "None" : receipt.reference}}};
}

void addFields(Document& document, const std::vector<pdf::Row>& rows) {
    document.table({{"", 13}, {"", 39}, {"", 12}, {"", 36}}, rows);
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
                 qt("Unit " + std::to_string(unit.number) + ", finding " + std::to_string(index + 1) + "\n" +
                    markText(mark) + "\n" + fateText(fateOf(unit.findings, unit.evidence.marks, *place)))});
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
        document.paragraph(qt("Not shown: " +
                              counted(static_cast<std::int64_t>(count - mostPicturesOfUnit), "further close-up") + "."),
                           palette::muted);
    }
}

void addFailingUnit(Document& document, const Lot& lot, const UnitRecord& unit, const ImageSource& images) {
    const Specification& specification = *lot.inspection->specification;
    const UnitVerdict& verdict = unit.verdict;
    const auto result = [](Standing standing) {
        return pdf::Cell(standingText(standing), standing == Standing::Fails ? palette::bad : palette::muted);
    };
    std::vector<pdf::Row> rows;
    for (std::size_t index = 0; index < unit.findings.size(); ++index) {
        const Finding& finding = unit.findings[index];
        const FindingVerdict& own = verdict.findings.at(index);
        const std::string place = placeText(finding, specification.part.geometry);
        rows.push_back({{std::to_string(index + 1) + ". " + specification.criterion(finding.criterion).title +
                             (place.empty() ? "" : "\nZone " + place),
                         own.clause, inLines(own.value), uncertaintyText(unit, finding), inLines(own.limit),
                         result(own.standing)}});
        if (!finding.note.empty()) {
            rows.push_back({{"", "Note: " + qt(finding.note).simplified()}});
        }
    }
    for (const Reason& reason : verdict.reasons) {
        // A reason that one finding gives alone is already in that finding's row.
        if (findBy(verdict.findings, &FindingVerdict::value, reason.value) == nullptr) {
            rows.push_back({{reason.title + ", together", reason.clause, inLines(reason.value), "",
                             inLines(reason.limit), result(Standing::Fails)}});
        }
    }
    const bool hasPictures =
        std::ranges::any_of(unit.findings, [](const Finding& each) { return each.mark.has_value(); });
    document.heading(qt("Unit " + std::to_string(unit.number) + ", " + lot.placeOf(unit.number)));
    document.keepTogether(hasPictures ? 88 : 28);
    document.paragraph(qt(countingText(lot.inspection->plans, unit.number, verdict.classes) +
                          (hasPictures ? "" : " No close-up was taken.")));
    document.table(
        {{"Finding", 22}, {"Clause", 11}, {"Measured", 22}, {"Uncertainty", 13}, {"Limit", 22}, {"Result", 12}}, rows);
    addUnitPictures(document, unit, images);
}

void addRequestFields(Document& document, const ActionRequest& request, Date today) {
    const RequestContent& content = request.content;
    const auto answer = [&](const std::string& text) {
        return text.empty() && request.state == RequestState::Open ? "\n\n\n\n" : text;
    };
    const std::string status = statusText(request, today);
    std::vector<pdf::Row> rows{{{fieldName("Owner"), content.owner, fieldName("Due"), isoText(content.due)}},
                               {{fieldName("Raised"), whenAndWho(request.raised), fieldName("Status"),
                                 request.daysOverdue(today) > 0 ? pdf::Cell(status, palette::bad) : status}},
                               {{fieldName("Problem"), content.problem}},
                               {{fieldName("Cause"), answer(content.cause)}},
                               {{fieldName("Action"), answer(content.action)}},
                               {{fieldName("Verification"), answer(content.verification)}}};
    if (request.state != RequestState::Open) {
        rows.push_back({{fieldName(request.closed ? "Closed" : "Cancelled"), whenAndWho(request.changed)}});
    }
    addFields(document, rows);
}

Document newLotDocument(const std::string& title, const std::string& name, const Receipt& receipt,
                        const Letterhead& letterhead, Instant printed) {
    const std::string subject =
        name + ": " + receipt.part + ", lot " + receipt.lotNumber + ", from " + receipt.supplier;
    return {qt(title + " " + subject),
            qt(subject + ". Printed " + readableText(printed) + " by Lotgate " LOTGATE_VERSION), letterhead};
}

} // namespace

void writeNonconformanceReport(const Lot& lot, const std::vector<ActionRequest>& requests, const ImageSource& images,
                               const Letterhead& letterhead, Instant printed, const std::filesystem::path& file) {
    const Format format = formatOf(file);
    if (lot.state != LotState::Rejected) {
        throw Refusal("lot " + nameOf(lot.id) + " is " + asciiLower(stateText(lot.state)) +
                      ", and only a rejected lot has a nonconformance report");
    }
    if (format != Format::Pdf) {
        Workbook workbook = lotWorkbook(lot, WhichUnits::Nonconforming, letterhead, printed);
        workbook.sheets.push_back(requestsSheet(requests, localDate(printed)));
        writeWorkbook(workbook, file);
        return;
    }
    const std::string name = "NCR-" + std::to_string(numberOf(lot.id));
    const Specification& specification = *lot.inspection->specification;
    Document document = newLotDocument("Nonconformance report", name, lot.receipt,
                                       letterhead.simulatedIf(restsOnSimulation(lot)), printed);
    document.title("Nonconformance report", qt(name + ", on record " + nameOf(lot.id)));
    document.banner("REJECTED", qt(verdictExplanation(lot)), palette::bad, palette::badWash);
    auto facts = receiptRows(lot.receipt);
    facts.push_back(
        {{fieldName("Decided"), whenAndWho(lot.decision->made), fieldName("Found"),
          std::to_string(nonconformingUnits(lot)) + " nonconforming in " + counted(lot.inspected(), "unit")}});
    facts.push_back({{fieldName("Clauses"), specification.standard.title + "\n" + specification.revisionText()}});
    if (lot.resubmissionOf) {
        facts.push_back({{fieldName("Resubmission"), "Of the rejected lot " + nameOf(*lot.resubmissionOf)}});
    }
    facts.push_back({{fieldName("Disposition"), dispositionText(lot)}});
    document.heading("Lot");
    addFields(document, facts);
    document.heading("Sampling, by MIL-STD-105E");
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
    document.paragraph(
        "Each nonconforming unit follows. Positions are in millimetres from the top left of zone A, and uncertainties "
        "are the camera's, at 95 %.",
        palette::muted);
    for (const UnitRecord& unit : lot.units) {
        if (!unit.verdict.conforms()) {
            addFailingUnit(document, lot, unit, images);
        }
    }
    addInterpretations(document, lot);
    for (const ActionRequest& request : requests) {
        if (request.state != RequestState::Cancelled) {
            document.heading(qt("Corrective action request " + nameOf(request.id)));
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
        sheet.columns.insert(sheet.columns.begin() + 1, {"supplier", "Supplier"});
        sheet.rows[0].insert(sheet.rows[0].begin() + 1, request.receipt.supplier);
        writeWorkbook({"Corrective action request " + nameOf(request.id), head, printed, sheet}, file);
        return;
    }
    Document document = newLotDocument("Corrective action request", nameOf(request.id), request.receipt, head, printed);
    document.title("Corrective action request", qt(nameOf(request.id) + ", on record " + nameOf(request.lot)));
    if (request.lotState != LotState::Rejected) {
        document.paragraph(qt("The lot is no longer rejected: it is " + asciiLower(stateText(request.lotState)) + "."),
                           palette::bad);
    }
    document.heading("Lot");
    addFields(document, receiptRows(request.receipt));
    document.heading("Request");
    addRequestFields(document, request, localDate(printed));
    document.save(file);
}

} // namespace lotgate
