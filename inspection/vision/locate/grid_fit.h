#pragma once

#include "inspection/vision/locate/alignment.h"

#include <optional>

namespace lotgate::vision {

/// Fits mapping, cell pitch and dot size to the landmarks, from a guess that is good to half a dot in the middle.
/// It works outwards, so that distortion is learnt before it can put a landmark a whole dot out.
/// Nothing unless the landmarks agree with the result all over the panel.
std::optional<DotGrid> growGrid(const Target& target, DotGrid guess);

/// Follows a movement of less than half a dot since the frame in which `known` was found. Nothing if the landmarks do
/// not confirm it.
std::optional<DotGrid> followGrid(const Target& target, DotGrid known);

struct LooseFit {
    DotGrid grid;
    /// The share of the dots' edges that lie where the grid puts them, on the worse axis. Chance gives about 0.25.
    double agreeing = 0;
};

/// As growGrid, for dots that may cover only a corner of the panel. Where there are none, the guess holds.
LooseFit fitToContent(const Target& target, const DotGrid& guess);

} // namespace lotgate::vision
