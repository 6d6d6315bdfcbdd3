#include "inspection/table/xlsx/number_format.h"

#include "inspection/core/text.h"
#include "inspection/table/spelling.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace lotgate::table::xlsx {
namespace {

/// Excel's own limit.
constexpr std::size_t longestFormatCode = 255;
/// 9999-12-31.
constexpr double lastSerial = 2'958'465;

struct FormatPieces {
    /// What is not literal text, in lower case.
    std::string symbols;
    std::string before;
    std::string after;
};

/// Of the first section, which is for positive numbers.
FormatPieces piecesOf(std::string_view code) {
    FormatPieces pieces;
    while (!code.empty() && code.front() != ';') {
        std::string& literal = pieces.symbols.empty() ? pieces.before : pieces.after;
        const char first = code.front();
        std::size_t length = 1;
        if (first == '"' || first == '[') {
            const std::size_t close = std::min(code.find(first == '"' ? '"' : ']', 1), code.size());
            literal += first == '"' ? code.substr(1, close - 1) : "";
            length = close + 1;
        } else if (first == '\\' || first == '_' || first == '*') {
            for (length = 2; length < code.size() && (static_cast<unsigned char>(code[length]) & 0xC0U) == 0x80;) {
                ++length;
            }
            literal += first == '\\' ? code.substr(1, length - 1) : "";
        } else if (asciiLower(code.substr(0, 7)) == "general") {
            pieces.symbols += '#';
            length = 7;
        } else if (!isAscii(first) || first == ' ') {
            literal += first;
        } else {
            pieces.symbols += asciiLower(code.substr(0, 1));
        }
        code.remove_prefix(std::min(length, code.size()));
    }
    return pieces;
}

/// To the 15 digits that a spreadsheet keeps, so that a stored 0.14999999999999999 is the 0.15 that was typed.
std::string digitsOf(double value) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), value, std::chars_format::general, 15).ptr};
}

} // namespace

NumberFormat NumberFormat::builtIn(std::size_t id) {
    const auto within = [id](std::size_t first, std::size_t last) { return id >= first && id <= last; };
    if (within(18, 21) || within(32, 35) || within(45, 47)) {
        return {Kind::Time};
    }
    // From 27 on they are those of the Chinese, Japanese and Korean editions.
    if (within(14, 22) || within(27, 36) || within(50, 58)) {
        return {Kind::Date};
    }
    if (within(9, 10)) {
        return {Kind::Percent};
    }
    return {id == 11 || id == 48 ? Kind::Exponent : Kind::Plain};
}

NumberFormat NumberFormat::ofCode(std::string_view code) {
    if (code.size() > longestFormatCode) {
        return {};
    }
    const auto [symbols, before, after] = piecesOf(code);
    const auto hasAny = [&symbols = symbols](const char* letters) {
        return symbols.find_first_of(letters) != std::string::npos;
    };
    if (hasAny("dyhsm")) {
        return {hasAny("dy") || !hasAny("hs") ? Kind::Date : Kind::Time};
    }
    if (hasAny("%e")) {
        return {hasAny("%") ? Kind::Percent : Kind::Exponent};
    }
    return {Kind::Plain, isDigits(symbols) ? symbols.size() : 0, before, after};
}

ShownValue showNumber(std::string_view stored, const NumberFormat& format, Date epoch) {
    using Kind = NumberFormat::Kind;
    double value = 0;
    const auto [stop, error] = std::from_chars(stored.data(), stored.data() + stored.size(), value);
    if (error != std::errc{} || stop != stored.data() + stored.size() || !std::isfinite(value)) {
        return {std::string(stored), CellKind::Error};
    }
    if (format.kind == Kind::Date || format.kind == Kind::Time) {
        if (value < 0 || value > lastSerial) {
            return {"########", CellKind::Error};
        }
        // A sum of times can fall a hair short of midnight.
        const std::chrono::seconds elapsed(std::llround(value * 86400));
        const std::string instant = isoText(std::chrono::sys_days(epoch) + elapsed);
        return {format.kind == Kind::Date ? instant.substr(0, instant.find('T')) : instant, CellKind::Date};
    }
    if (format.kind == Kind::Percent) {
        return {digitsOf(value * 100) + "%", CellKind::Number};
    }
    std::string digits = digitsOf(value);
    if (isDigits(digits) && digits.size() < format.leastDigits) {
        digits.insert(0, format.leastDigits - digits.size(), '0');
    }
    const bool rounded = format.kind == Kind::Exponent || std::abs(value) >= 1e15;
    return {format.prefix + digits + format.suffix, rounded ? CellKind::Rounded : CellKind::Number};
}

} // namespace lotgate::table::xlsx
