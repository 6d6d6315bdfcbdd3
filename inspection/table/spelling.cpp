#include "inspection/table/spelling.h"

#include "inspection/core/text.h"

#include <algorithm>
#include <array>

namespace lotgate::table {

bool isDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t done = 0;
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    if (done != 0) {
        text = result.append(text, done);
    }
}

std::string narrowed(std::string_view text) {
    if (std::ranges::all_of(text, isAscii)) {
        return std::string(trimmed(text));
    }
    std::string narrow;
    while (!text.empty()) {
        // U+FF01 to U+FF5E are the full-width forms of "!" to "~".
        const bool low = text.size() >= 3 && text.starts_with("\xEF\xBC");
        const bool high = text.size() >= 3 && text.starts_with("\xEF\xBD");
        const int code = low || high ? (static_cast<unsigned char>(text[2]) & 0x3F) + (high ? 0x60 : 0x20) : 0;
        const bool isWide = code >= '!' && code <= '~';
        narrow += isWide ? static_cast<char>(code) : text.front();
        text.remove_prefix(isWide ? 3 : 1);
    }
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 14> plainer{{{"\u00A0", " "},
                                                                                            {"\u2007", " "},
                                                                                            {"\u2009", " "},
                                                                                            {"\u202F", " "},
                                                                                            {"\u3000", " "},
                                                                                            {"\u200B", ""},
                                                                                            {"\uFEFF", ""},
                                                                                            {"\u2010", "-"},
                                                                                            {"\u2011", "-"},
                                                                                            {"\u2013", "-"},
                                                                                            {"\u2212", "-"},
                                                                                            {"\u2019", "'"},
                                                                                            {"\u3010", "["},
                                                                                            {"\u3011", "]"}}};
    for (const auto& [from, to] : plainer) {
        replaceAll(narrow, from, to);
    }
    return std::string(trimmed(narrow));
}

std::string keyOf(std::string_view text) {
    std::string key = asciiLower(narrowed(text));
    // The micro sign, the Greek mu, and the capital that both become in upper case.
    for (const std::string_view micro : {"\u00B5", "\u03BC", "\u039C"}) {
        replaceAll(key, micro, "u");
    }
    std::erase_if(key, [](char letter) { return isAscii(letter) && !isDigit(letter) && !isAsciiLetter(letter); });
    return key;
}

bool isAmong(std::string_view key, std::string_view words) {
    if (key.empty()) {
        return false;
    }
    for (auto at = words.find(key); at != std::string_view::npos; at = words.find(key, at + 1)) {
        const std::size_t end = at + key.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) {
            return true;
        }
    }
    return false;
}

} // namespace lotgate::table
