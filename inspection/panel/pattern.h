#pragma once

#include "inspection/panel/geometry.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lotgate {

/// The test patterns. This file is their one definition: the fixture shows them and vision expects them.
enum class Pattern {
    AllOn,
    AllOff,
    Checker,
    CheckerInverse,
    Rows,
    Columns,
    Border,
    Text,
    White,
    Black,
    Red,
    Green,
    Blue,
    Grey,
    Ramp
};

std::string_view nameOf(Pattern pattern);

/// The patterns that a kind of display can show, in the order of a test run.
std::vector<Pattern> patternsFor(DisplayKind kind);

/// Throws Refusal, listing the choices, unless this kind of display has a pattern of that name.
Pattern parsePattern(std::string_view name, DisplayKind kind);

/// A dot's place, counted from 0 at the top left across all character cells.
struct Dot {
    int column = 0;
    int row = 0;

    bool operator==(const Dot&) const = default;
};

/// The dots of the whole panel, across all character cells.
Grid allDots(const Geometry& geometry);

/// Whether a dot of a character or graphic panel is driven.
bool isDotOn(const Geometry& geometry, Pattern pattern, Dot dot);

struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    bool operator==(const Colour&) const = default;
};

/// The colour of a TFT's pixel, before it is cut to the depth of the bus.
Colour colourOf(const Geometry& geometry, Pattern pattern, Dot dot);

/// One line of the `text` pattern, in ASCII. A character module draws it from its own font.
std::string textLine(int line, int characters);

} // namespace lotgate
