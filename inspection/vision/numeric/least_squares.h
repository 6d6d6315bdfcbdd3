#pragma once

#include <opencv2/core.hpp>

#include <span>
#include <vector>

namespace lotgate::vision {

/// The normal equations of a weighted linear fit, or of one Gauss-Newton step.
class LeastSquares {
public:
    explicit LeastSquares(int unknowns);

    /// One observation: `slopes` times the unknowns should equal `value`. The weight is one over its variance.
    void add(std::span<const double> slopes, double value, double weight);

    /// The belief that one unknown is `value`, give or take `deviation`.
    void expect(int unknown, double value, double deviation);

    /// `damping` shortens the step as in Levenberg-Marquardt. All zero if the unknowns are not determined.
    std::vector<double> solve(double damping = 0) const;

    cv::Mat1d covariance() const;

private:
    cv::Mat1d symmetric() const;

    /// Only the lower triangle is kept.
    cv::Mat1d products_;
    cv::Mat1d sums_;
};

} // namespace lotgate::vision
