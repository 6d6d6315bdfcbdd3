#pragma once

#include "inspection/lot/lot.h"
#include "reports/letterhead.h"

#include <filesystem>
#include <functional>

namespace lotgate {

/// Gives the bytes of a stored picture, by its digest.
using ImageSource = std::function<std::string(const std::string&)>;

/// Writes a lot's report from its record alone. A lot without a verdict is marked as such. It needs a QApplication.
/// It is a PDF, XLSX, CSV or JSON by the extension. Throws Refusal for another one or if the lot has not started, and
/// Fault if it cannot be written.
void writeLotReport(const Lot& lot, const ImageSource& images, Instant printed, const std::filesystem::path& file,
                    const Letterhead& letterhead = {});

/// A safe name for the file, whatever the lot number holds.
std::string reportFileName(const Lot& lot);

} // namespace lotgate
