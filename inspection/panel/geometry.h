#pragma once

#include "inspection/core/length.h"

#include <optional>

namespace lotgate {

struct Extent {
    Length width;
    Length height;

    /// "66 × 16 mm".
    std::string text() const {
        return width.exactMillimetres().text() + " × " + height.exactMillimetres().text() + " mm";
    }

    bool operator==(const Extent&) const = default;
};

/// Measured from the top left of zone A, x to the right and y down. Zone B has negative coordinates too.
struct Position {
    Length x;
    Length y;

    bool operator==(const Position&) const = default;
};

struct Grid {
    int columns = 1;
    int rows = 1;

    bool operator==(const Grid&) const = default;
};

enum class DisplayKind { Character, Graphic, Tft };

/// On a positive panel a dot that is on is darker than its background; on a negative one it is brighter.
enum class Polarity { Positive, Negative };

enum class Zone { A, B };

/// A module's shape as its datasheet prints it. No drawing places zone A in the outline, or the dots in zone A,
/// so each is taken to be centred.
struct Geometry {
    DisplayKind kind = DisplayKind::Character;
    Polarity polarity = Polarity::Positive;
    Extent outline;
    /// The view area of a dot-matrix module, the active area of a TFT.
    Extent zoneA;
    /// Character cells; 1 x 1 on a graphic panel or a TFT.
    Grid cells;
    /// Dots in one cell. A TFT's dot is a whole pixel of three upright stripes: red, green, blue.
    Grid dots;
    Extent dotSize;
    /// Absent where the datasheet does not print it.
    std::optional<Extent> dotPitch;

    /// The border belongs to zone A, the stricter one.
    Zone zoneAt(Position position) const;

    /// No real mark is longer, even a curved one.
    Length largestSize() const { return outline.width + outline.height; }

    /// Whether the position can be on the module, wherever in the outline zone A really lies.
    bool mayHold(Position position) const;
};

} // namespace lotgate
