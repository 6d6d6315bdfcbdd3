#include "inspection/vision/numeric/least_squares.h"

namespace lotgate::vision {

LeastSquares::LeastSquares(int unknowns) : products_(unknowns, unknowns, 0.0), sums_(unknowns, 1, 0.0) {}

void LeastSquares::add(std::span<const double> slopes, double value, double weight) {
    const double* slope = slopes.data();
    const int count = static_cast<int>(slopes.size());
    for (int row = 0; row < count; ++row) {
        const double weighted = slope[row] * weight;
        double* products = products_[row];
        for (int column = 0; column <= row; ++column) {
            products[column] += weighted * slope[column];
        }
        *sums_[row] += weighted * value;
    }
}

void LeastSquares::expect(int unknown, double value, double deviation) {
    products_(unknown, unknown) += 1 / (deviation * deviation);
    sums_(unknown) += value / (deviation * deviation);
}

cv::Mat1d LeastSquares::symmetric() const {
    cv::Mat1d whole = products_.clone();
    cv::completeSymm(whole, true);
    return whole;
}

std::vector<double> LeastSquares::solve(double damping) const {
    cv::Mat1d whole = symmetric();
    for (int index = 0; index < whole.rows; ++index) {
        whole(index, index) *= 1 + damping;
    }
    cv::Mat1d solution;
    if (!cv::solve(whole, sums_, solution, cv::DECOMP_CHOLESKY) || !cv::checkRange(solution)) {
        return std::vector<double>(whole.rows, 0.0);
    }
    return {solution.begin(), solution.end()};
}

cv::Mat1d LeastSquares::covariance() const {
    cv::Mat1d inverse;
    cv::invert(symmetric(), inverse, cv::DECOMP_CHOLESKY);
    return inverse;
}

} // namespace lotgate::vision
