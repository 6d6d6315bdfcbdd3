#pragma once

#include "app/station/station.h"

namespace lotgate {

/// Records the verdict that the counts give. Refused while units are left and no class has reached Re.
Lot closeLot(Station& station, LotId id);

/// Quantities as typed, by action. An empty one or a 0 is left out. Throws Refusal, naming the action.
Quantities parseQuantities(const std::map<Action, std::string>& text);

/// Records what is to be done with the units, in place of any earlier disposition. See checkDisposition.
Lot disposeLot(Station& station, LotId id, const Quantities& quantities, const std::string& reason);

} // namespace lotgate
