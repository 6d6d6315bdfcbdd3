#pragma once

#include "inspection/lot/lot.h"
#include "reports/pdf/document.h"

namespace lotgate {

/// Every finding with its clause and limit, the defect map, and how the clauses that failed were read.
void addFindings(pdf::Document& document, const Lot& lot);

/// How the clauses that the lot's units break were read, where they are unclear.
void addInterpretations(pdf::Document& document, const Lot& lot);

/// Breaks a value or a limit between its parts, so that no number is parted from its symbol or unit.
pdf::Cell inLines(Language language, const std::string& text);

} // namespace lotgate
