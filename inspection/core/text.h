#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lotgate {

/// Without leading and trailing white space, the no-break and ideographic spaces included.
std::string_view trimmed(std::string_view text);

std::string asciiLower(std::string_view text);

std::string joined(const std::vector<std::string>& items, std::string_view separator);

/// A user's text in quotation marks for a message, cut short if it is long.
std::string inQuotes(std::string_view text);

/// "1 unit", "2 units".
std::string counted(std::int64_t count, std::string_view noun);

bool isValidUtf8(std::string_view text);

/// Reads plain digits. Throws Refusal, naming `what`, for anything else and for a value outside the range.
std::int64_t parseWholeNumber(std::string_view text, std::string_view what, std::int64_t least, std::int64_t most);

} // namespace lotgate
