#pragma once

#include "reports/letterhead.h"
#include "reports/sheets/sheet.h"

/// A lot that has started, as tables.
namespace lotgate {

/// Whether a simulated fixture or camera had a part in any of its units.
bool restsOnSimulation(const Lot& lot);

/// How sure a finding's size is, in words. Empty for a finding that has no size.
std::string uncertaintyText(const UnitRecord& unit, const Finding& finding);

Sheet lotClassesSheet(const Lot& lot);

enum class WhichUnits { All, Nonconforming };

Workbook lotWorkbook(const Lot& lot, WhichUnits which, const Letterhead& letterhead, Instant printed);

} // namespace lotgate
