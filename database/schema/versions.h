#pragma once

#include "database/migrations.h"

namespace lotgate::db {

/// Adds the trigger that refuses "update" or "delete" on the table.
void forbid(Migration& migration, const std::string& verb, const std::string& table);

/// Adds the triggers that refuse to update or delete a row of these tables.
void keepForEver(Migration& migration, const std::vector<std::string>& tables);

/// One file each. Their order is in migrations().
Migration lotsAndInspections();
Migration benchEvidence();
Migration sharedSettings();
Migration benchRecords();
Migration supplierQuality();
Migration receiptSources();
Migration trailAndPeople();
Migration referencesAndSight();

constexpr std::size_t firstVersionWithTrail = 7;

} // namespace lotgate::db
