#pragma once

#include "database/events.h"

namespace lotgate::db {

/// The latest value of a setting that everyone at this database shares.
std::optional<std::string> loadSetting(Connection& connection, const std::string& name);

void addSetting(Connection& connection, const std::string& name, const std::string& value, EventId event);

} // namespace lotgate::db
