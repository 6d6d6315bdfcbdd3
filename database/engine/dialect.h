#pragma once

#include "database/connection.h"

namespace lotgate::db {

/// Migrations are written as SQLite runs them. This gives what does the same on the connection's engine.
std::vector<std::string> schemaStatementsFor(Connection& connection, const std::string& statement);

} // namespace lotgate::db
