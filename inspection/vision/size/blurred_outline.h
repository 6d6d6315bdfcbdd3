#pragma once

#include <opencv2/core.hpp>

#include <array>
#include <vector>

namespace lotgate::vision {

/// A smooth closed curve: an ellipse whose radius is varied by a short Fourier series.
struct Outline {
    static constexpr int highestHarmonic = 6;
    /// The mean, then cosine and sine of each harmonic from the second. The first would only move the centre.
    static constexpr int termCount = 2 * highestHarmonic - 1;

    cv::Point2d centre;
    /// Takes the unit circle to the ellipse, without mirroring it.
    cv::Matx22d ellipse = cv::Matx22d::eye();
    std::array<double, termCount> terms{1};

    std::vector<cv::Point2d> points(int count) const;
    double meanRadius() const;
};

/// How much of one pixel a blurred outline covers, and how that changes with each of its parameters.
struct Coverage {
    static constexpr int firstTerm = 2;
    static constexpr int ofBlur = firstTerm + Outline::termCount;

    float share = 0;
    /// By the centre's x and y, each term, and the blur.
    std::array<float, ofBlur + 1> slopes{};
};

/// The outline's inside under a Gaussian blur, for each pixel of `box`, row by row.
/// Green's theorem makes it an integral along the curve, so it is exact however small the mark is beside the blur.
void cover(const Outline& outline, double blur, cv::Rect box, std::vector<Coverage>& pixels);

} // namespace lotgate::vision
