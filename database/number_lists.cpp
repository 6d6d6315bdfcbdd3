#include "database/number_lists.h"

#include <array>
#include <charconv>
#include <iterator>
#include <sstream>

namespace lotgate::db {

std::string numbersText(const std::vector<double>& numbers) {
    std::string text;
    std::array<char, 32> digits{};
    for (const double number : numbers) {
        text.append(digits.begin(), std::to_chars(digits.begin(), digits.end(), number).ptr) += ' ';
    }
    return text;
}

std::vector<double> numbersFrom(const std::string& text) {
    std::vector<double> numbers;
    const char* const end = text.data() + text.size();
    for (const char* next = text.data(); next < end; ++next) {
        next = std::from_chars(next, end, numbers.emplace_back()).ptr;
    }
    return numbers;
}

std::vector<std::string> wordsIn(const std::string& text) {
    std::istringstream stream(text);
    return {std::istream_iterator<std::string>(stream), {}};
}

Value storedDecimal(std::optional<Decimal> number) {
    return number ? Value(number->millionths()) : Value();
}

std::optional<Decimal> decimalFrom(const Value& stored) {
    return stored.isNull() ? std::nullopt : std::optional(Decimal::fromMillionths(stored.number()));
}

} // namespace lotgate::db
