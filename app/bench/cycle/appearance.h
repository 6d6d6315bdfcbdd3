#pragma once

#include "inspection/lot/lot.h"

#include <array>

namespace lotgate::bench {

/// Red, green and blue in linear light, with 1 for the camera's full scale.
using Light = std::array<double, 3>;

/// How a unit looks to one camera at one setting. These are not photometry, and only compare with their like.
struct Appearance {
    /// The camera and its controls, in words.
    std::string setting;
    std::optional<double> contrastRatio;
    /// With the glass at its brightest.
    Light backlight{};
    /// With all dots off; on a TFT, white.
    Light background{};
    bool inColour = false;
};

/// The unit that the supplier and the factory agreed on.
struct ApprovalSample {
    std::string part;
    bool simulated = false;
    Appearance appearance;
    /// The digest of a small picture of it.
    std::string picture;
    Stamp made;
};

struct Likeness {
    Appearance unit;
    Appearance sample;
    /// Of the sample's.
    std::optional<double> contrastShare;
    double brightnessShare = 1;
    /// In CIE 1976 u'v', taking the camera's colours as sRGB's. Absent for a grey camera.
    std::optional<double> colourShift;

    /// "contrast 96 %, brightness 101 %, colour 0.002 apart".
    std::string text() const;

    /// What is far enough from the sample to need an inspector's eye. The standards set no figure, so it never fails.
    std::vector<std::string> doubts() const;
};

/// Nothing if the two were not taken at one setting.
std::optional<Likeness> likenessOf(const Appearance& unit, const Appearance& sample);

} // namespace lotgate::bench
