#pragma once

#include "inspection/core/length.h"
#include "inspection/panel/geometry.h"
#include "inspection/panel/pattern.h"
#include "inspection/vision/image.h"
#include "inspection/vision/measurement.h"
#include "inspection/vision/reference.h"

#include <memory>
#include <optional>
#include <span>

namespace lotgate::vision {

struct Frame {
    /// What the module should be showing.
    Pattern pattern = Pattern::AllOn;
    Image image;
};

struct ModuleOptions {
    /// At the frame's centre. It is checked against the dots, and is the scale where the part has no dot pitch.
    std::optional<double> mmPerPixel;
    /// The frames' encoding: 1 for a linear camera, 2.2 for an ordinary photo. Without it, see usualGamma.
    std::optional<double> gamma;
    /// Frames too coarse, blurred or noisy to size a spot of this diameter are refused.
    Length smallestSpot = Length::fromMicrometres(100);
    /// What this station has been taught of the part. One that does not fit the frames gives a caveat, and is not used.
    std::optional<Reference> reference;
};

/// Measures one unit from one frame or several, taken at one exposure, in any order.
/// Throws Refusal, saying what to change, for a frame in which defects could hide: no module, the wrong part, pattern
/// or scale, too few pixels, blur, saturation or noise.
Measurement measureModule(const Geometry& geometry, std::span<const Frame> frames, const ModuleOptions& options = {});

/// measureModule a frame at a time, so that a bench can analyse one while the next pattern settles.
/// No frame is kept. One object is for one unit and one thread at a time.
class ModuleAnalysis {
public:
    /// Throws Refusal for options out of range.
    ModuleAnalysis(const Geometry& geometry, const ModuleOptions& options);
    ~ModuleAnalysis();
    ModuleAnalysis(const ModuleAnalysis&) = delete;
    ModuleAnalysis& operator=(const ModuleAnalysis&) = delete;

    /// Start with all-on or white: later frames lean on the grid found in the first.
    /// Throws Refusal as measureModule does. The frame is then not counted, and another may be added in its place.
    void add(Pattern pattern, const Image& image);

    /// Throws Refusal if no frame was added.
    Measurement result() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Whole pixels of the upright frame.
struct Region {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
};

struct SurfaceOptions {
    /// The whole frame if absent.
    std::optional<Region> region;
    /// As in ModuleOptions.
    std::optional<double> gamma;
    /// A calibrated camera's, which allows for tilt and distortion.
    std::optional<FrameMapping> mapping;
};

/// Measures spots, lines and mura on a surface that should be featureless. Positions are from the frame's top left.
/// Throws Refusal for a scale, gamma or region out of range, and for a surface that is saturated or black.
Measurement measureSurface(const Image& image, double mmPerPixel, const SurfaceOptions& options = {});

} // namespace lotgate::vision
