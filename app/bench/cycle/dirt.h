#pragma once

#include "app/bench/cycle/cycle.h"

namespace lotgate::bench {

/// How many earlier units a mark is looked for on.
constexpr int unitsSearchedForDirt = 4;

/// Notes the marks' places on the sensor in the entry's bench run. A mark that two of the earlier units had at the same
/// place gets a warning. If it counts, it can no longer fail the unit until the inspector has looked.
void flagDirt(const vision::Measurement& measurement, const std::vector<EarlierUnit>& earlier, CycleResult& result);

} // namespace lotgate::bench
