#pragma once

#include "inspection/vision/measure.h"

#include <array>

/// Quick looks at the frames of a live camera, each a small part of the cost of measuring one.
namespace lotgate::vision {

/// Small patches spread over a frame. Means of large blocks would not tell one checker from its inverse.
class Glance {
public:
    explicit Glance(const Image& frame);

    /// Whether a part of the frame shows something else, by more than noise or a shaking bench could make it.
    bool showsOtherThan(const Glance& other) const;

    /// Whether the two show the same, at the same brightness.
    bool agreesWith(const Glance& other) const;

    /// No sensor gives the very same frame twice.
    bool operator==(const Glance&) const = default;

    /// Over frames in order of time, the largest share by which some part of the picture both brightens and darkens.
    /// One that only settles, in either direction, gives 0.
    static double flickerOf(std::span<const Glance> burst, double gamma);

private:
    double shareApart(const Glance& other, double shareOfTop) const;

    /// Row by row, three colours each, with 1 for full scale.
    std::vector<float> levels_;
    /// Nearly the highest of them.
    double top_ = 0;
};

/// For setting focus and exposure by hand.
struct Aids {
    /// Highest in focus, and the same at any exposure. Only readings of one scene can be compared.
    double sharpness = 0;
    /// The brightest colour of the brightest hundredth of the frame, with 1 for full scale.
    double brightLevel = 0;
    double clippedShare = 0;
    /// The share of the frame at each level, darkest first.
    std::array<double, 64> histogram{};
};

Aids aidsOf(const Image& frame);

/// Each pixel is the mean of `factor` x `factor` of the frame's. What is left over at the right and bottom is dropped.
Image reduced(const Image& frame, int factor);

/// The part of the region that lies in the frame, which must not be empty.
Image cropped(const Image& frame, Region region);

/// The mean linear light of red, green and blue over the middle of zone A, with 1 for full scale.
std::array<double, 3> colourIn(const Image& frame, const FrameView& view);

} // namespace lotgate::vision
