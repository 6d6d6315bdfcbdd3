#pragma once

#include "inspection/lot/lot.h"
#include "reports/pdf/document.h"

namespace lotgate {

/// Every finding with its clause and limit, the defect map, and how the clauses that failed were read.
void addFindings(pdf::Document& document, const Lot& lot);

} // namespace lotgate
