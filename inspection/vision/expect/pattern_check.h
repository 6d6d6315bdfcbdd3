#pragma once

#include "inspection/panel/pattern.h"

#include <opencv2/core.hpp>

#include <string>

namespace lotgate::vision {

/// Only one of each TFT pixel's three stripes is lit.
constexpr bool isOneColour(std::optional<Pattern> pattern) {
    return pattern == Pattern::Red || pattern == Pattern::Green || pattern == Pattern::Blue;
}

/// Throws Refusal unless the dots seen to be on, one element each, are the pattern's but for a plausible few.
void checkPattern(const Geometry& geometry, Pattern pattern, const cv::Mat1b& seenOn);

/// `seen` reads on from "it": "is too dark".
[[noreturn]] void refusePattern(Pattern pattern, const std::string& seen);

} // namespace lotgate::vision
