#include "inspection/table/numbers.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/table/spelling.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace lotgate::table {
namespace {

/// Takes off a sign in front, a minus behind, as SAP writes it, or an accountant's brackets.
bool takeMinus(std::string_view& number) {
    if (number.size() > 2 && number.starts_with('(') && number.ends_with(')')) {
        number = number.substr(1, number.size() - 2);
        return true;
    }
    if (number.starts_with('-') || number.starts_with('+')) {
        const bool negative = number.starts_with('-');
        number.remove_prefix(1);
        return negative;
    }
    const bool negative = number.ends_with('-');
    number.remove_suffix(negative ? 1 : 0);
    return negative;
}

/// With its sign, as spreadsheets write it. "12E3" is more likely a lot number in the wrong column.
bool isExponent(std::string_view text) {
    return text.size() > 2 && (text[0] == 'e' || text[0] == 'E') && (text[1] == '+' || text[1] == '-') &&
           isDigits(text.substr(2));
}

std::optional<std::string> ungrouped(std::string_view whole, char thousands) {
    const auto first = whole.find_first_not_of("0123456789");
    if (first == std::string_view::npos) {
        return std::string(whole);
    }
    const char mark = whole[first];
    if ((mark != thousands && mark != ' ' && mark != '\'') || first == 0 || first > 3 || whole.starts_with('0')) {
        return std::nullopt;
    }
    std::string digits(whole.substr(0, first));
    for (whole.remove_prefix(first); !whole.empty();) {
        const std::string_view group = whole.substr(1, whole.find(mark, 1) - 1);
        whole.remove_prefix(group.size() + 1);
        // India groups all but the last three digits in twos.
        if (!isDigits(group) || (group.size() != 3 && (group.size() != 2 || whole.empty() || mark != ','))) {
            return std::nullopt;
        }
        digits += group;
    }
    return digits;
}

} // namespace

DecimalMark parseDecimalMark(std::string_view text) {
    const std::string word = asciiLower(trimmed(text));
    if (word != "point" && word != "." && word != "comma" && word != ",") {
        throw Refusal(phrase("the decimal mark must be point or comma, not %1", inQuotes(text)));
    }
    return word == "point" || word == "." ? DecimalMark::Point : DecimalMark::Comma;
}

Measure splitUnit(std::string_view text) {
    const std::string written = narrowed(text);
    const std::string_view all = written;
    std::size_t end = 0;
    for (; end < all.size(); ++end) {
        const bool inNumber =
            isDigit(all[end]) || std::string_view("+-.,' ()").find(all[end]) != std::string_view::npos;
        const bool startsExponent = end > 0 && (all[end] == 'e' || all[end] == 'E') &&
                                    (isExponent(all.substr(end, 3)) || isDigits(all.substr(end + 1, 1)));
        if (!inNumber && !startsExponent) {
            break;
        }
    }
    return {std::string(trimmed(all.substr(0, end))), std::string(all.substr(end))};
}

std::optional<std::string> plainNumber(std::string_view text, DecimalMark mark) {
    const bool negative = takeMinus(text);
    const std::string_view exponent = text.substr(std::min(text.find_first_of("eE"), text.size()));
    text.remove_suffix(exponent.size());
    const std::size_t point = std::min(text.find(mark == DecimalMark::Point ? '.' : ','), text.size());
    const std::string_view places = text.substr(std::min(point + 1, text.size()));
    const auto whole = ungrouped(text.substr(0, point), mark == DecimalMark::Point ? ',' : '.');
    if (!whole || (point < text.size() ? !isDigits(places) : whole->empty()) ||
        (!exponent.empty() && (!isExponent(exponent) || whole->size() != point))) {
        return std::nullopt;
    }
    return (negative ? "-" : "") + *whole + (places.empty() ? "" : ".") + std::string(places) + std::string(exponent);
}

std::optional<std::int64_t> wholeNumber(std::string_view text, DecimalMark mark) {
    const auto plain = plainNumber(text, mark);
    double value = 0;
    if (!plain || std::from_chars(plain->data(), plain->data() + plain->size(), value).ec != std::errc{} ||
        std::abs(value) >= 1e15 || value != std::floor(value)) {
        return std::nullopt;
    }
    return static_cast<std::int64_t>(value);
}

} // namespace lotgate::table
