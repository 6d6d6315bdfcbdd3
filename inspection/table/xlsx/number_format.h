#pragma once

#include "inspection/table/sheet.h"

namespace lotgate::table::xlsx {

/// What a cell's format does to the meaning of its number. Rounding and thousands marks do nothing to it.
struct NumberFormat {
    enum class Kind { Plain, Exponent, Percent, Date, Time };

    Kind kind = Kind::Plain;
    /// "000000" shows the number 123 as the lot number 000123.
    std::size_t leastDigits = 0;
    /// Words such as "GR-" and " µm".
    std::string prefix;
    std::string suffix;

    /// ECMA-376 part 1, 18.8.30 and 18.8.31.
    static NumberFormat builtIn(std::size_t id);
    static NumberFormat ofCode(std::string_view code);
};

struct ShownValue {
    std::string text;
    CellKind kind = CellKind::Text;
};

ShownValue showNumber(std::string_view stored, const NumberFormat& format, Date epoch);

} // namespace lotgate::table::xlsx
