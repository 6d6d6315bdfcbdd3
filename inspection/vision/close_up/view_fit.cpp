#include "inspection/vision/close_up/view_fit.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lotgate::vision {
namespace {

/// Neighbouring pixels err together, so however many there are, they count as this many against the beliefs.
constexpr double independentSamples = 1000;
/// What a microscope on a stand may have of keystone and of lens distortion, at the picture's corners.
constexpr double usualKeystone = 0.02;
constexpr double usualDistortion = 0.02;

cv::Mat1f detailOf(const cv::Mat1f& picture, double pitch) {
    cv::Mat1f fine;
    cv::Mat1f coarse;
    cv::GaussianBlur(picture, fine, {}, std::max(0.6, pitch / 40));
    cv::GaussianBlur(picture, coarse, {}, std::max(1.5, pitch / 10));
    return cv::Mat1f(fine - coarse);
}

} // namespace

std::vector<ViewSample> viewSamples(const cv::Mat1f& light, const FrameMapping& mapping, double radius, double most) {
    const cv::Point2d centre(mapping.centre.x, mapping.centre.y);
    const double reach = std::min(radius, 2 * mapping.radius);
    const cv::Rect box =
        cv::Rect(centre - cv::Point2d(reach, reach), centre + cv::Point2d(reach, reach)) & cv::Rect({}, light.size());
    const int stride = std::max(1, cvCeil(box.area() / most));
    std::vector<ViewSample> samples;
    samples.reserve(box.area() / stride);
    // Even strides could fall in with the dots.
    cv::RNG random(1);
    for (int first = 0; first + stride <= box.area(); first += stride) {
        const int index = first + random.uniform(0, stride);
        const cv::Point pixel = box.tl() + cv::Point(index % box.width, index / box.width);
        samples.push_back({pixel, placeOf(mapping, pixel), light(pixel)});
    }
    return samples;
}

std::vector<double> growingRadii(double first, const FrameMapping& mapping) {
    constexpr double growth = 1.35;
    std::vector<double> radii(3, first);
    while (radii.back() < 0.8 * mapping.radius) {
        radii.insert(radii.end(), 2, radii.back() * growth);
    }
    radii.insert(radii.end(), 4, mapping.radius);
    return radii;
}

RegisterStep::RegisterStep(const FrameMapping& mapping, int ownUnknowns, const std::vector<ViewSample>& samples,
                           const std::vector<double>& errors)
    : mapping_(mapping), equations_(mappingUnknowns + ownUnknowns), slopes_(mappingUnknowns + ownUnknowns) {
    std::vector<double> levels(samples.size());
    std::ranges::transform(samples, levels.begin(), &ViewSample::light);
    // An edge that is a little out of register must still pull, however clean the flat parts are.
    const double range = quantile(levels, 0.98) - quantile(levels, 0.02);
    errorScale_ = std::max({3 * robustDeviation(errors), 0.15 * range, 1e-9});
    weight_ = independentSamples / std::max(independentSamples, static_cast<double>(samples.size())) /
              squared(errorScale_ / 3);
}

void RegisterStep::add(const ViewSample& sample, double error, cv::Point2d gradient, std::span<const double> own) {
    const std::array<double, 8>& plane = mapping_.plane;
    const cv::Point2d at((sample.pixel.x - mapping_.centre.x) / mapping_.radius,
                         (sample.pixel.y - mapping_.centre.y) / mapping_.radius);
    const double outward = gradient.dot(sample.place);
    const double byLens = gradient.dot({(plane[0] * at.x) + (plane[1] * at.y), (plane[3] * at.x) + (plane[4] * at.y)});
    const std::array<double, mappingUnknowns> ofMapping{gradient.x * at.x, gradient.x * at.y, gradient.x,
                                                        gradient.y * at.x, gradient.y * at.y, gradient.y,
                                                        -outward * at.x,   -outward * at.y,   byLens * at.dot(at)};
    std::ranges::copy(own, std::ranges::copy(ofMapping, slopes_.begin()).out);
    equations_.add(slopes_, error, weight_ / (1 + squared(error / errorScale_)));
}

void RegisterStep::expect(int own, double change, double deviation) {
    equations_.expect(mappingUnknowns + own, change, deviation);
}

std::vector<double> RegisterStep::apply(FrameMapping& mapping) {
    const double radiusMm = std::hypot(mapping.plane[0], mapping.plane[1]);
    for (int term = 0; term < 6; ++term) {
        equations_.expect(term, 0, 0.03 * radiusMm);
    }
    equations_.expect(6, -mapping.plane[6], usualKeystone);
    equations_.expect(7, -mapping.plane[7], usualKeystone);
    equations_.expect(8, -mapping.lens[0], usualDistortion);
    const std::vector<double> step = equations_.solve();
    std::ranges::transform(mapping.plane, step, mapping.plane.begin(), std::plus{});
    mapping.lens[0] += step[8];
    return {step.begin() + mappingUnknowns, step.end()};
}

std::array<double, Shading::termCount> Shading::basisAt(const FrameMapping& mapping, cv::Point2d pixel) {
    const cv::Point2d at = (pixel - cv::Point2d(mapping.centre.x, mapping.centre.y)) / mapping.radius;
    return {1, at.x, at.y, at.dot(at)};
}

double Shading::at(const FrameMapping& mapping, cv::Point2d pixel) const {
    return std::inner_product(terms.begin(), terms.end(), basisAt(mapping, pixel).begin(), 0.0);
}

Shading shadingOf(const FrameMapping& mapping, const std::vector<cv::Point3d>& levels) {
    std::vector<double> errors(levels.size());
    std::ranges::transform(levels, errors.begin(), &cv::Point3d::z);
    const double typical = median(errors);
    Shading shading{{typical}};
    for (int round = 0; round < 5 && !levels.empty(); ++round) {
        std::ranges::transform(levels, errors.begin(), [&](cv::Point3d level) {
            return level.z - shading.at(mapping, {level.x, level.y});
        });
        const double scale = std::max({robustDeviation(errors), 0.005 * std::abs(typical), 1e-9});
        LeastSquares fit(Shading::termCount);
        for (std::size_t index = 0; index < levels.size(); ++index) {
            fit.add(Shading::basisAt(mapping, {levels[index].x, levels[index].y}), levels[index].z,
                    1 / squared(scale * (1 + squared(errors[index] / scale / 3))));
        }
        for (int term = 1; term < Shading::termCount; ++term) {
            fit.expect(term, 0, (0.15 * std::abs(typical)) + 1e-9);
        }
        std::ranges::copy(fit.solve(), shading.terms.begin());
    }
    return shading;
}

cv::Mat1f smoothErrors(const cv::Mat1f& errors, const cv::Mat1b& mask, double reach) {
    const int side = std::max(2, cvRound(reach / 2));
    const cv::Size tiles(std::max(1, errors.cols / side), std::max(1, errors.rows / side));
    cv::Mat1f medians(tiles, 0.0F);
    cv::Mat1b known(tiles, 0);
    for (int index = 0; index < tiles.area(); ++index) {
        const cv::Rect tile = tileOf(errors.size(), tiles, index % tiles.width, index / tiles.width);
        std::vector<float> values = valuesIn(errors(tile), mask(tile));
        known(index) = 8 * std::ssize(values) > tile.area() ? 1 : 0;
        medians(index) = quantile(values, 0.5);
    }
    // A tile that is far from the others lies in a mark.
    const float usual = median(valuesIn(medians, known));
    medians -= usual;
    known &= cv::abs(medians) <= 5 * robustDeviation(valuesIn(medians, known));
    cv::Mat1f weights;
    known.convertTo(weights, CV_32F);
    medians = medians.mul(weights);
    cv::GaussianBlur(medians, medians, {}, 1.5, 0, cv::BORDER_CONSTANT);
    cv::GaussianBlur(weights, weights, {}, 1.5, 0, cv::BORDER_CONSTANT);
    cv::Mat1f smooth;
    cv::resize(cv::Mat1f((medians / (weights + 0.01)) + usual), smooth, errors.size());
    return smooth;
}

double agreementOf(const cv::Mat1f& light, const cv::Mat1f& expected, const DotGrid& grid) {
    const double pitch = grid.axes[0].pitch / grid.mmPerPixel();
    cv::Mat1f wanted = detailOf(expected, pitch);
    cv::Mat1f seen = detailOf(light, pitch);
    // A black spot among faint dots must not outweigh them.
    const double most = 5 * cv::norm(wanted) / std::sqrt(static_cast<double>(wanted.total()));
    std::ranges::transform(seen, seen.begin(), [most](float detail) {
        return static_cast<float>(std::clamp<double>(detail, -most, most));
    });
    // Summed along the rows and the columns, edges stay and grain goes.
    const int arm = cvRound(std::max(pitch, 8.0));
    const cv::Point2d along = cv::Point2d(grid.mapping.plane[0], grid.mapping.plane[1]) *
                              (arm / std::hypot(grid.mapping.plane[0], grid.mapping.plane[1]));
    cv::Mat1f cross((2 * arm) + 1, (2 * arm) + 1, 0.0F);
    for (const cv::Point way : {cv::Point(along), cv::Point(cv::Point2d(-along.y, along.x))}) {
        cv::line(cross, cv::Point(arm, arm) - way, cv::Point(arm, arm) + way, 1);
    }
    cv::filter2D(wanted, wanted, -1, cross, {-1, -1}, 0, cv::BORDER_CONSTANT);
    cv::filter2D(seen, seen, -1, cross, {-1, -1}, 0, cv::BORDER_CONSTANT);
    return seen.dot(wanted) / ((cv::norm(seen) * cv::norm(wanted)) + 1e-20);
}

} // namespace lotgate::vision
