#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace lotgate::table {

/// The other of the two is then the thousands mark. A space or an apostrophe is one with either.
enum class DecimalMark { Point, Comma };

/// Reads "point" or "comma", or the mark itself. Throws Refusal.
DecimalMark parseDecimalMark(std::string_view text);

struct Measure {
    std::string number;
    std::string unit;
};

/// "0,31 mm" as "0,31" and "mm". Text that does not begin as a number is all unit.
Measure splitUnit(std::string_view text);

/// A number with a point, no thousands mark and its sign in front: "1.200,50-" with a comma is "-1200.50".
/// Nothing if it is not well formed with that mark, as "1.20,5" is not.
std::optional<std::string> plainNumber(std::string_view text, DecimalMark mark);

/// Nothing also for a fraction, and from 10^15 upwards.
std::optional<std::int64_t> wholeNumber(std::string_view text, DecimalMark mark);

} // namespace lotgate::table
