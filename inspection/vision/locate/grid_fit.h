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

} // namespace lotgate::vision
