#pragma once

#include "inspection/panel/pattern.h"
#include "inspection/vision/measurement.h"

#include <opencv2/core.hpp>

#include <optional>
#include <vector>

namespace lotgate::test {

using vision::FindingKind;
using vision::Shade;

/// A defect as it is drawn. Places and sizes are in millimetres from the top left of zone A.
struct Defect {
    FindingKind kind = FindingKind::Spot;
    Shade shade = Shade::Dark;
    cv::Point2d centre;
    double length = 0;
    double width = 0;
    /// The share of the way to black, or to full brightness.
    double contrast = 1;
    /// A spot's or pin hole's outline; a line's middle.
    std::vector<cv::Point2f> points;
    /// A broken line has a gap of this length after each millimetre.
    double breaks = 0;
    std::optional<int> column;
    std::optional<int> row;

    double diameter() const { return (length + width) / 2; }
};

/// A module, or a plain surface, with its defects.
struct Unit {
    std::optional<Geometry> geometry;
    cv::Size2d zone;
    cv::Point2d pitch;
    cv::Point2d cellPitch;
    /// The centre of the top left dot.
    cv::Point2d firstDot;
    std::vector<Defect> defects;

    cv::Point2d centreOf(Dot dot) const;
    /// Whether a dot of a dot-matrix panel really is on, faults and all.
    bool isOn(Pattern pattern, Dot dot) const;
    /// Whether a fault keeps the dot from lighting.
    bool isDead(Dot dot) const;
};

/// The gaps between character cells, which no datasheet prints, vary with the seed, as does the dots' place in zone A.
Unit cleanUnit(const Geometry& geometry, int seed = 0);
Unit cleanSurface(cv::Size2d size);

/// An oval with a wavy rim. Its length and width are found from the outline by turning a caliper around it.
Defect spotAt(cv::Point2d centre, double diameter, double contrast, Shade shade = Shade::Dark, int seed = 0);
/// An arc with round ends, `length` from tip to tip, which turns through `bend` radians.
Defect lineAt(cv::Point2d centre, double length, double width, double angle, double bend, double contrast,
              Shade shade = Shade::Dark);
Defect pinholeIn(const Unit& unit, Dot dot, double diameter, int seed = 0);
Defect faultyDot(const Unit& unit, FindingKind kind, Dot dot);
Defect missingLine(const Unit& unit, std::optional<int> column, std::optional<int> row);
/// A Gaussian dip, `diameter` wide at half its depth.
Defect muraAt(cv::Point2d centre, double diameter, double contrast);

/// Adds spots, lines and, on a dot-matrix panel, pin holes, clear of each other. Odd seeds add faults too.
void scatterDefects(Unit& unit, int seed, int spots = 10);

} // namespace lotgate::test
