#pragma once

#include "database/connection.h"

namespace lotgate::db {

/// The statements that take the schema from one version to the next.
using Migration = std::vector<std::string>;

/// Version n is the result of the first n. A released migration is never edited: a change is a new one.
std::vector<Migration> migrations();

/// Applies those that the database lacks, all or none.
/// Throws Refusal for a database that is not Lotgate's, or that has had more migrations than these.
void migrate(Connection& connection, const std::vector<Migration>& all);

} // namespace lotgate::db
