#pragma once

#include "inspection/vision/close_up/view_fit.h"

namespace lotgate::vision {

/// No datasheet prints the gap between characters. It lies between these, in dot pitches.
constexpr double narrowestCellGap = 0.15;
constexpr double widestCellGap = 2.2;

/// Edges alone may put a gap between characters one dot out. With the mapping known, this puts the dots where they
/// take in the most ink. True if that moved them by more than a fit would.
bool placeCellGaps(const std::vector<ViewSample>& samples, float inkSign, DotGrid& grid);

} // namespace lotgate::vision
