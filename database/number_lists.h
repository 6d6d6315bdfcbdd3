#pragma once

#include <string>
#include <vector>

namespace lotgate::db {

/// Each in the shortest form that reads back as the same double.
std::string numbersText(const std::vector<double>& numbers);
std::vector<double> numbersFrom(const std::string& text);

} // namespace lotgate::db
