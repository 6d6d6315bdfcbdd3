#pragma once

#include "inspection/vision/mapping.h"

#include <opencv2/core.hpp>

#include <algorithm>

namespace lotgate::vision {

/// Bilinear. Outside the picture the nearest border pixel is used. The picture is at least 2 x 2.
inline float sampleAt(const cv::Mat1f& picture, cv::Point2d at) {
    const double x = at.x > 0 ? std::min(at.x, picture.cols - 1.001) : 0;
    const double y = at.y > 0 ? std::min(at.y, picture.rows - 1.001) : 0;
    const int left = static_cast<int>(x);
    const int top = static_cast<int>(y);
    const auto right = static_cast<float>(x - left);
    const float* upper = picture[top] + left;
    const float* lower = picture[top + 1] + left;
    const float above = upper[0] + right * (upper[1] - upper[0]);
    const float below = lower[0] + right * (lower[1] - lower[0]);
    return above + static_cast<float>(y - top) * (below - above);
}

inline cv::Point2d pixelOf(const FrameMapping& mapping, cv::Point2d place) {
    const Pixel pixel = mapping.toPixel({place.x, place.y});
    return {pixel.x, pixel.y};
}

inline cv::Point2d placeOf(const FrameMapping& mapping, cv::Point2d pixel) {
    const Place place = mapping.toPlace({pixel.x, pixel.y});
    return {place.x, place.y};
}

/// The mapping near one place, as a cheap linear one.
struct Neighbourhood {
    cv::Point2d centre;
    /// Pixels moved for a millimetre to the right, and down, on the glass.
    cv::Point2d right;
    cv::Point2d down;

    Neighbourhood(const FrameMapping& mapping, cv::Point2d place)
        : centre(pixelOf(mapping, place)), right(pixelOf(mapping, place + cv::Point2d(1, 0)) - centre),
          down(pixelOf(mapping, place + cv::Point2d(0, 1)) - centre) {}

    cv::Point2d at(double xMm, double yMm) const { return centre + right * xMm + down * yMm; }
};

/// Calls `work` with each index below `count`, on all cores. The calls must not depend on each other.
template <typename Work>
void inParallel(int count, const Work& work) {
    cv::parallel_for_(cv::Range(0, count), [&](const cv::Range& range) {
        for (int index = range.start; index < range.end; ++index) {
            work(index);
        }
    });
}

/// Cuts a row of pixels into runs short enough for the mapping to be linear in each.
/// Calls work(first pixel, pixel after the last, place of the first, step between places).
template <typename Work>
void forEachRun(const FrameMapping& mapping, int y, int left, int right, const Work& work) {
    constexpr int runLength = 32;
    cv::Point2d start = placeOf(mapping, cv::Point(left, y));
    for (int x = left; x < right; x += runLength) {
        const cv::Point2d end = placeOf(mapping, cv::Point(x + runLength, y));
        work(x, std::min(x + runLength, right), start, (end - start) / runLength);
        start = end;
    }
}

} // namespace lotgate::vision
