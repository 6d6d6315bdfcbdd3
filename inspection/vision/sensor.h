#pragma once

#include "inspection/vision/image.h"

#include <memory>
#include <optional>
#include <span>

/// What a camera adds to every frame, and taking it out again.
namespace lotgate::vision {

struct HotPixel {
    int x = 0;
    int y = 0;

    bool operator==(const HotPixel&) const = default;
};

struct DarkResponse {
    std::vector<HotPixel> hotPixels;
    /// What the sensor gives for no light, with 1 for full scale.
    double blackLevel = 0;
};

/// From frames taken with the lens covered. Throws Refusal if they are not dark, or if too many pixels stand out.
DarkResponse findDarkResponse(std::span<const Image> darkFrames);

/// The lens's fall-off, from frames of an evenly lit, featureless surface: a small grey picture of 16 bits whose
/// brightest place is white. Throws Refusal for frames that are clipped or dark, or that show a mark. Dirt is refused
/// rather than evened out, since it would still hide what lies behind it.
Image findFlatField(std::span<const Image> evenFrames);

/// How much darker the darkest place of a flat field is than its brightest, as a share of the samples.
double fallOffOf(const Image& flatField);

/// For a camera whose hot pixels are not known: mends each pixel that stands out from all around it and has no halo.
/// Light that came through a lens always has one.
void mendLonePixels(Image& frame);

/// Copies share their tables, and may be used on any thread.
class SensorCorrection {
public:
    SensorCorrection(int width, int height, const std::optional<Image>& flatField, DarkResponse dark);

    /// Only ever brightens the light, so what was clipped stays clipped. The black level stays as it is, or the corners
    /// of a dim frame would pass for mura. Throws Refusal for a frame of another size.
    void apply(Image& frame) const;

private:
    int width_;
    int height_;
    /// For each pixel, in 4096ths. Null without a flat field.
    std::shared_ptr<const std::vector<std::uint16_t>> gains_;
    DarkResponse dark_;
};

} // namespace lotgate::vision
