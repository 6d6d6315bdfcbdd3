#pragma once

#include "inspection/vision/expect/scene.h"

namespace lotgate::vision {

/// What like dots show alike: their ghost on the reflector, a camera's sharpening, the true shape of their corners.
/// That is optics and no defect. All are empty in a scene without dots.
struct Repeats {
    /// By cell: what the twins show there beyond what is expected, and the range over which most of them lie.
    cv::Mat1f level;
    cv::Mat1f range;
    /// By cell: the least standard deviation of what is left, since no two dots have quite the same ghost.
    cv::Mat1f error;
    /// By patch of cells: the largest size of `level` nearby.
    cv::Mat1f strongest;

    float strongestNear(cv::Point cell) const;
};

/// `excess` is the light less the expected light, by cell.
Repeats repeatsIn(const Scene& scene, const cv::Mat1f& excess);

} // namespace lotgate::vision
