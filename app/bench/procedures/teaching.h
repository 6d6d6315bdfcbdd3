#pragma once

#include "app/bench/cycle/cycle.h"

/// From measured units to a reference. A unit that only needs review is taken, as any untaught unit with a glow does.
namespace lotgate::bench {

/// Each throws Refusal for a unit that surely fails, was not lit, or showed no test pattern.
GoodUnit goodUnitOf(const Specification& specification, const CycleResult& result);
GoodUnit goodUnitOf(const Specification& specification, const MeasuredUnit& unit);

/// The conditions with these units as their only reference, for a bench that keeps no records.
Conditions taughtWith(Conditions conditions, const Specification& specification, std::span<const CycleResult> units);

/// Seats the good unit that the simulator has for this place in the teaching, from 0. A real bench is left as it is.
void seatGoodUnit(Rig& rig, int place);

/// Runs that many good simulated units, and gives the conditions taught with them.
Conditions teachSimulator(Rig& rig, Conditions conditions, int units = advisedTaughtUnits);

} // namespace lotgate::bench
