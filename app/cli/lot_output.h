#pragma once

#include "app/cli/output.h"

namespace lotgate::cli {

QJsonObject lotJson(const Lot& lot, const std::vector<ClassPlan>& plans);

/// "The lot". One that waits shows the plans that it would get now.
Output lotOutput(Station& station, const Lot& lot);

} // namespace lotgate::cli
