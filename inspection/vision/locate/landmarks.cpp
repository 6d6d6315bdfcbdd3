#include "inspection/vision/locate/landmarks.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <complex>
#include <numbers>
#include <numeric>

namespace lotgate::vision {
namespace {

constexpr std::size_t mostOfAKind = 300;

constexpr int stepsInPitch = 40;
constexpr int searchSteps = stepsInPitch / 2;
constexpr int filterSteps = 8;
constexpr int profileSteps = searchSteps + filterSteps;
using Filter = std::array<double, 2 * filterSteps + 1>;

/// Golden-ratio steps spread the choice without falling in with the rows or the cells.
void addSpread(const std::vector<Landmark>& all, std::vector<Landmark>& chosen) {
    for (std::size_t index = 0; index < std::min(all.size(), mostOfAKind); ++index) {
        const double share = std::fmod(static_cast<double>(index) * std::numbers::phi, 1.0);
        const auto spread = static_cast<std::size_t>(share * static_cast<double>(all.size()));
        chosen.push_back(all[all.size() <= mostOfAKind ? index : spread]);
    }
}

std::vector<Landmark> crestsOf(const cv::Mat1b& driven) {
    cv::Mat1b inner;
    cv::erode(driven, inner, cv::Mat1b(5, 5, 1), {-1, -1}, 1, cv::BORDER_CONSTANT, 0);
    std::vector<Landmark> crests;
    const int stride = std::max(1, cvRound(std::sqrt(cv::countNonZero(inner) / static_cast<double>(mostOfAKind))));
    for (int row = 2; row < driven.rows; row += stride) {
        for (int column = 2; column < driven.cols; column += stride) {
            if (inner(row, column) != 0) {
                crests.push_back({Landmark::Kind::Crest, 0, {column, row}});
                crests.push_back({Landmark::Kind::Crest, 1, {column, row}});
            }
        }
    }
    return crests;
}

/// The first derivative of a Gaussian answers to an edge, and the second to a thin line.
Filter filterFor(Landmark::Kind kind) {
    Filter filter{};
    for (int step = -filterSteps; step <= filterSteps; ++step) {
        const double z = step / 2.3;
        filter.at(step + filterSteps) = normalPdf(z) * (kind == Landmark::Kind::Edge ? -z : z * z - 1);
    }
    const double mean = std::reduce(filter.begin(), filter.end()) / filter.size();
    std::ranges::transform(filter, filter.begin(), [&](double tap) { return tap - mean; });
    return filter;
}

/// Adds evenly spaced samples to `sums`. Most of a search is spent here, so a line that lies well inside the picture
/// is read in fixed point and without checks.
void addLine(const cv::Mat1f& light, cv::Point2d at, cv::Point2d step, std::vector<double>& sums) {
    const cv::Rect2d inside(1, 1, light.cols - 3, light.rows - 3);
    if (!inside.contains(at) || !inside.contains(at + step * static_cast<double>(sums.size()))) {
        for (double& sum : sums) {
            sum += sampleAt(light, at);
            at += step;
        }
        return;
    }
    constexpr int bits = 16;
    constexpr std::int64_t one = 1 << bits;
    const auto fixed = [](cv::Point2d point) {
        return cv::Point2l(std::llround(point.x * one), std::llround(point.y * one));
    };
    const float* pixels = light[0];
    const auto stride = static_cast<std::ptrdiff_t>(light.step1());
    const cv::Point2l stepFixed = fixed(step);
    cv::Point2l place = fixed(at);
    for (double& sum : sums) {
        const float* upper = pixels + (place.y >> bits) * stride + (place.x >> bits);
        const float right = static_cast<float>(place.x & (one - 1)) / one;
        const float above = upper[0] + right * (upper[1] - upper[0]);
        const float below = upper[stride] + right * (upper[stride + 1] - upper[stride]);
        sum += above + static_cast<float>(place.y & (one - 1)) / one * (below - above);
        place += stepFixed;
    }
}

/// Sums the light along the other axis, at `steps` places along the landmark's own. Distances are in pitches.
std::vector<double> profileOf(const cv::Mat1f& light, const DotGrid& grid, const Landmark& landmark, int steps,
                              double stepLength, double breadth) {
    constexpr int lines = 8;
    const Neighbourhood near(grid.mapping, landmark.place(grid));
    const std::array<cv::Point2d, 2> pitches{near.right * grid.axes[0].pitch, near.down * grid.axes[1].pitch};
    const cv::Point2d step = pitches.at(landmark.axis) * stepLength;
    std::vector<double> profile(steps);
    for (int line = 0; line < lines; ++line) {
        const double aside = breadth * ((line + 0.5) / lines - 0.5);
        const cv::Point2d at = near.centre + pitches.at(1 - landmark.axis) * aside - step * ((steps - 1) / 2.0);
        addLine(light, at, step, profile);
    }
    return profile;
}

double offsetOfCrest(const cv::Mat1f& light, const DotGrid& grid, const Landmark& landmark) {
    constexpr int stepsInPixel = 10;
    constexpr int steps = 3 * stepsInPixel;
    const std::vector<double> profile = profileOf(light, grid, landmark, steps, 1.0 / stepsInPixel, 3);
    const double turn = 2 * std::numbers::pi * (landmark.axis == 0 ? grid.harmonic : 1);
    std::complex<double> sum;
    for (int step = 0; step < steps; ++step) {
        sum += profile[step] * std::polar(1.0, turn * (step - (steps - 1) / 2.0) / stepsInPixel);
    }
    // A featureless patch would otherwise agree with any grid.
    const bool featureless = std::abs(sum) < 1e-3 * std::reduce(profile.begin(), profile.end()) + 1e-9;
    return featureless ? 0.5 : std::arg(sum) / turn;
}

double offsetOfBoundary(const cv::Mat1f& light, float inkSign, const DotGrid& grid, const Landmark& landmark) {
    static const Filter edgeFilter = filterFor(Landmark::Kind::Edge);
    static const Filter gapFilter = filterFor(Landmark::Kind::Gap);
    const bool edge = landmark.kind == Landmark::Kind::Edge;
    const Filter& filter = edge ? edgeFilter : gapFilter;
    const std::vector<double> profile =
        profileOf(light, grid, landmark, 2 * profileSteps + 1, 1.0 / stepsInPitch, 0.65);
    const double sign = static_cast<double>(inkSign) * (edge ? landmark.side : 1);
    std::array<double, 2 * searchSteps + 1> answers{};
    for (int index = 0; index < std::ssize(answers); ++index) {
        answers[index] = sign * std::inner_product(filter.begin(), filter.end(), profile.begin() + index, 0.0);
    }
    const auto* peak = std::max_element(answers.begin() + 1, answers.end() - 1);
    const double bend = 2 * peak[0] - peak[-1] - peak[1];
    const double fraction = bend > 0 ? std::clamp((peak[1] - peak[-1]) / (2 * bend), -1.0, 1.0) : 0;
    return (static_cast<double>(peak - answers.begin()) - searchSteps + fraction) / stepsInPitch;
}

} // namespace

cv::Point2d Landmark::place(const DotGrid& grid) const {
    const Axis& own = grid.axes.at(axis);
    const double offset = side * (kind == Kind::Gap ? own.pitch : own.size) / 2;
    return grid.centre(dot) + (axis == 0 ? cv::Point2d(offset, 0) : cv::Point2d(0, offset));
}

std::vector<Landmark> boundariesOf(const DotGrid& grid, const cv::Mat1b& driven, int axis) {
    std::vector<cv::Point> dots;
    cv::findNonZero(driven, dots);
    std::vector<Landmark> edges;
    std::vector<Landmark> gaps;
    const cv::Point step(1 - axis, axis);
    for (const cv::Point dot : dots) {
        for (const int side : {-1, 1}) {
            const int index = dot.dot(step);
            if (!grid.axes.at(axis).sameCell(index, index + side) || driven(dot + step * side) == 0) {
                edges.push_back({Landmark::Kind::Edge, axis, dot, side});
            } else if (side > 0) {
                gaps.push_back({Landmark::Kind::Gap, axis, dot, side});
            }
        }
    }
    std::vector<Landmark> chosen;
    addSpread(edges, chosen);
    addSpread(gaps, chosen);
    return chosen;
}

std::vector<Landmark> landmarksOf(const DotGrid& grid, const cv::Mat1b& driven, DisplayKind kind) {
    if (kind == DisplayKind::Tft) {
        return crestsOf(driven);
    }
    std::vector<Landmark> landmarks = boundariesOf(grid, driven, 0);
    std::ranges::copy(boundariesOf(grid, driven, 1), std::back_inserter(landmarks));
    return landmarks;
}

cv::Point2d findLandmark(const cv::Mat1f& light, float inkSign, const DotGrid& grid, const Landmark& landmark) {
    const double pitches = landmark.kind == Landmark::Kind::Crest ? offsetOfCrest(light, grid, landmark)
                                                                  : offsetOfBoundary(light, inkSign, grid, landmark);
    const cv::Point2d direction(1 - landmark.axis, landmark.axis);
    return pixelOf(grid.mapping, landmark.place(grid) + direction * (pitches * grid.axes.at(landmark.axis).pitch));
}

} // namespace lotgate::vision
