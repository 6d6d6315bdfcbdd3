#pragma once

#include "database/events.h"
#include "inspection/criteria/catalogue.h"

namespace lotgate::db {

void addSpecificationFile(Connection& connection, const SpecificationFile& file, EventId event);

/// Every file that users have added, oldest first.
std::vector<SpecificationFile> specificationFiles(Connection& connection);

} // namespace lotgate::db
