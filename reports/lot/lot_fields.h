#pragma once

#include "inspection/lot/lot.h"
#include "reports/pdf/document.h"

/// What the lot's report, the nonconformance report and the request say alike.
namespace lotgate {

pdf::Cell fieldName(const char* name);
pdf::Cell standingCell(Standing standing);

/// Names and values in turn, two pairs to a row.
void addFields(pdf::Document& document, const std::vector<pdf::Row>& rows);

/// The supplier, the lot's number, the date and the reference, about a row for the part and the quantity.
std::vector<pdf::Row> receiptRows(const Receipt& receipt, const Words& part, const Words& quantity);

/// Whether the lot is a resubmission, and its disposition.
void addOutcomeRows(std::vector<pdf::Row>& rows, const Lot& lot);

/// Nothing for a finding with no note.
void addNoteRow(std::vector<pdf::Row>& rows, const Finding& finding);

Words stampText(const Stamp& stamp);

/// "WC1602A, lot 000123, from Wincom".
Words subjectText(const Receipt& receipt);

} // namespace lotgate
