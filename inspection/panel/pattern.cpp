#include "inspection/panel/pattern.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <array>

namespace lotgate {
namespace {

// An even number of these fit across 176 pixels, so a mirrored panel shows the wrong corner white.
constexpr int tftCheckerSquare = 22;
constexpr Grid graphicTextCell{6, 8};

struct Glyph {
    char character;
    std::array<std::uint8_t, 7> rows;
};

// Only characters whose 5 x 7 shape the common character ROMs agree on: 7, A and D, for example, differ.
constexpr std::array<Glyph, 9> letters{{{'B', {0x1E, 0x11, 0x11, 0x1E, 0x11, 0x11, 0x1E}},
                                        {'C', {0x0E, 0x11, 0x10, 0x10, 0x10, 0x11, 0x0E}},
                                        {'E', {0x1F, 0x10, 0x10, 0x1E, 0x10, 0x10, 0x1F}},
                                        {'H', {0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11}},
                                        {'K', {0x11, 0x12, 0x14, 0x18, 0x14, 0x12, 0x11}},
                                        {'P', {0x1E, 0x11, 0x11, 0x1E, 0x10, 0x10, 0x10}},
                                        {'T', {0x1F, 0x04, 0x04, 0x04, 0x04, 0x04, 0x04}},
                                        {'X', {0x11, 0x11, 0x0A, 0x04, 0x0A, 0x11, 0x11}},
                                        {'Z', {0x1F, 0x01, 0x02, 0x04, 0x08, 0x10, 0x1F}}}};
constexpr std::array<Glyph, 9> digits{{{'0', {0x0E, 0x11, 0x13, 0x15, 0x19, 0x11, 0x0E}},
                                       {'1', {0x04, 0x0C, 0x04, 0x04, 0x04, 0x04, 0x0E}},
                                       {'2', {0x0E, 0x11, 0x01, 0x02, 0x04, 0x08, 0x1F}},
                                       {'3', {0x1F, 0x02, 0x04, 0x02, 0x01, 0x11, 0x0E}},
                                       {'4', {0x02, 0x06, 0x0A, 0x12, 0x1F, 0x02, 0x02}},
                                       {'5', {0x1F, 0x10, 0x1E, 0x01, 0x01, 0x11, 0x0E}},
                                       {'6', {0x06, 0x08, 0x10, 0x1E, 0x11, 0x11, 0x0E}},
                                       {'8', {0x0E, 0x11, 0x11, 0x0E, 0x11, 0x11, 0x0E}},
                                       {'9', {0x0E, 0x11, 0x11, 0x0F, 0x01, 0x02, 0x0C}}}};

const Glyph& glyphAt(int line, int place) {
    const auto& glyphs = line % 2 == 0 ? letters : digits;
    return glyphs.at((place + (line / 2)) % glyphs.size());
}

bool isTextDot(const Geometry& geometry, Dot dot) {
    const Grid cell = geometry.kind == DisplayKind::Character ? geometry.dots : graphicTextCell;
    const int column = dot.column % cell.columns;
    const int row = dot.row % cell.rows;
    if (column >= 5 || row >= 7) {
        return false;
    }
    return (glyphAt(dot.row / cell.rows, dot.column / cell.columns).rows.at(row) & (0x10U >> column)) != 0;
}

bool isOnBorder(const Geometry& geometry, Dot dot) {
    const Grid all = allDots(geometry);
    return dot.column == 0 || dot.row == 0 || dot.column == all.columns - 1 || dot.row == all.rows - 1;
}

Colour grey(int level) {
    const auto value = static_cast<std::uint8_t>(level);
    return {value, value, value};
}

} // namespace

std::string_view nameOf(Pattern pattern) {
    static constexpr std::array<std::string_view, 15> names{
        fixedPhrase("all-on"), fixedPhrase("all-off"), fixedPhrase("checker"), fixedPhrase("checker-inverse"),
        fixedPhrase("rows"),   fixedPhrase("columns"), fixedPhrase("border"),  fixedPhrase("text"),
        fixedPhrase("white"),  fixedPhrase("black"),   fixedPhrase("red"),     fixedPhrase("green"),
        fixedPhrase("blue"),   fixedPhrase("grey"),    fixedPhrase("ramp")};
    return names.at(static_cast<std::size_t>(pattern));
}

std::vector<Pattern> patternsFor(DisplayKind kind) {
    using enum Pattern;
    if (kind == DisplayKind::Tft) {
        return {White, Black, Red, Green, Blue, Grey, Ramp, Checker, Border};
    }
    return {AllOn, AllOff, Checker, CheckerInverse, Rows, Columns, Border, Text};
}

Pattern parsePattern(std::string_view name, DisplayKind kind) {
    std::vector<std::string> names;
    for (const Pattern pattern : patternsFor(kind)) {
        if (nameOf(pattern) == name) {
            return pattern;
        }
        names.emplace_back(nameOf(pattern));
    }
    throw Refusal(phrase("this part has no pattern %1; it has %2", inQuotes(name), joined(names, ", ")));
}

Grid allDots(const Geometry& geometry) {
    return {geometry.cells.columns * geometry.dots.columns, geometry.cells.rows * geometry.dots.rows};
}

bool isDotOn(const Geometry& geometry, Pattern pattern, Dot dot) {
    const int column = dot.column % geometry.dots.columns;
    const int row = dot.row % geometry.dots.rows;
    switch (pattern) {
    case Pattern::AllOn:
        return true;
    case Pattern::AllOff:
        return false;
    case Pattern::Checker:
        return (column + row) % 2 == 0;
    case Pattern::CheckerInverse:
        return (column + row) % 2 != 0;
    case Pattern::Rows:
        return row % 2 == 0;
    case Pattern::Columns:
        return column % 2 == 0;
    case Pattern::Border:
        return isOnBorder(geometry, dot);
    case Pattern::Text:
        return isTextDot(geometry, dot);
    default:
        throw Refusal(phrase("a dot-matrix panel has no pattern %1", inQuotes(nameOf(pattern))));
    }
}

Colour colourOf(const Geometry& geometry, Pattern pattern, Dot dot) {
    switch (pattern) {
    case Pattern::White:
        return grey(255);
    case Pattern::Black:
        return grey(0);
    case Pattern::Red:
        return {255, 0, 0};
    case Pattern::Green:
        return {0, 255, 0};
    case Pattern::Blue:
        return {0, 0, 255};
    case Pattern::Grey:
        return grey(128);
    case Pattern::Ramp:
        // From black at the top to white at the bottom, so that each row is one colour and fills quickly.
        return grey(dot.row * 255 / std::max(1, geometry.dots.rows - 1));
    case Pattern::Checker:
        return grey(((dot.column / tftCheckerSquare) + (dot.row / tftCheckerSquare)) % 2 == 0 ? 255 : 0);
    case Pattern::Border:
        return grey(isOnBorder(geometry, dot) ? 255 : 0);
    default:
        throw Refusal(phrase("a TFT has no pattern %1", inQuotes(nameOf(pattern))));
    }
}

std::string textLine(int line, int characters) {
    std::string text;
    for (int place = 0; place < characters; ++place) {
        text += glyphAt(line, place).character;
    }
    return text;
}

} // namespace lotgate
