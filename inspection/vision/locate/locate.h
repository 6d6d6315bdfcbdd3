#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/locate/quads.h"

#include <optional>

namespace lotgate::vision {

struct Search {
    /// On a part with no printed dot pitch it is in nominal millimetres, until applyScale.
    std::optional<DotGrid> grid;
    /// The first patch of the right shape. It helps to say why no grid was found.
    std::optional<Quad> likeliest;
};

/// Looks for the dots anywhere in the frame. The grid may be found from another pattern than the one named, so that
/// the caller can say which one is showing.
Search searchGrid(const Light& light, const Geometry& geometry, Pattern pattern);

/// The grid of an earlier frame, moved by the little that the unit has. Nothing if the frame does not confirm it.
std::optional<DotGrid> confirmGrid(const Light& light, const Geometry& geometry, Pattern pattern, const DotGrid& known);

/// Whether a good unit may show too little in this pattern for its grid to be found or confirmed.
bool mayHideGrid(const Geometry& geometry, Pattern pattern);

/// Puts the grid in true millimetres, and returns the 95 % uncertainty of its scale as a share.
/// Throws Refusal if the given scale disagrees with the dots, or their proportions with the part's.
double applyScale(DotGrid& grid, const Geometry& geometry, std::optional<double> mmPerPixel);

} // namespace lotgate::vision
