#pragma once

#include "inspection/lot/corrective_action.h"
#include "reports/lot_report.h"

/// What goes to the supplier of a rejected lot. Each is written whole or not at all, as PDF, XLSX, CSV or JSON by its
/// extension. Each throws Refusal for another extension, and Fault if the file cannot be written.
namespace lotgate {

/// Every nonconforming unit with its close-ups, sizes and clauses, and the lot's corrective action requests.
/// Throws Refusal unless the lot is rejected.
void writeNonconformanceReport(const Lot& lot, const std::vector<ActionRequest>& requests, const ImageSource& images,
                               const Letterhead& letterhead, Instant printed, const std::filesystem::path& file);

/// On paper, an answer that is still missing has room to be written in.
void writeActionRequest(const ActionRequest& request, const Letterhead& letterhead, Instant printed,
                        const std::filesystem::path& file);

} // namespace lotgate
