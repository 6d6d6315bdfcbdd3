#include "inspection/vision/numeric/smooth_field.h"

#include "inspection/vision/numeric/least_squares.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <numbers>
#include <numeric>

namespace lotgate::vision {
namespace {

constexpr int degree = 4;
constexpr int termCount = (degree + 1) * (degree + 2) / 2;
constexpr float unknown = std::numeric_limits<float>::quiet_NaN();
using Terms = std::array<double, termCount>;

/// Both axes share one scale, so that a long narrow map is not given as many bends across as along.
cv::Point2d normalised(cv::Size size, cv::Point cell) {
    const double half = std::max(size.width, size.height) / 2.0;
    return {(cell.x - size.width / 2.0) / half, (cell.y - size.height / 2.0) / half};
}

Terms termsAt(cv::Point2d at) {
    Terms terms{};
    auto* term = terms.begin();
    double powerOfY = 1;
    for (int inY = 0; inY <= degree; ++inY, powerOfY *= at.y) {
        double product = powerOfY;
        for (int inX = 0; inX + inY <= degree; ++inX, product *= at.x) {
            *term++ = product;
        }
    }
    return terms;
}

std::vector<double> fitPolynomial(const cv::Mat1f& values, const cv::Mat1b& known) {
    std::vector<cv::Point> cells;
    cv::findNonZero(known, cells);
    std::vector<Terms> terms;
    std::vector<double> levels;
    // Golden-ratio steps spread the samples without falling in with the rows.
    const std::size_t count = std::min<std::size_t>(cells.size(), 700);
    for (std::size_t index = 0; index < count; ++index) {
        const double share = std::fmod(static_cast<double>(index) * std::numbers::phi, 1.0);
        const cv::Point cell =
            cells[count == cells.size() ? index : static_cast<std::size_t>(share * static_cast<double>(cells.size()))];
        terms.push_back(termsAt(normalised(values.size(), cell)));
        levels.push_back(values(cell));
    }

    const double typical = median(levels);
    std::vector<double> polynomial(termCount, 0.0);
    polynomial[0] = typical;
    std::vector<double> errors(count);
    for (int round = 0; round < 6; ++round) {
        for (std::size_t index = 0; index < count; ++index) {
            errors[index] =
                levels[index] - std::inner_product(polynomial.begin(), polynomial.end(), terms[index].begin(), 0.0);
        }
        const double scale = 2 * std::max({robustDeviation(errors), 0.004 * std::abs(typical), 1e-9});
        LeastSquares fit(termCount);
        for (std::size_t index = 0; index < count; ++index) {
            fit.add(terms[index], levels[index], 1 / squared(1 + squared(errors[index] / scale) / 2));
        }
        for (int term = 0; term < termCount; ++term) {
            fit.expect(term, term == 0 ? typical : 0, 20);
        }
        polynomial = fit.solve();
    }
    return polynomial;
}

/// The median of the values in and about their densest half. Where marks are dense, a plain median lies on their flank.
float commonest(std::vector<float> values) {
    if (values.size() < 32) {
        return values.empty() ? unknown : quantile(values, 0.5);
    }
    std::ranges::sort(values);
    const auto half = std::ssize(values) / 2;
    auto densest = values.begin();
    for (auto first = values.begin(); first + half != values.end(); ++first) {
        densest = first[half] - *first < densest[half] - *densest ? first : densest;
    }
    const float margin = (densest[half] - *densest) / 2;
    const auto first = std::ranges::lower_bound(values, *densest - margin);
    const auto last = std::ranges::upper_bound(values, densest[half] + margin);
    return first[(last - first) / 2];
}

} // namespace

cv::Mat1f trendOf(const cv::Mat1f& values, const cv::Mat1b& known) {
    const std::vector<double> polynomial = fitPolynomial(values, known);
    cv::Mat1f trend(values.size());
    inParallel(values.rows, [&](int y) {
        for (int x = 0; x < values.cols; ++x) {
            const Terms terms = termsAt(normalised(values.size(), {x, y}));
            trend(y, x) = static_cast<float>(std::inner_product(terms.begin(), terms.end(), polynomial.begin(), 0.0));
        }
    });
    return trend;
}

cv::Mat1b knownIn(const cv::Mat1f& levels) {
    cv::Mat1b known(levels.size());
    for (int y = 0; y < levels.rows; ++y) {
        std::ranges::transform(levels[y], levels[y] + levels.cols, known[y],
                               [](float level) { return std::isnan(level) ? 0 : 255; });
    }
    return known;
}

cv::Mat1f SmoothField::within(double limit) const {
    const cv::Mat below = cv::min(static_cast<const cv::Mat&>(local), limit);
    return cv::Mat1f(trend + cv::max(below, -limit));
}

cv::Rect tileOf(cv::Size picture, cv::Size tiles, int column, int row) {
    const auto corner = [&](std::int64_t x, std::int64_t y) {
        return cv::Point(static_cast<int>(x * picture.width / tiles.width),
                         static_cast<int>(y * picture.height / tiles.height));
    };
    return {corner(column, row), corner(column + 1, row + 1)};
}

std::vector<float> valuesIn(const cv::Mat1f& values, const cv::Mat1b& mask) {
    std::vector<float> chosen;
    chosen.reserve(values.total());
    for (int y = 0; y < values.rows; ++y) {
        for (int x = 0; x < values.cols; ++x) {
            if (mask(y, x) != 0) {
                chosen.push_back(values(y, x));
            }
        }
    }
    return chosen;
}

cv::Mat1f medianOfNeighbours(const cv::Mat1f& values) {
    cv::Mat1f medians(values.size());
    std::vector<float> near;
    for (int y = 0; y < values.rows; ++y) {
        for (int x = 0; x < values.cols; ++x) {
            near.clear();
            for (int index = 0; index < 9; ++index) {
                const float value = values(std::clamp(y - 1 + index / 3, 0, values.rows - 1),
                                           std::clamp(x - 1 + index % 3, 0, values.cols - 1));
                if (!std::isnan(value)) {
                    near.push_back(value);
                }
            }
            medians(y, x) = near.empty() ? unknown : quantile(near, 0.5);
        }
    }
    return medians;
}

cv::Mat1f filledIn(cv::Mat1f values, int reach) {
    for (int step = 0; step < reach && !cv::checkRange(values); ++step) {
        cv::Mat1f grown = medianOfNeighbours(values);
        values.copyTo(grown, knownIn(values));
        values = grown;
    }
    return values;
}

SmoothField smoothField(const cv::Mat1f& values, const cv::Mat1b& known, int block) {
    SmoothField field{trendOf(values, known)};
    const cv::Mat1f rest(values - field.trend);
    const cv::Size tiles(std::max(1, values.cols / block), std::max(1, values.rows / block));
    cv::Mat1f medians(tiles);
    inParallel(tiles.height, [&](int row) {
        for (int column = 0; column < tiles.width; ++column) {
            const cv::Rect tile = tileOf(values.size(), tiles, column, row);
            medians(row, column) = commonest(valuesIn(rest(tile), known(tile)));
        }
    });
    // Or a narrow run of known cells would be interpolated with the zeros beside it.
    medians = filledIn(medianOfNeighbours(medians), 1);
    cv::patchNaNs(medians, 0);
    cv::resize(medians, field.local, values.size(), 0, 0, cv::INTER_LINEAR);
    return field;
}

} // namespace lotgate::vision
