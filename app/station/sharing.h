#pragma once

#include "app/station/station.h"

/// Several inspectors on one lot. Each has one unit in hand, which no one else is given or can record. Recording it
/// puts the next free one in the same hand.
namespace lotgate {

/// Takes the next free unit, if there is one. Lot::nextUnitFor() then gives it.
Lot takeNextUnit(Station& station, LotId id);

/// Takes this unit, even out of another's hand: for when they have left, or their station has failed.
Lot takeOverUnit(Station& station, LotId id, int unit);

/// Frees the unit in this inspector's hand. It changes no record, and needs no sign-in.
void putUnitBack(Station& station, LotId id);

/// For someone who is leaving anyway. If the database has failed, the unit waits for them or for a take-over.
void putUnitBackIfPossible(Station& station, LotId id) noexcept;

/// Throws Refusal, saying why, unless this is the inspector's next unit.
void requireNextUnit(const Station& station, const Lot& lot, int unit);

/// The last unit that this inspector recorded, or else the lot's last. Null if it has none.
const UnitRecord* unitToUndo(const Station& station, const Lot& lot);

/// A step of recording. If the inspector had a unit in hand, they get the next free one, and the lot shows it.
void passOnToNextUnit(Station& station, Lot& lot);

} // namespace lotgate
