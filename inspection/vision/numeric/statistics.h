#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace lotgate::vision {

/// The 95 % half-width of a normal distribution, in standard deviations.
constexpr double coverage95 = 1.96;

template <typename Number>
constexpr Number squared(Number value) {
    return value * value;
}

/// Reorders the values. Zero if there are none.
template <typename Number>
Number quantile(std::vector<Number>& values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

template <typename Number>
Number median(std::vector<Number> values) {
    return quantile(values, 0.5);
}

/// The standard deviation about zero of the normal distribution that most of the values follow.
template <typename Number>
Number robustDeviation(std::vector<Number> values) {
    for (Number& value : values) {
        value = std::abs(value);
    }
    return static_cast<Number>(1.4826 * quantile(values, 0.5));
}

/// The standard normal distribution and its density, from tables, to about 1e-6.
double normalCdf(double z);
double normalPdf(double z);

} // namespace lotgate::vision
