#pragma once

#include "inspection/table/xlsx/shared_parts.h"

namespace lotgate::table::xlsx {

/// Adds the part's rows to the sheet. A formula gives the value that was saved with it.
void readWorksheet(Package& package, const std::string& part, const SharedParts& shared, Budget& budget, Sheet& sheet);

} // namespace lotgate::table::xlsx
