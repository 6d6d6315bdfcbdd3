#pragma once

#include "app/station/station.h"
#include "inspection/lot/gauge_record.h"

namespace lotgate {

/// Throws Refusal if its readings cannot be analysed.
GaugeRecord saveGaugeStudy(Station& station, const GaugeRecord& record);

/// Newest first.
std::vector<GaugeRecord> gaugeStudiesOf(Station& station);

} // namespace lotgate
