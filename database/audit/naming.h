#pragma once

#include "database/audit/tables.h"
#include "database/audit/verify.h"

namespace lotgate::db {

/// Says which record this is, from as much as is left of what it belongs to.
Problem problemWithRow(Connection& connection, Problem::Kind kind, const AuditedTable& table, const std::string& key);

} // namespace lotgate::db
