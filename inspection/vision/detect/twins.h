#pragma once

#include "inspection/vision/expect/scene.h"

#include <cstdint>

namespace lotgate::vision {

/// Finds the places that should look just like a given one: the same part of nearby dots with like surroundings.
class Twins {
public:
    static constexpr std::size_t most = 7;

    /// `usable` has an element for each dot, and is non-zero where the dot may serve as a twin.
    Twins(const ShownDots& dots, cv::Mat1b usable);

    /// The dots that look like `dot` about the place `offset` millimetres from its centre, nearest first. They are
    /// well apart, so that no one blot covers most of them.
    std::vector<cv::Point> of(cv::Point dot, cv::Point2d offset) const;

private:
    std::uint32_t surroundingsOf(cv::Point dot) const;
    /// The bits of the surroundings that are near enough to the place to show there.
    std::uint32_t bitsInReach(cv::Point2d offset) const;

    std::array<Axis, 2> axes_;
    cv::Mat1b driven_;
    cv::Mat1b usable_;
    cv::Mat1i surroundings_;
    /// In dots.
    int leastApart_;
    /// Steps to other dots, nearest first.
    std::vector<cv::Point> steps_;
};

} // namespace lotgate::vision
