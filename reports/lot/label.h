#pragma once

#include "inspection/lot/lot.h"
#include "reports/letterhead.h"

#include <filesystem>

namespace lotgate {

/// Writes a lot's status label of 100 x 60 mm in black and white, as a PDF or a PNG of 300 dpi by the extension.
/// Its Code 128 barcode holds labelCodeOf(lot). It needs a QApplication.
/// Throws Refusal for a voided lot or another extension, and Fault if the file cannot be written.
void writeLabel(const Lot& lot, const Letterhead& letterhead, Instant printed, const std::filesystem::path& file);

} // namespace lotgate
