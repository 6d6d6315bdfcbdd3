#pragma once

#include "inspection/table/reader.h"

/// SpreadsheetML, as in ECMA-376, transitional or strict.
namespace lotgate::table::xlsx {

Workbook parse(std::string_view bytes, const std::string& fileName, const ReadOptions& options);

} // namespace lotgate::table::xlsx
