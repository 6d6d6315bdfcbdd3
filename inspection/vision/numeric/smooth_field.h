#pragma once

#include <opencv2/core.hpp>

namespace lotgate::vision {

/// What a map of brightness would be without its marks. Both have the map's size, and cover its unknown cells too.
struct SmoothField {
    /// A polynomial: as much as a backlight and a lens explain.
    cv::Mat1f trend;
    /// What local medians add to the trend: glow, mura, and marks wider than about two blocks.
    cv::Mat1f local;

    /// With `local` held within `limit`, so that a large blot is not taken for background.
    cv::Mat1f within(double limit) const;
};

/// Only cells set in `known` are read. `block` is the side, in cells, of the squares whose medians are taken.
SmoothField smoothField(const cv::Mat1f& values, const cv::Mat1b& known, int block);

/// The trend alone.
cv::Mat1f trendOf(const cv::Mat1f& values, const cv::Mat1b& known);

/// Non-zero where a value is not NaN.
cv::Mat1b knownIn(const cv::Mat1f& levels);

/// Each cell's median with its eight neighbours, leaving out NaN. NaN where all nine are.
cv::Mat1f medianOfNeighbours(const cv::Mat1f& values);

/// With each NaN within `reach` cells of a value replaced by the median of its neighbours.
cv::Mat1f filledIn(cv::Mat1f values, int reach);

/// The values of the cells set in `mask`.
std::vector<float> valuesIn(const cv::Mat1f& values, const cv::Mat1b& mask);

/// The part of a picture that one of its `tiles` covers.
cv::Rect tileOf(cv::Size picture, cv::Size tiles, int column, int row);

} // namespace lotgate::vision
