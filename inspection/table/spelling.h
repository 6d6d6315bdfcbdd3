#pragma once

#include <string>
#include <string_view>

namespace lotgate::table {

constexpr bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

constexpr bool isAsciiLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

constexpr bool isAscii(char byte) {
    return static_cast<unsigned char>(byte) < 0x80;
}

/// False for empty text.
bool isDigits(std::string_view text);

/// Trimmed, with ASCII in place of full-width forms and of typographic spaces, dashes and apostrophes.
std::string narrowed(std::string_view text);

/// Only the letters and digits, in lower case: "Lot No." and "LOT_NO" are both "lotno". A micro sign becomes "u".
std::string keyOf(std::string_view text);

/// Whether the key is one of the words, which stand between single spaces.
bool isAmong(std::string_view key, std::string_view words);

void replaceAll(std::string& text, std::string_view from, std::string_view to);

} // namespace lotgate::table
