#pragma once

#include "inspection/vision/numeric/sampling.h"

namespace lotgate::vision {

/// Values on a square lattice of places on the glass.
struct GlassMap {
    cv::Mat1f values;
    /// The place of the first value, in millimetres.
    cv::Point2d origin;
    double stepMm = 1;

    /// With a value in the middle of each square of the area.
    static GlassMap over(const cv::Rect2d& area, double stepMm, float value) {
        const cv::Size size(std::max(2, cvCeil(area.width / stepMm)), std::max(2, cvCeil(area.height / stepMm)));
        return {cv::Mat1f(size, value), area.tl() + cv::Point2d(stepMm, stepMm) / 2, stepMm};
    }

    cv::Point2d placeOf(cv::Point2d cell) const { return origin + cell * stepMm; }
    cv::Point2d cellOf(cv::Point2d place) const { return (place - origin) / stepMm; }
    /// Interpolated. 0 if the map is empty.
    float at(cv::Point2d place) const { return values.empty() ? 0 : sampleAt(values, cellOf(place)); }
};

} // namespace lotgate::vision
