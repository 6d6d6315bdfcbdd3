#pragma once

#include "reports/pdf/document.h"
#include "reports/sheets/sheet.h"

namespace lotgate::pdf {

struct PrintedColumn {
    std::string key;
    double share = 1;
    /// Empty for the sheet's own.
    std::string heading;
};

/// Some columns of a sheet, with numbers to the right. Rows that `isAlarming` are in bold red.
void addSheet(Document& document, const Sheet& sheet, const std::vector<PrintedColumn>& columns,
              const std::function<bool(std::size_t)>& isAlarming = {});

} // namespace lotgate::pdf
