#pragma once

#include "app/bench/cycle/cycle.h"
#include "app/station/station.h"

/// Joins the records to the bench. The window asks for the conditions here, and runs the cycle on the rig's thread.
namespace lotgate {

/// The calibration, the references and the last few units that this station has for the camera and the part.
/// The unit in hand, if it was recorded before, is not among those units.
bench::Conditions conditionsFor(Station& station, const std::string& camera, const std::string& part,
                                std::optional<std::pair<LotId, int>> inHand = {});

/// For a unit that belongs to no lot, and is not to be compared with any: one to teach, or a gauge study's.
bench::Conditions sampleConditionsFor(Station& station, const std::string& camera, const std::string& part);

/// This station's calibrations for files, and its reference for real cameras.
bench::FileConditions fileConditionsFor(Station& station, const std::string& part);

/// The unit that the simulator seats for one of a lot's sample. It is the same each time.
camera::SimulatedUnit simulatedUnitOf(const Lot& lot, int unit);

/// What the simulated camera adds at this station: all that real glass does in the demo, and elsewhere nothing.
camera::Effects simulatedEffectsOf(Station& station);

/// Runs the cycle on the lot's next unit, which a person or the caller has seated. It records nothing: the unit is
/// recorded when the inspector has made the checks that the bench cannot.
bench::CycleResult runNextUnit(Station& station, bench::Rig& rig, const Lot& lot, const std::stop_token& stop = {},
                               const std::function<void(const bench::CycleStep&)>& report = {});

/// Whether every frame of every unit is stored at full size.
bool keepsAllFrames(Station& station);
void setKeepsAllFrames(Station& station, bool all);

} // namespace lotgate
