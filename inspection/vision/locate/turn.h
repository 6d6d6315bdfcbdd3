#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/measurement.h"

#include <optional>

namespace lotgate::vision {

/// Which way up a unit lies on its grid.
struct Turn {
    bool upsideDown = false;
    /// A frame has shown it beyond doubt, so a later frame that disagrees shows a wrong pattern.
    bool settled = false;
};

/// The same dots, counted from the opposite corner.
DotGrid turnedByHalf(DotGrid grid, const cv::Rect2d& zone);

/// Counts places, columns and rows from the unit's own top left, however it lay.
Measurement upright(Measurement measurement, const Geometry& geometry, Turn turn);

/// For a matrix with an element for each dot.
template <typename Element>
cv::Mat_<Element> turnedIf(bool upsideDown, const cv::Mat_<Element>& dots) {
    if (!upsideDown) {
        return dots;
    }
    cv::Mat_<Element> turned;
    cv::flip(dots, turned, -1);
    return turned;
}

/// Whether its rows run the way of the earlier grid's; without one, to the right of the frame or else down it.
bool runsLike(const DotGrid& grid, const std::optional<DotGrid>& earlier);

/// What is known once this frame is added to `known`.
Turn turnShown(const Light& light, const Geometry& geometry, Pattern pattern, const DotGrid& grid, Turn known);

/// Whether the pattern upside down is itself moved by one dot, so that a search finds it upright either way.
bool isAlternatingLines(const Geometry& geometry, Pattern pattern);

/// Moves a grid that was found from such a pattern by that dot, if the unit lies upside down.
void alignAlternatingLines(const Light& light, const Geometry& geometry, Pattern pattern, DotGrid& grid, Turn& turn);

/// Whether the dots that are on look like writing that is upside down. It is a guess.
bool readsUpsideDown(const Geometry& geometry, const cv::Mat1b& on);

} // namespace lotgate::vision
