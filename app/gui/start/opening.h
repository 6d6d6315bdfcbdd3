#pragma once

#include "app/station/station.h"

namespace lotgate::gui {

/// Opens the records. For as long as they cannot be opened, it says why and offers to try again, to use another
/// database, or to restore a backup over a damaged one. Null if the user gives up.
std::unique_ptr<Station> openStation(std::string location, const Surroundings& surroundings);

} // namespace lotgate::gui
