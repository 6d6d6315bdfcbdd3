#pragma once

#include "database/connection.h"

namespace lotgate::db {

/// SHA-256 in hexadecimal: the name under which content is stored.
std::string digestOf(std::string_view contents);

/// A picture that is there already is not stored again.
void addImage(Connection& connection, const std::string& contents);

/// Throws Fault if it is missing or no longer matches its digest.
std::string loadImage(Connection& connection, const std::string& digest);

} // namespace lotgate::db
