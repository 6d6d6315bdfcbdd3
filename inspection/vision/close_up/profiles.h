#pragma once

#include <opencv2/core.hpp>

#include <array>
#include <vector>

namespace lotgate::vision {

/// The straight edges that cross one direction of a picture, a pixel apart along it. Each list has a mean of zero.
struct EdgeProfile {
    /// Where the light rises, and where it falls.
    std::vector<float> rises;
    std::vector<float> falls;
    /// The index at the picture's centre.
    double centre = 0;
    /// By lag, up to half the length: how much the edges are like themselves that far on. It is 1 at no lag.
    std::vector<float> likeness;

    double likenessAt(double lag) const;
};

/// In radians, from about -45 to 45 degrees: the direction along which, or across which, most straight edges run.
double latticeAngle(const cv::Mat1f& picture);

/// Along `angle`, and a quarter turn on from it.
std::array<EdgeProfile, 2> edgeProfiles(const cv::Mat1f& picture, double angle);

/// Linear between the values, and zero beyond them.
double valueAt(const std::vector<float>& values, double index);

} // namespace lotgate::vision
