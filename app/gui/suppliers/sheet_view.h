#pragma once

#include "app/gui/common/table.h"
#include "reports/sheets/sheet.h"

namespace lotgate::gui {

/// A sheet as a table, with numbers to the right. If `toneOfRow` is given, the column `tonedColumn` has its icon.
Table* newSheetTable(const Sheet& english, int stretchingColumn, int tonedColumn = 0,
                     const std::function<Tone(std::size_t)>& toneOfRow = {});

} // namespace lotgate::gui
