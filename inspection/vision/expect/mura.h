#pragma once

#include "inspection/vision/measurement.h"
#include "inspection/vision/numeric/smooth_field.h"

#include <functional>

namespace lotgate::vision {

/// A patch that is darker or brighter than the light's trend explains, in millimetres.
struct Cloud {
    Shade shade = Shade::Dark;
    cv::Point2d centre;
    /// At half its depth.
    std::vector<cv::Point2d> outline;
    MuraGrade grade;
};

/// `contrast` is a share.
MuraGrade gradeOf(double contrast, double areaMm2);

/// A field's local part is trusted as background up to this share of the bright level. Beyond it lies a blot.
constexpr double deepestCloud = 0.25;

/// The patches whose local part exceeds `least` and the field's own unevenness: at most twenty.
/// `placeOf` gives a cell's place in millimetres.
std::vector<Cloud> findClouds(const SmoothField& field, const cv::Mat1f& least,
                              const std::function<cv::Point2d(cv::Point)>& placeOf);

} // namespace lotgate::vision
