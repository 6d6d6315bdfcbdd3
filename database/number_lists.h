#pragma once

#include "database/value.h"
#include "inspection/core/decimal.h"

#include <string>
#include <vector>

namespace lotgate::db {

/// Each in the shortest form that reads back as the same double.
std::string numbersText(const std::vector<double>& numbers);
std::vector<double> numbersFrom(const std::string& text);

/// Separated by spaces, as ids and digests are stored.
std::vector<std::string> wordsIn(const std::string& text);

/// In millionths, or NULL.
Value storedDecimal(std::optional<Decimal> number);
std::optional<Decimal> decimalFrom(const Value& stored);

} // namespace lotgate::db
