#pragma once

#include <opencv2/core.hpp>

#include <vector>

namespace lotgate::vision {

struct LatticePoint {
    cv::Point2d pixel;
    /// Counted from the dot nearest the frame's centre.
    cv::Point index;
};

/// The dots of a square lattice, dark on light or light on dark, as far as they can be followed from the middle of the
/// frame. OpenCV's findCirclesGrid needs the whole grid in view and its size, which a target that fills the frame
/// cannot give.
std::vector<LatticePoint> findDotLattice(const cv::Mat1f& light);

} // namespace lotgate::vision
