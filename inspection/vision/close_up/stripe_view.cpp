#include "inspection/vision/close_up/stripe_view.h"

#include "inspection/vision/close_up/view_fit.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// The stripes of many panels lean one way in one row and the other way in the next.
constexpr int rowsInRepeat = 2;
/// The light is followed over this distance, which is well above the size of a spot that may pass.
constexpr double stripeLightReachMm = 0.9;

/// What all the pixels have in common, as a table over one repeat.
class Repeat {
public:
    Repeat(const std::array<Axis, 2>& axes, double mmPerPixel, const std::vector<ViewSample>& samples)
        : period_(axes[0].pitch, rowsInRepeat * axes[1].pitch) {
        const int side = std::clamp(cvRound(1.5 * axes[0].pitch / mmPerPixel), 9, 36);
        std::vector<float> levels(samples.size());
        std::ranges::transform(samples, levels.begin(), &ViewSample::light);
        table_ = cv::Mat1f(rowsInRepeat * side, side, median(levels));
        for (int round = 0; round < 5; ++round) {
            improve(samples, round >= 2);
        }
    }

    double at(cv::Point2d place) const {
        double level = 0;
        forCorners(place, [&](cv::Point entry, double share) { level += share * table_(entry); });
        return level;
    }

    cv::Point2d gradientAt(cv::Point2d place) const {
        const double step = period_.x / table_.cols;
        return cv::Point2d(at(place + cv::Point2d(step, 0)) - at(place - cv::Point2d(step, 0)),
                           at(place + cv::Point2d(0, step)) - at(place - cv::Point2d(0, step))) /
               (2 * step);
    }

    double mean() const { return cv::mean(table_)[0]; }

private:
    template <typename Work>
    void forCorners(cv::Point2d place, const Work& work) const {
        const cv::Point2d turns(place.x / period_.x, place.y / period_.y);
        const cv::Point2d at((turns.x - cvFloor(turns.x)) * table_.cols, (turns.y - cvFloor(turns.y)) * table_.rows);
        const cv::Point first(std::min(cvFloor(at.x), table_.cols - 1), std::min(cvFloor(at.y), table_.rows - 1));
        const cv::Point next(first.x + 1 < table_.cols ? first.x + 1 : 0, first.y + 1 < table_.rows ? first.y + 1 : 0);
        const cv::Point2d beyond = at - cv::Point2d(first);
        work(first, (1 - beyond.x) * (1 - beyond.y));
        work({next.x, first.y}, beyond.x * (1 - beyond.y));
        work({first.x, next.y}, (1 - beyond.x) * beyond.y);
        work(next, beyond.x * beyond.y);
    }

    void improve(const std::vector<ViewSample>& samples, bool leaveOutMarks) {
        std::vector<double> errors(samples.size());
        std::ranges::transform(samples, errors.begin(),
                               [&](const ViewSample& one) { return one.light - at(one.place); });
        const double scale = leaveOutMarks ? (4 * robustDeviation(errors)) + 1e-9 : HUGE_VAL;
        cv::Mat2d sums(table_.size(), cv::Vec2d(0, 1e-3));
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const cv::Vec2d weighted = cv::Vec2d(errors[index], 1) / (1 + squared(errors[index] / scale));
            forCorners(samples[index].place, [&](cv::Point entry, double share) { sums(entry) += weighted * share; });
        }
        for (int entry = 0; entry < static_cast<int>(table_.total()); ++entry) {
            table_(entry) = static_cast<float>(table_(entry) + (sums(entry)[0] / sums(entry)[1]));
        }
    }

    cv::Point2d period_;
    cv::Mat1f table_;
};

/// Each pixel's surroundings over a whole repeat, in which the stripes cancel.
cv::Mat1f withoutStripes(const cv::Mat1f& picture, double pitch) {
    cv::Mat1f smooth;
    cv::GaussianBlur(picture, smooth, {}, 0.6 * pitch);
    return smooth;
}

/// The mean level about each pixel, as far as a slope and a fall-off explain it.
cv::Mat1f illuminationOf(const cv::Mat1f& light, const FrameMapping& mapping, double pitch) {
    std::vector<cv::Point3d> levels;
    for (const ViewSample& sample : viewSamples(withoutStripes(light, pitch), mapping, HUGE_VAL, 1000)) {
        levels.emplace_back(sample.pixel.x, sample.pixel.y, sample.light);
    }
    const Shading shading = shadingOf(mapping, levels);
    const double least = (0.1 * std::abs(shading.terms[0])) + 1e-9;
    cv::Mat1f gain(light.size());
    gain.forEach([&](float& value, const int* at) {
        value = static_cast<float>(std::max(shading.at(mapping, cv::Point(at[1], at[0])), least));
    });
    return gain;
}

} // namespace

void fitStripeView(const cv::Mat1f& light, DotGrid& grid) {
    const double mmPerPixel = grid.mmPerPixel();
    const double pitch = grid.axes[0].pitch / mmPerPixel;
    const cv::Mat1f even(light / illuminationOf(light, grid.mapping, pitch));
    for (const double radius : growingRadii(4 * pitch, grid.mapping)) {
        const std::vector<ViewSample> samples = viewSamples(even, grid.mapping, radius, 15000);
        const Repeat repeat(grid.axes, mmPerPixel, samples);
        std::vector<double> errors(samples.size());
        std::ranges::transform(samples, errors.begin(),
                               [&](const ViewSample& sample) { return sample.light - repeat.at(sample.place); });
        RegisterStep step(grid.mapping, 0, samples, errors);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            step.add(samples[index], errors[index], repeat.gradientAt(samples[index].place));
        }
        step.apply(grid.mapping);
    }
}

void expectStripeView(const std::array<Axis, 2>& axes, Scene& scene) {
    const double mmPerPixel = scene.mapping.mmPerPixelAt(scene.mapping.centre);
    const double pitch = axes[0].pitch / mmPerPixel;
    const cv::Mat1f gain = illuminationOf(scene.light, scene.mapping, pitch);
    const Repeat repeat(axes, mmPerPixel, viewSamples(cv::Mat1f(scene.light / gain), scene.mapping, HUGE_VAL, 150000));
    cv::Mat1f expected(scene.light.size());
    expected.forEach([&](float& value, const int* at) {
        value = gain(at) * static_cast<float>(repeat.at(placeOf(scene.mapping, cv::Point(at[1], at[0]))));
    });
    const cv::Mat1f excess(withoutStripes(cv::Mat1f(scene.light - expected), pitch) / gain);
    const cv::Mat1b all(excess.size(), 255);
    scene.expected = expected.mul(1 + smoothErrors(excess, all, stripeLightReachMm / mmPerPixel));
    scene.brightLevel = cv::mean(scene.expected)[0];
    scene.hasEdges = true;
    scene.stripes = [repeat, mean = repeat.mean(), mapping = scene.mapping](cv::Point2d pixel) {
        return static_cast<float>(repeat.at(placeOf(mapping, pixel)) / mean);
    };
}

} // namespace lotgate::vision
