#pragma once

#include <string_view>

/// Almost any bytes are valid in a legacy code page, so these ask whether they would be sensible text in it.
/// A statistical detector needs prose: a table with one accented name gives it too little to go on.
namespace lotgate::table {

bool looksLikeWindows1252(std::string_view bytes);
bool looksLikeGbk(std::string_view bytes);

} // namespace lotgate::table
