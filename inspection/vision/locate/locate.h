#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/dot_grid.h"

#include <optional>

namespace lotgate::vision {

/// Looks for the dots anywhere in the frame. The grid may be found from another pattern than the one named, so that
/// the caller can say which one is showing.
/// On a part with no printed dot pitch it is in nominal millimetres, until applyScale.
std::optional<DotGrid> searchGrid(const Light& light, const Geometry& geometry, Pattern pattern);

/// As searchGrid, where the dots have been found by other means.
std::optional<DotGrid> searchGridNear(const Light& light, const Geometry& geometry, Pattern pattern,
                                      const DotGrid& rough);

/// The grid of an earlier frame, moved by the little that the unit has. Nothing if the frame does not confirm it.
std::optional<DotGrid> confirmGrid(const Light& light, const Geometry& geometry, Pattern pattern, const DotGrid& known);

/// Whether a good unit may show too little in this pattern for its grid to be found or confirmed.
bool mayHideGrid(const Geometry& geometry, Pattern pattern);

/// Puts the grid in true millimetres, and returns the 95 % uncertainty of its scale as a share.
/// Throws Refusal if the given scale disagrees with the dots.
double applyScale(DotGrid& grid, const Geometry& geometry, std::optional<double> mmPerPixel);

/// Throws Refusal if a given scale is further from the grid's than this share.
void checkGivenScale(const DotGrid& grid, double mmPerPixel, double tolerance);

} // namespace lotgate::vision
