#pragma once

#include "app/station/station.h"

namespace lotgate::gui {

/// Shows the window until it is closed, and gives the exit status. A window is made for one database, so restoring it
/// or choosing another makes a new one.
int runWindows(std::string location, const Surroundings& surroundings);

} // namespace lotgate::gui
