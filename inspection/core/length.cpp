#include "inspection/core/length.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <array>
#include <cmath>

namespace lotgate {
namespace {

struct Unit {
    std::string_view suffix;
    std::int64_t millionthsInMicrometre;
};

// The micro sign and the Greek mu look alike, and keyboards give either.
constexpr std::array<Unit, 4> units{
    {{"mm", 1000}, {"um", Decimal::scale}, {"\u00B5m", Decimal::scale}, {"\u03BCm", Decimal::scale}}};

} // namespace

Length Length::nearest(double millimetres) {
    return Length(std::llround(millimetres * 1000));
}

Length Length::parse(std::string_view text, std::string_view what) {
    std::string_view number = trimmed(text);
    const std::string lower = asciiLower(number);
    std::int64_t divisor = units.front().millionthsInMicrometre;
    for (const Unit& unit : units) {
        if (lower.ends_with(unit.suffix) && lower != unit.suffix) {
            number.remove_suffix(unit.suffix.size());
            divisor = unit.millionthsInMicrometre;
        }
    }
    const std::int64_t millionths = Decimal::parse(number, what).millionths();
    if (millionths % divisor != 0) {
        throw Refusal(
            phrase("%L1 %2 is finer than the 0.001 mm that is recorded: round it", what, inQuotes(trimmed(text))));
    }
    return Length(millionths / divisor);
}

} // namespace lotgate
