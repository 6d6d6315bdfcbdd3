#pragma once

#include "inspection/vision/expect/mura.h"
#include "inspection/vision/numeric/glass_map.h"

namespace lotgate::vision {

/// The light of glass that should be even, without its small marks, on a lattice over zone A that is the same for
/// every unit of a part.
struct LightMap {
    /// As shares of the bright level. NaN where this map does not apply.
    GlassMap levels;
    /// The least share that is reported as mura.
    double faintest = 0;
};

/// `levelAt` gives the share of the bright level at a place, or NaN.
LightMap lightMapOf(const cv::Rect2d& zone, double faintest, const std::function<float(cv::Point2d)>& levelAt);

/// What is left of a map without its smooth trend, and without bands that run along its whole length, as a light
/// guide's and a flickering lamp's do. 0 where the map has no value.
cv::Mat1f detailOf(const cv::Mat1f& levels);

/// The patches of mura in a map, against its own trend.
std::vector<Cloud> cloudsIn(const LightMap& map);

/// The same for a detail that was worked out against a reference, with `least` as the threshold of each cell.
std::vector<Cloud> cloudsIn(const LightMap& map, const cv::Mat1f& detail, const cv::Mat1f& least);

} // namespace lotgate::vision
