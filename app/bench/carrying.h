#pragma once

#include "inspection/lot/evidence.h"

/// Keeping marks of a unit's earlier pictures when new ones take their place.
namespace lotgate::bench {

/// Adds one of the marks of `from` to `to`, with its frame, its pictures and any finding that points to it.
/// A frame of the whole module goes in as one from before wiping. Gives the mark's new place.
int carryMark(const UnitEntry& from, int mark, UnitEntry& to);

/// Carries the marks that were sized on a microscope's close-up and are still findings.
void carryCloseUps(const UnitEntry& from, UnitEntry& to);

} // namespace lotgate::bench
