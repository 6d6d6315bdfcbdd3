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

/// From frames taken with the lens covered. Throws Refusal if they are not dark, or if too many pixels stand out.
std::vector<HotPixel> findHotPixels(std::span<const Image> darkFrames);

/// The lens's fall-off, from frames of an evenly lit, featureless surface: a small grey picture of 16 bits whose
/// brightest place is white. Throws Refusal for frames that are clipped or dark, or that show a mark. Dirt is refused
/// rather than evened out, since it would still hide what lies behind it.
Image findFlatField(std::span<const Image> evenFrames);

/// How much darker the darkest place of a flat field is than its brightest, as a share of the samples.
double fallOffOf(const Image& flatField);

/// Copies share their tables, and may be used on any thread.
class SensorCorrection {
public:
    SensorCorrection(int width, int height, const std::optional<Image>& flatField, std::vector<HotPixel> hotPixels);

    /// Only ever brightens, so what was clipped stays clipped. Throws Refusal for a frame of another size.
    void apply(Image& frame) const;

private:
    int width_;
    int height_;
    /// For each pixel, in 4096ths. Null without a flat field.
    std::shared_ptr<const std::vector<std::uint16_t>> gains_;
    std::vector<HotPixel> hotPixels_;
};

} // namespace lotgate::vision
