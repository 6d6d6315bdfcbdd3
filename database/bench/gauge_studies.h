#pragma once

#include "database/events.h"
#include "inspection/lot/gauge_record.h"

namespace lotgate::db {

GaugeStudyId addGaugeStudy(Connection& connection, const GaugeRecord& record, EventId event);

/// Newest first.
std::vector<GaugeRecord> loadGaugeStudies(Connection& connection);

} // namespace lotgate::db
