#include "inspection/vision/close_up/dot_picture.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// The bare glass is followed over this distance, which is well above the size of a spot that may pass.
constexpr double glassReachMm = 0.8;
/// An edge's shape is learnt only from several dots' worth of it, so that a mark along one is not.
constexpr double fewestDotsOnEdge = 3;

/// One pixel of the painted dots.
struct PaintedPixel {
    std::array<DotReach, 2> columns;
    std::array<DotReach, 2> rows;

    const std::array<DotReach, 2>& along(int axis) const { return axis == 0 ? columns : rows; }
};

/// What sharpening, a lens's skirt and a double image do to the edges across one axis. It is the median error at
/// each distance from a dot's centre, for each pair of states on the two sides of the edge.
class EdgeErrors {
public:
    EdgeErrors(const DotView& view, const DotStates& states, int axis)
        : axis_(axis), lane_(view.grid.axes.at(axis)), on_(states.on), step_(view.grid.mmPerPixel() / 2),
          steps_(2 * cvCeil(lane_.pitch / step_)), found_(static_cast<std::size_t>(pairCount) * steps_) {}

    void add(const PaintedPixel& pixel, float error) {
        if (const auto entry = entryOf(pixel); entry && pixel.along(1 - axis_)[0].share > 0.9) {
            found_[*entry].push_back(error);
        }
    }

    void finish() {
        const double fewest = fewestDotsOnEdge * lane_.size / step_ / 4;
        for (std::vector<float>& errors : found_) {
            medians_.push_back(static_cast<double>(errors.size()) >= fewest ? quantile(errors, 0.5) : 0);
        }
    }

    double at(const PaintedPixel& pixel) const {
        const auto entry = entryOf(pixel);
        return entry ? medians_[*entry] * pixel.along(1 - axis_)[0].share : 0;
    }

private:
    /// The dot is on or off, and its neighbour on, off, or across a gap between characters.
    static constexpr int pairCount = 6;

    std::optional<int> entryOf(const PaintedPixel& pixel) const {
        const auto& [own, other] = pixel.along(axis_);
        const int step = cvFloor(own.offset / step_) + (steps_ / 2);
        if (step < 0 || step >= steps_) {
            return std::nullopt;
        }
        const int beside = pixel.along(1 - axis_)[0].dot;
        const auto stateOf = [&](int dot) { return (axis_ == 0 ? on_(beside, dot) : on_(dot, beside)) != 0 ? 1 : 0; };
        const int pair = (3 * stateOf(own.dot)) + (lane_.sameCell(own.dot, other.dot) ? stateOf(other.dot) : 2);
        return (pair * steps_) + step;
    }

    int axis_;
    Axis lane_;
    cv::Mat1b on_;
    double step_;
    int steps_;
    std::vector<std::vector<float>> found_;
    std::vector<float> medians_;
};

struct Painting {
    std::vector<PaintedPixel> pixels;
    cv::Mat1f light;
    /// The share of each pixel that no dot covers.
    cv::Mat1f uncovered;
    cv::Mat1b nearUnknownDot;
};

Painting paintDots(const DotView& view, const DotStates& states, const std::vector<ViewSample>& samples,
                   cv::Size size) {
    Painting painting{std::vector<PaintedPixel>(samples.size()), cv::Mat1f(size), cv::Mat1f(size, 1.0F),
                      cv::Mat1b(size, 0)};
    inParallel(static_cast<int>(samples.size()), [&](int index) {
        const ViewSample& sample = samples[index];
        PaintedPixel& pixel = painting.pixels[index];
        pixel = {view.reachAt(0, sample.place.x), view.reachAt(1, sample.place.y)};
        double light = view.bare.at(view.grid.mapping, sample.pixel);
        for (const DotReach& column : pixel.columns) {
            for (const DotReach& row : pixel.rows) {
                const double share = column.share * row.share;
                light += share * states.contrast(row.dot, column.dot);
                painting.uncovered(sample.pixel) -= static_cast<float>(share);
                if (share > 0.01 && states.known(row.dot, column.dot) == 0) {
                    painting.nearUnknownDot(sample.pixel) = 255;
                }
            }
        }
        painting.light(sample.pixel) = static_cast<float>(light);
    });
    return painting;
}

void addEdgeErrors(const DotView& view, const DotStates& states, const cv::Mat1f& light, Painting& painting) {
    for (int axis = 0; axis < 2; ++axis) {
        EdgeErrors errors(view, states, axis);
        const cv::Mat1f excess(light - painting.light);
        for (int index = 0; index < std::ssize(painting.pixels); ++index) {
            if (painting.nearUnknownDot(index) == 0) {
                errors.add(painting.pixels[index], excess(index));
            }
        }
        errors.finish();
        for (int index = 0; index < std::ssize(painting.pixels); ++index) {
            painting.light(index) += static_cast<float>(errors.at(painting.pixels[index]));
        }
    }
}

} // namespace

DotStates expectDotView(const DotView& view, float inkSign, const cv::Mat1b& on, Scene& scene) {
    const std::vector<ViewSample> samples = viewSamples(scene.light, scene.mapping);
    const DotStates states = dotStatesOf(view, samples, inkSign, on);
    const double mmPerPixel = view.grid.mmPerPixel();
    Painting painting = paintDots(view, states, samples, scene.light.size());
    painting.light += painting.uncovered.mul(smoothErrors(
        cv::Mat1f(scene.light - painting.light), cv::Mat1b(painting.uncovered > 0.98), glassReachMm / mmPerPixel));
    addEdgeErrors(view, states, scene.light, painting);

    scene.expected = painting.light;
    scene.light.copyTo(scene.expected, painting.nearUnknownDot);
    scene.blur = view.blurMm / mmPerPixel;
    scene.hasEdges = true;
    double brightest = 0;
    cv::minMaxLoc(states.contrast, nullptr, &brightest);
    scene.brightLevel = view.bare.terms[0] + brightest;
    cv::Mat1b hidden;
    cv::dilate(painting.nearUnknownDot, hidden, cv::Mat());
    cv::resize(hidden, hidden, scene.visible.size(), 0, 0, cv::INTER_NEAREST);
    scene.visible.setTo(0, hidden);
    scene.dots = {view.grid.axes, states.on, cv::Mat1f(cv::abs(states.contrast))};
    return states;
}

} // namespace lotgate::vision
