#pragma once

#include "database/migrations.h"

namespace lotgate::db {

/// Adds the triggers that refuse to update or delete a row of these tables.
void keepForEver(Migration& migration, const std::vector<std::string>& tables);

/// One file each. Their order is in migrations().
Migration lotsAndInspections();
Migration benchEvidence();

} // namespace lotgate::db
