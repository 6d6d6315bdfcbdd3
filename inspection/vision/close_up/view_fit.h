#pragma once

#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/numeric/least_squares.h"

#include <opencv2/core.hpp>

#include <vector>

namespace lotgate::vision {

/// One pixel of a close-up.
struct ViewSample {
    cv::Point pixel;
    cv::Point2d place;
    float light = 0;
};

/// At most about `most` of the pixels within `radius` of the mapping's centre.
std::vector<ViewSample> viewSamples(const cv::Mat1f& light, const FrameMapping& mapping, double radius = HUGE_VAL,
                                    double most = HUGE_VAL);

/// The radii, in pixels, over which a fit spreads from the centre to the corners. The last comes several times.
std::vector<double> growingRadii(double first, const FrameMapping& mapping);

/// One Gauss-Newton step that brings a model of the glass into register with the picture. The unknowns are the
/// mapping's, and then the model's own.
class RegisterStep {
public:
    static constexpr int mappingUnknowns = 9;

    /// `errors` are the samples' light less the model's. They set how large an error is taken for a mark.
    RegisterStep(const FrameMapping& mapping, int ownUnknowns, const std::vector<ViewSample>& samples,
                 const std::vector<double>& errors);

    /// `gradient` is the model's for a millimetre on the glass, and `own` its slopes by its own unknowns.
    void add(const ViewSample& sample, double error, cv::Point2d gradient, std::span<const double> own = {});

    /// The belief that one of the model's own unknowns should change by `change`.
    void expect(int own, double change, double deviation);

    /// Moves the mapping, and returns the changes of the model's own unknowns.
    std::vector<double> apply(FrameMapping& mapping);

private:
    FrameMapping mapping_;
    LeastSquares equations_;
    std::vector<double> slopes_;
    double errorScale_ = 1;
    double weight_ = 1;
};

/// A level that changes over the picture as a slope and a lens's fall-off would make it.
struct Shading {
    static constexpr int termCount = 4;
    std::array<double, termCount> terms{};

    static std::array<double, termCount> basisAt(const FrameMapping& mapping, cv::Point2d pixel);
    double at(const FrameMapping& mapping, cv::Point2d pixel) const;
};

/// Gives little weight to levels far from the rest. Each is a pixel's x and y, and the level there.
Shading shadingOf(const FrameMapping& mapping, const std::vector<cv::Point3d>& levels);

/// The smooth part of `errors` over the pixels in `mask`, spread over all pixels. `reach` is in pixels.
cv::Mat1f smoothErrors(const cv::Mat1f& errors, const cv::Mat1b& mask, double reach);

/// Up to 1: the correlation of the two pictures' straight edges along the grid.
double agreementOf(const cv::Mat1f& light, const cv::Mat1f& expected, const DotGrid& grid);

} // namespace lotgate::vision
