#include "inspection/core/text.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>

namespace lotgate {
namespace {

bool isContinuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    static constexpr std::array<std::string_view, 7> spaces{" ", "\t", "\r", "\n", "\u00A0", "\u202F", "\u3000"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const auto space : spaces) {
            if (text.starts_with(space)) {
                text.remove_prefix(space.size());
            }
            if (text.ends_with(space)) {
                text.remove_suffix(space.size());
            }
        }
    }
    return text;
}

std::string asciiLower(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
    std::string text;
    for (const auto& item : items) {
        if (&item != items.data()) {
            text += separator;
        }
        text += item;
    }
    return text;
}

std::string shortened(std::string_view text, std::size_t mostBytes) {
    std::size_t shown = std::min(text.size(), mostBytes);
    while (shown > 0 && shown < text.size() && isContinuation(text[shown])) {
        --shown;
    }
    return std::string(text.substr(0, shown)) + (shown < text.size() ? "…" : "");
}

std::string inQuotes(std::string_view text) {
    return "\"" + shortened(text, 80) + "\"";
}

std::string counted(std::int64_t count, std::string_view noun) {
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

bool isValidUtf8(std::string_view text) {
    static constexpr std::array<char32_t, 5> leastOfLength{0, 0, 0x80, 0x800, 0x10000};
    while (!text.empty()) {
        const auto lead = static_cast<unsigned char>(text.front());
        const auto length = static_cast<std::size_t>(std::countl_one(lead));
        if (length == 0) {
            text.remove_prefix(1);
            continue;
        }
        if (length == 1 || length > 4 || length > text.size()) {
            return false;
        }
        char32_t code = lead & (0x7FU >> length);
        for (const char byte : text.substr(1, length - 1)) {
            if (!isContinuation(byte)) {
                return false;
            }
            code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
        }
        if (code < leastOfLength.at(length) || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
            return false;
        }
        text.remove_prefix(length);
    }
    return true;
}

std::string_view withoutByteOrderMark(std::string_view text) {
    return text.starts_with("\xEF\xBB\xBF") ? text.substr(3) : text;
}

std::string parseLine(std::string_view text, std::string_view what, std::size_t longest) {
    const std::string_view line = trimmed(text);
    if (line.empty()) {
        throw Refusal(phrase("%L1 is empty", what));
    }
    const auto isControl = [](unsigned char byte) { return byte < ' ' || byte == 0x7F; };
    if (!isValidUtf8(line) || std::ranges::any_of(line, isControl)) {
        throw Refusal(phrase("%L1 must be one line of UTF-8 text", what));
    }
    if (line.size() - std::ranges::count_if(line, isContinuation) > longest) {
        throw Refusal(phrase("%L1 is longer than %2 characters", what, longest));
    }
    return std::string(line);
}

double parseReal(std::string_view text, std::string_view what) {
    const std::string_view written = trimmed(text);
    const std::string name(what);
    if (written.empty()) {
        throw Refusal(phrase("%L1 is empty", name));
    }
    std::string number(written.substr(written.starts_with('+') ? 1 : 0));
    std::ranges::replace(number, ',', '.');

    double value = 0;
    const char* const end = number.data() + number.size();
    const auto [stop, error] = std::from_chars(number.data(), end, value);
    if (error == std::errc::invalid_argument || stop != end || std::isnan(value)) {
        throw Refusal(phrase("%L1 must be a number, not %2", name, inQuotes(written)));
    }
    if (error != std::errc{} || std::abs(value) >= 1e8) {
        throw Refusal(phrase("%L1 %2 is out of all range", name, inQuotes(written)));
    }
    return value;
}

std::int64_t parseWholeNumber(std::string_view text, std::string_view what, std::int64_t least, std::int64_t most) {
    const std::string digits(trimmed(text));
    if (digits.empty()) {
        throw Refusal(phrase("%L1 is empty", what));
    }
    std::int64_t value = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, value);
    if (error != std::errc{} || stop != end || value < least || value > most) {
        throw Refusal(phrase("%L1 must be a whole number from %2 to %3, not %4", what, least, most, inQuotes(digits)));
    }
    return value;
}

} // namespace lotgate
