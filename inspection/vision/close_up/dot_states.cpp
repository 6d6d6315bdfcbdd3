#include "inspection/vision/close_up/dot_states.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr std::size_t fewestPixelsInDot = 6;
/// Sound dots of one state differ by up to this share of their level or their contrast. A dot with a mark in it must
/// be within the second share of its neighbours for its own level to be believed.
constexpr double soundDotSpread = 0.25;
constexpr double markedDotSpread = 0.06;

/// What the pixels inside each dot show, less the bare glass.
struct DotInsides {
    cv::Mat1b known;
    /// Towards the corners, which a round spot covers last.
    cv::Mat1f rim;
    /// From the darkest tenth to the brightest.
    cv::Mat1f range;
    /// The bare glass's level at the dot, and the dot's pixel.
    cv::Mat1f bare;
    cv::Mat2d pixel;
};

DotInsides insidesOf(const DotView& view, const std::vector<ViewSample>& samples) {
    const DotGrid& grid = view.grid;
    const cv::Size count = grid.dotCount();
    // How far out in the dot each pixel lies, and its contrast.
    std::vector<std::vector<std::pair<float, float>>> pixels(count.area());
    DotInsides insides{cv::Mat1b(count, 0), cv::Mat1f(count, 0.0F), cv::Mat1f(count, 0.0F), cv::Mat1f(count, 0.0F),
                       cv::Mat2d(count, cv::Vec2d())};
    for (const ViewSample& sample : samples) {
        if (const auto dot = view.dotAround(sample.place)) {
            pixels[(dot->y * count.width) + dot->x].emplace_back(
                cv::norm(sample.place - grid.centre(*dot)), sample.light - view.bare.at(grid.mapping, sample.pixel));
            insides.pixel(*dot) += cv::Vec2d(sample.pixel.x, sample.pixel.y);
        }
    }
    for (int index = 0; index < count.area(); ++index) {
        std::vector<std::pair<float, float>>& own = pixels[index];
        if (own.size() < fewestPixelsInDot) {
            continue;
        }
        std::ranges::nth_element(own, own.begin() + (std::ssize(own) / 3), std::greater{});
        std::vector<float> levels(own.size());
        std::ranges::transform(own, levels.begin(), [](const auto& pixel) { return pixel.second; });
        insides.known(index) = 255;
        insides.rim(index) = median(std::vector(levels.begin(), levels.begin() + (std::ssize(own) / 3)));
        insides.range(index) = quantile(levels, 0.9) - quantile(levels, 0.1);
        insides.pixel(index) /= static_cast<double>(own.size());
        insides.bare(index) = static_cast<float>(view.bare.at(grid.mapping, cv::Point2d(insides.pixel(index))));
    }
    return insides;
}

/// A blot may cover whole dots, which then look like dots of the other state. Unlike those, it covers part of many
/// of their neighbours too.
void uncoverBlots(const cv::Mat1b& known, const cv::Mat1b& uneven, cv::Mat1b& on) {
    const bool mostlyOn = 2 * cv::countNonZero(on) > cv::countNonZero(known);
    const cv::Mat1b odd(known & (mostlyOn ? cv::Mat(~on) : cv::Mat(on)));
    cv::Mat1i labels;
    cv::Mat1i boxes;
    cv::Mat centres;
    const int count = cv::connectedComponentsWithStats(odd, labels, boxes, centres, 4);
    for (int label = 1; label < count; ++label) {
        const cv::Rect box = cv::Rect(boxes(label, cv::CC_STAT_LEFT) - 1, boxes(label, cv::CC_STAT_TOP) - 1,
                                      boxes(label, cv::CC_STAT_WIDTH) + 2, boxes(label, cv::CC_STAT_HEIGHT) + 2) &
                             cv::Rect({}, on.size());
        const cv::Mat1b own(labels(box) == label);
        cv::Mat1b near;
        cv::dilate(own, near, cv::getStructuringElement(cv::MORPH_CROSS, {3, 3}));
        const int crossed = cv::countNonZero(near & uneven(box));
        const bool allCrossed = cv::countNonZero(own & ~uneven(box)) == 0;
        // What runs out of the picture may as well be the margin.
        const bool enclosed = cv::countNonZero(near & ~known(box)) == 0;
        if (enclosed && (allCrossed || (crossed >= 3 && 3 * crossed >= cv::countNonZero(near & ~own)))) {
            on(box).setTo(mostlyOn ? 255 : 0, own);
        }
    }
}

cv::Mat1b dotsOn(const DotInsides& insides, float inkSign) {
    // A positive panel's contrast is in proportion to its glass. A negative one's glass is too dark to divide by.
    const cv::Mat1f unit = inkSign < 0 ? cv::Mat1f(insides.bare + 1e-9) : cv::Mat1f(insides.bare.size(), 1.0F);
    const cv::Mat1f ink(insides.rim / unit * inkSign);
    const cv::Mat1f range(insides.range / unit);
    const double usualRange = median(valuesIn(range, insides.known));
    double most = 0;
    cv::minMaxLoc(ink, nullptr, &most, nullptr, nullptr,
                  insides.known & (range <= cv::max(cv::Mat(0.3 * ink), 2.5 * usualRange)));
    cv::Mat1b on(insides.known & (ink > most / 2));
    uncoverBlots(insides.known, cv::Mat1b(range > std::max(0.3 * most, 2.5 * usualRange)), on);
    return on;
}

/// A dot keeps its own level if it is even and near its state's, and otherwise has its neighbours'.
void setContrasts(const FrameMapping& mapping, const DotInsides& insides, bool on, DotStates& states) {
    const cv::Mat1b mask(states.known & (on ? cv::Mat(states.on) : cv::Mat(~states.on)));
    std::vector<cv::Point> dots;
    cv::findNonZero(mask, dots);
    std::vector<cv::Point3d> levels;
    levels.reserve(dots.size());
    for (const cv::Point dot : dots) {
        levels.emplace_back(insides.pixel(dot)[0], insides.pixel(dot)[1], insides.bare(dot) + insides.rim(dot));
    }
    const Shading shading = shadingOf(mapping, levels);
    const double usualRange = median(valuesIn(insides.range, mask));
    // An off dot of a negative panel is so dark that any difference is a large share of it.
    const auto leastScale = static_cast<float>(0.3 * cv::norm(insides.rim, cv::NORM_INF));
    cv::Mat1f sound(mask.size(), 0.0F);
    cv::Mat1f beyond(mask.size(), 0.0F);
    cv::Mat1f believed(mask.size(), 0.0F);
    for (const cv::Point dot : dots) {
        const auto level = static_cast<float>(shading.at(mapping, cv::Point2d(insides.pixel(dot))));
        sound(dot) = level - insides.bare(dot);
        const float own = insides.rim(dot);
        // Beyond the last dots there is only bare glass.
        const float nearest = on ? sound(dot) : std::clamp(own, std::min(sound(dot), 0.0F), std::max(sound(dot), 0.0F));
        const double scale = std::max({level, std::abs(sound(dot)), leastScale});
        if (insides.range(dot) <= (2 * usualRange) + (0.02 * scale) &&
            std::abs(own - nearest) < soundDotSpread * scale) {
            believed(dot) = 1;
            beyond(dot) = own - sound(dot);
        }
    }
    cv::Mat1f near;
    cv::GaussianBlur(beyond, beyond, {7, 7}, 1);
    cv::GaussianBlur(believed, near, {7, 7}, 1);
    for (const cv::Point dot : dots) {
        const float likely = sound(dot) + (beyond(dot) / (near(dot) + 1e-3F));
        const bool usual = std::abs(insides.rim(dot) - likely) < markedDotSpread * (insides.bare(dot) + likely);
        states.contrast(dot) = believed(dot) > 0 || usual ? insides.rim(dot) : likely;
    }
}

} // namespace

DotStates dotStatesOf(const DotView& view, const std::vector<ViewSample>& samples, float inkSign, const cv::Mat1b& on) {
    const DotInsides insides = insidesOf(view, samples);
    DotStates states{insides.known, on.empty() ? dotsOn(insides, inkSign) : on, cv::Mat1f(insides.known.size(), 0.0F)};
    for (const bool state : {false, true}) {
        setContrasts(view.grid.mapping, insides, state, states);
    }
    return states;
}

} // namespace lotgate::vision
