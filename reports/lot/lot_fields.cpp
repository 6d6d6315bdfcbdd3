#include "reports/lot/lot_fields.h"

#include "inspection/lot/disposition.h"
#include "inspection/lot/wording.h"
#include "reports/lot/notes.h"

namespace lotgate {
namespace {

Words dispositionText(const Lot& lot) {
    if (!lot.disposition) {
        return fixedPhrase("None recorded");
    }
    const Disposition& disposition = *lot.disposition;
    const std::string quantities = quantitiesText(disposition.quantities);
    const Words text = isConcession(lot, disposition.quantities)
                           ? Words::phrase("%L1, by concession (%L2)", quantities, stampText(disposition.made))
                           : Words(quantities).then(" (").then(stampText(disposition.made)).then(")");
    return disposition.reason.empty() ? text : text.then("\n").then(Words::phrase("Reason: %1", disposition.reason));
}

} // namespace

pdf::Cell fieldName(const char* name) {
    return {name, palette::muted};
}

pdf::Cell standingCell(Standing standing) {
    return {standingText(standing), standing == Standing::Fails ? palette::bad : palette::muted};
}

void addFields(pdf::Document& document, const std::vector<pdf::Row>& rows) {
    document.table({{"", 13}, {"", 39}, {"", 12}, {"", 36}}, rows);
}

std::vector<pdf::Row> receiptRows(const Receipt& receipt, const Words& part, const Words& quantity) {
    return {{{fieldName(fixedPhrase("Supplier")), Words::asTyped(receipt.supplier),
              fieldName(fixedPhrase("Lot number")), Words::asTyped(receipt.lotNumber)}},
            {{fieldName(fixedPhrase("Part")), part, fieldName(fixedPhrase("Quantity")), quantity}},
            {{fieldName(fixedPhrase("Received")), isoText(receipt.received), fieldName(fixedPhrase("Reference")),
              receipt.reference.empty() ? Words(fixedPhrase("None")) : Words::asTyped(receipt.reference)}}};
}

void addOutcomeRows(std::vector<pdf::Row>& rows, const Lot& lot) {
    if (lot.resubmissionOf) {
        rows.push_back({{fieldName(fixedPhrase("Resubmission")),
                         Words::phrase("Of the rejected lot %1", nameOf(*lot.resubmissionOf))}});
    }
    rows.push_back({{fieldName(fixedPhrase("Disposition")), dispositionText(lot)}});
}

void addNoteRow(std::vector<pdf::Row>& rows, const Finding& finding) {
    if (!finding.note.empty()) {
        rows.push_back({{"", Words::phrase("Note: %L1", wordsOfNote(qt(finding.note).simplified().toStdString()))}});
    }
}

Words stampText(const Stamp& stamp) {
    return Words::phrase("%1, by %2", readableText(stamp.at), stamp.user);
}

Words subjectText(const Receipt& receipt) {
    return Words::phrase("%1, lot %2, from %3", receipt.part, receipt.lotNumber, receipt.supplier);
}

} // namespace lotgate
