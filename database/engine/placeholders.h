#pragma once

#include <string>

namespace lotgate::db {

/// "(?, ?, ?)", for IN or for VALUES, and with several rows "(?, ?), (?, ?)".
std::string placeholders(std::size_t columns, std::size_t rows = 1);

} // namespace lotgate::db
