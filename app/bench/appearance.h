#pragma once

#include "inspection/lot/lot.h"
#include "inspection/vision/measure.h"

#include <array>

namespace lotgate::bench {

/// Red, green and blue in linear light, with 1 for the camera's full scale.
using Light = std::array<double, 3>;

/// What a unit's appearance depends on, other than the unit.
struct CameraSetting {
    /// Its address; empty for files.
    std::string camera;
    /// To 0.01 ms and to 0.1. Absent where the camera does not tell.
    std::optional<Decimal> exposureMs;
    std::optional<Decimal> gain;
    bool flatField = false;

    /// "sim, 30 ms, flat field".
    std::string text() const;

    bool operator==(const CameraSetting&) const = default;
};

/// How a unit looks to one camera at one setting. These are not photometry, and only compare with their like.
struct Appearance {
    CameraSetting setting;
    std::optional<double> contrastRatio;
    /// With the glass at its brightest.
    Light backlight{};
    /// With all dots off; on a TFT, white.
    Light background{};
    bool inColour = false;
};

/// Nothing if the frames lack a pattern that it needs.
std::optional<Appearance> appearanceOf(const Geometry& geometry, std::span<const vision::Frame> frames,
                                       const vision::Measurement& measurement, CameraSetting setting);

/// The mean of those that were taken at this setting, if any was.
std::optional<Appearance> meanAppearance(std::span<const Appearance> all, const CameraSetting& setting);

/// One good unit's appearance, as stations kept it before they could be taught.
struct ApprovalSample {
    bool simulated = false;
    Appearance appearance;
    /// The digest of a small picture of it.
    std::string picture;
    Stamp made;
};

/// A unit against the good ones.
struct Likeness {
    Appearance unit;
    Appearance good;
    std::optional<double> contrastShare;
    double brightnessShare = 1;
    /// In CIE 1976 u'v', taking the camera's colours as sRGB's. Absent for a grey camera.
    std::optional<double> colourShift;

    /// The shift over the least that an eye notices.
    std::optional<Decimal> colourGrade() const;

    /// Against the part's limit, or without one the camera's threshold.
    bool isColourOff(const Part& part) const;

    /// "contrast 96 %, brightness 101 %, colour grade 0.5".
    std::string text() const;

    /// Contrast or brightness that is low enough to need an inspector's eye. The standards set no figure for either.
    std::vector<std::string> doubts() const;
};

/// Nothing if the two were not taken at one setting.
std::optional<Likeness> likenessOf(const Appearance& unit, const Appearance& good);

/// Adds the doubts as caveats, the colour's grade, and a mark if the colour is off. The entry must be of these frames.
void enterLikeness(const Specification& specification, const Likeness& likeness, std::span<const vision::Frame> frames,
                   const vision::Measurement& measurement, UnitEntry& entry);

} // namespace lotgate::bench
