#pragma once

#include "app/station/station.h"

namespace lotgate {

/// Three made-up suppliers: one steady, one that gets worse, and one that had a bad spell and mended it.
std::vector<std::string> exampleSuppliers();

constexpr int weeksOfExampleHistory = 52;

/// Receives, inspects, closes and disposes of one week's lots through the ordinary use cases. The week is from 0, and
/// the station's clock must stand in it. The same week always gives the same findings.
void addExampleWeek(Station& station, int week);

} // namespace lotgate
