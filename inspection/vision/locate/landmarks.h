#pragma once

#include "inspection/vision/locate/dot_grid.h"

#include <vector>

namespace lotgate::vision {

/// A feature of the pattern whose place along one axis can be found to a fraction of a pixel.
struct Landmark {
    enum class Kind {
        /// Between a driven dot and anything that is not.
        Edge,
        /// The thin line between two driven dots.
        Gap,
        /// The peak of a TFT's pixel lattice.
        Crest
    };

    Kind kind = Kind::Edge;
    int axis = 0;
    cv::Point dot;
    /// Which side of the dot it is on: -1 or +1, and 0 for a crest.
    int side = 0;

    cv::Point2d place(const DotGrid& grid) const;
};

/// A few hundred edges and as many gaps on one axis, spread over the driven dots.
std::vector<Landmark> boundariesOf(const DotGrid& grid, const cv::Mat1b& driven, int axis);

/// What a grid is fitted to: boundaries on both axes, or on a TFT crests.
std::vector<Landmark> landmarksOf(const DotGrid& grid, const cv::Mat1b& driven, DisplayKind kind);

/// The pixel at which the landmark shows best, within half a pitch of where the grid puts it.
cv::Point2d findLandmark(const cv::Mat1f& light, float inkSign, const DotGrid& grid, const Landmark& landmark);

} // namespace lotgate::vision
