#pragma once

#include "reports/figures/scorecard.h"
#include "reports/letterhead.h"

#include <filesystem>

namespace lotgate {

/// Writes PDF, XLSX, CSV or JSON by the file's extension, whole or not at all. A PDF needs a QApplication.
/// Throws Refusal for another extension, and Fault if the file cannot be written.
void writeScorecard(const Scorecard& scorecard, const Letterhead& letterhead, Instant printed,
                    const std::filesystem::path& file);

/// A safe name for the PDF, whatever the supplier's name holds.
std::string scorecardFileName(const Scorecard& scorecard);

} // namespace lotgate
