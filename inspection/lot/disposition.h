#pragma once

#include "inspection/lot/lot.h"

#include <array>

namespace lotgate {

inline constexpr std::array allActions{Action::Release, Action::Return, Action::Sort, Action::Rework, Action::UseAsIs};

/// An accepted lot is released but for the nonconforming units found; those, and a rejected lot, are returned.
Quantities usualQuantities(const Lot& lot);

/// Whether it lets units into use that were rejected or found nonconforming.
bool isConcession(const Lot& lot, const Quantities& quantities);

/// Throws Refusal unless the lot is decided, the quantities add up to it, and a concession or a change has a reason.
void checkDisposition(const Lot& lot, const Quantities& quantities, const std::string& reason);

/// "release 1190, return 10".
std::string quantitiesText(const Quantities& quantities);

} // namespace lotgate
