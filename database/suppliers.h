#pragma once

#include "database/connection.h"

namespace lotgate::db {

enum class SupplierId : std::int64_t {};

/// Text without its case and spacing. Names that are equal in this form are one supplier, with one history.
std::string foldedText(const std::string& text);

std::optional<SupplierId> findSupplier(Connection& connection, const std::string& name);

/// A new supplier keeps the spelling that it was first given.
SupplierId findOrAddSupplier(Connection& connection, const std::string& name);

std::vector<std::string> supplierNames(Connection& connection);

} // namespace lotgate::db
