#pragma once

#include "inspection/lot/supply.h"

#include <QColor>
#include <QRectF>

/// A chart as plain values, in the units of its axes. All of its text is plain text.
namespace lotgate {

struct ChartTick {
    double at = 0;
    std::string label;
    /// Words before the label, which are cut short if they are long.
    std::string title;
};

struct ChartAxis {
    std::string title;
    double least = 0;
    double most = 1;
    /// Ascending.
    std::vector<ChartTick> ticks;
    bool grid = false;
};

struct ChartSeries {
    /// A bar is given by two opposite corners.
    enum class Kind { Line, Dashes, Dots, Diamonds, Bar };

    Kind kind = Kind::Line;
    /// The legend has each name once, and no empty one.
    std::string name;
    QColor colour;
    std::vector<QPointF> points;
    /// A line's width or a marker's size, in pixels.
    double size = 1.5;
};

/// A bar or a point that can be opened.
struct ChartTarget {
    /// A point's has no size.
    QRectF area;
    std::string title;
    std::vector<UnitOfLot> units;
};

struct ChartSpec {
    std::string title;
    /// How to read it or, if it has no series, why.
    std::string caption;
    ChartAxis across;
    ChartAxis up;
    std::vector<ChartSeries> series;
    std::vector<ChartTarget> targets;
    /// A unit is as long on one axis as on the other.
    bool toScale = false;
};

} // namespace lotgate
