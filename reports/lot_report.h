#pragma once

#include "inspection/lot/lot.h"

#include <filesystem>
#include <functional>

namespace lotgate {

/// Gives the bytes of a stored picture, by its digest.
using ImageSource = std::function<std::string(const std::string&)>;

/// Writes a lot's report from its record alone. A lot without a verdict is marked as such. It needs a QApplication.
/// Throws Refusal if the lot has not started or the name does not end in .pdf, and Fault if it cannot be written.
void writeLotReport(const Lot& lot, const ImageSource& images, Instant printed, const std::filesystem::path& file);

/// A safe name for the file, whatever the lot number holds.
std::string reportFileName(const Lot& lot);

} // namespace lotgate
