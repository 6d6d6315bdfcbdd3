#pragma once

#include "app/station/station.h"
#include "inspection/criteria/findings_file.h"

namespace lotgate {

/// Freezes the specification and the plans, and draws the sample. A lot that is in progress is given back as it is.
/// Refused while inspection of the supplier's part is discontinued.
Lot startLot(Station& station, LotId id);

/// Judges and stores one unit, which must be this inspector's next: a key pressed twice, or a second station, cannot
/// skip one or record one twice.
/// Refused while the verdict is in doubt within the camera's uncertainty.
Lot recordUnit(Station& station, LotId id, int unit, const UnitEntry& entry);

/// Records units up to `inspected`, starting the lot if need be. New units without a row in the file are clean.
/// Units that are already recorded stay as they are, and rows that would change one are refused.
Lot recordUnits(Station& station, LotId id, int inspected, const std::optional<std::filesystem::path>& findingsFile);

/// Gives the findings, read by the specification that the lot has frozen. It may be empty, for none.
using FindingsSource = std::function<std::vector<UnitFindings>(const Specification&)>;

/// As recordUnit, from findings that are all for that unit.
Lot recordUnitFrom(Station& station, LotId id, int unit, const FindingsSource& source);

/// As recordUnits, for a caller that reads the file itself.
Lot recordUnitsFrom(Station& station, LotId id, int inspected, const FindingsSource& source);

/// Takes back a unit of a lot in progress, which must be its last or this inspector's. The history keeps what it held.
Lot undoUnit(Station& station, LotId id, int unit);

/// Replaces a recorded unit's findings. A closed lot takes an engineer. It is judged again, and reopens if it then has
/// no verdict. Its disposition is withdrawn if the verdict or the number of nonconforming units changes.
Lot amendUnit(Station& station, LotId id, int unit, const UnitEntry& entry, const std::string& reason);

/// As amendUnit, from a findings file whose rows are all for that unit. With no file the unit is clean.
/// Its pictures and checks stay with it.
Lot amendUnitFromFile(Station& station, LotId id, int unit, const std::optional<std::filesystem::path>& findingsFile,
                      const std::string& reason);
Lot amendUnitFrom(Station& station, LotId id, int unit, const FindingsSource& source, const std::string& reason);

} // namespace lotgate
