#pragma once

#include "reports/sheets/sheet.h"

#include <QByteArray>
#include <QJsonObject>

#include <filesystem>

namespace lotgate {

enum class Format { Pdf, Xlsx, Csv, Json };

/// By its extension, in any case. Throws Refusal, listing the four.
Format formatOf(const std::filesystem::path& file);

/// UTF-8 with a byte order mark and CR LF, the tables one below another. Text that a spreadsheet would run as a
/// formula gets an apostrophe before it, and text that it would take for a number or a date gets a tab.
QByteArray csvOf(const Workbook& workbook);

/// A worksheet for each table, with real numbers and dates, and text as text. Throws Fault.
QByteArray xlsxOf(const Workbook& workbook);

/// The summary's keys, an array of objects for each table, `simulated` and `notes`. It is always in English.
QJsonObject jsonOf(const Workbook& workbook);

/// In any format but PDF, by the extension. Writes the whole file or leaves what was there. Throws Fault.
void writeWorkbook(const Workbook& workbook, const std::filesystem::path& file);

} // namespace lotgate
