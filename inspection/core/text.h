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

/// Cut between characters, with an ellipsis, if it is longer than this.
std::string shortened(std::string_view text, std::size_t mostBytes);

/// A user's text in quotation marks for a message, cut short if it is long.
std::string inQuotes(std::string_view text);

/// "1 unit", "2 units".
std::string counted(std::int64_t count, std::string_view noun);

bool isValidUtf8(std::string_view text);

std::string_view withoutByteOrderMark(std::string_view text);

/// A typed name or reason, trimmed. Throws Refusal, naming `what`, if it is empty, is not one line of UTF-8 text, or
/// has more characters than `longest`.
std::string parseLine(std::string_view text, std::string_view what, std::size_t longest);

/// Reads a point or a comma as the decimal mark, in every locale, and knows no thousands mark.
/// Throws Refusal, naming `what`, for other text and from 10^8 upwards.
double parseReal(std::string_view text, std::string_view what);

/// Reads plain digits. Throws Refusal, naming `what`, for anything else and for a value outside the range.
std::int64_t parseWholeNumber(std::string_view text, std::string_view what, std::int64_t least, std::int64_t most);

} // namespace lotgate
