#pragma once

#include "inspection/table/reader.h"

namespace lotgate::table {

/// Text with commas, semicolons, tabs or bars between its cells, or whatever a `sep=` line names.
Workbook parseSeparatedText(std::string_view bytes, const std::string& fileName, const ReadOptions& options);

} // namespace lotgate::table
