#pragma once

#include "inspection/vision/expect/light_map.h"
#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/mapping.h"
#include "inspection/vision/numeric/glass_map.h"

#include <opencv2/core.hpp>

#include <functional>
#include <optional>

namespace lotgate::vision {

/// The dots of a character or graphic panel. The matrices have an element for each.
struct ShownDots {
    std::array<Axis, 2> axes;
    cv::Mat1b driven;
    /// The size of the step in light that the dot makes.
    cv::Mat1f contrast;
};

/// Which of a frame's colours a scene is in. Where the glass has a colour of its own, that shows the bare glass bright
/// and the dots hardly at all. It is searched for dark marks only, and the colours of the dots for the rest.
enum class Channel { Only, OfDots, OfGlass };

/// The part of a frame that is inspected, beside what it would look like without marks.
/// Marks are found on cells of `bin` x `bin` pixels, and sized on the pixels.
struct Scene {
    /// Where its top left pixel lies in the frame.
    cv::Point origin;
    double bin = 1;
    cv::Mat1f light;
    cv::Mat1f expected;
    /// From the scene's pixels.
    FrameMapping mapping;
    Encoding encoding;

    /// By cell: non-zero where marks are looked for.
    cv::Mat1b visible;
    /// By cell, or empty: by how much `expected` is known to be unsure.
    cv::Mat1f doubt;
    /// Whether `expected` has sharp edges, beside which it is less exact.
    bool hasEdges = false;
    /// The level of the module's bright state, by which contrast is judged in its dark parts too. 0 on a surface.
    double brightLevel = 0;
    /// On a TFT, the stripes through which a bright mark shines, at a pixel.
    std::function<float(cv::Point2d)> stripes;
    std::optional<ShownDots> dots;
    /// Zone A, or empty for a plain surface.
    cv::Rect2d zone;
    /// Light that may come from a reflection, and that a spot in the glass would then not take away. It may be empty.
    GlassMap glare;
    Channel channel = Channel::Only;
    /// The glass that should be even in this frame, in which mura is looked for.
    std::vector<LightMap> lights;
    /// The standard deviation of the blur, in pixels.
    std::optional<double> blur;
    /// The 95 % uncertainty of the scale, as a share.
    double scaleDoubt = 0;

    cv::Point2d pixelOfCell(cv::Point2d cell) const { return cell * bin + cv::Point2d(0.5, 0.5) * (bin - 1); }
    cv::Point2d cellOfPixel(cv::Point2d pixel) const { return (pixel - pixelOfCell({})) / bin; }
    /// The cell that a pixel of the scene lies in.
    cv::Point cellAt(cv::Point pixel) const {
        return {std::min(static_cast<int>((pixel.x + 0.5) / bin), visible.cols - 1),
                std::min(static_cast<int>((pixel.y + 0.5) / bin), visible.rows - 1)};
    }
    /// From the cells.
    FrameMapping cellMapping() const;
};

/// How a scene's cells are sized. Those of one size on the glass give the same marks at any magnification, and those of
/// whole pixels suit a scale that may be a guess.
enum class Cells { OfOneSize, OfWholePixels };

/// A scene over `part` of the frame, cut to whole cells, with all of it visible and nothing expected yet.
Scene sceneOver(const Light& light, cv::Rect part, const FrameMapping& mapping, double mmPerPixel, Cells kind);

} // namespace lotgate::vision
