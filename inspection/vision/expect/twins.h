#pragma once

#include "inspection/vision/locate/dot_grid.h"

#include <vector>

namespace lotgate::vision {

/// Finds the places that should look just like a given one: the same part of nearby dots with like surroundings.
/// What shows at most of them too, such as a double image in the glass or a dot's shadow, is optics and no defect.
class Twins {
public:
    Twins(const std::array<Axis, 2>& axes, cv::Mat1b driven);

    /// In millimetres. None shares the place's row or column, so a straight scratch is never its own twin.
    /// Empty more than a dot away from the dots.
    std::vector<cv::Point2d> of(cv::Point2d place) const;

private:
    /// Whether the dot is driven, and the neighbours on the sides that `towards` points to.
    int surroundingsOf(cv::Point dot, cv::Point towards) const;

    DotGrid grid_;
    cv::Mat1b driven_;
    /// Steps to other dots, nearest first.
    std::vector<cv::Point> steps_;
};

} // namespace lotgate::vision
