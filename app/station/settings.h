#pragma once

#include "app/station/station.h"

namespace lotgate {

/// A setting that everyone at this database shares. What belongs to one computer is in QSettings instead.
std::optional<std::string> settingOf(Station& station, const std::string& name);

/// Records the value, and who changed it from what. It is a step of a use case, whose transaction must be open.
void putSetting(Station& station, const std::string& name, const std::string& value);

/// True for a database that the demo made. Its screens and reports all say "simulated".
bool isDemo(Station& station);

/// Throws Refusal if the database holds lots that the demo did not make.
void markAsDemo(Station& station);

} // namespace lotgate
