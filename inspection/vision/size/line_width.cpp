#include "inspection/vision/size/line_width.h"

#include "inspection/vision/numeric/statistics.h"

namespace lotgate::vision {
namespace {

constexpr int binCount = 40;
constexpr int widthSteps = 60;
constexpr int blurSteps = 5;

/// Raw pixels by their distance from the middle, with both sides folded together.
struct Bin {
    double distance = 0;
    double depth = 0;
    double weight = 0;
};

/// Calls `work` with each pixel that lies square to a stretch of the path, within `reach` of it.
template <typename Work>
void forEachPixelBeside(cv::Point2d start, cv::Point2d stretch, double reach, const Work& work) {
    // Each row, or column, crosses the stretch's narrow band in a run of a few pixels.
    const bool byRows = std::abs(stretch.x) >= std::abs(stretch.y);
    const cv::Point2d from = byRows ? start : cv::Point2d(start.y, start.x);
    const cv::Point2d step = byRows ? stretch : cv::Point2d(stretch.y, stretch.x);
    if (step.x == 0) {
        return;
    }
    const double run = step.dot(step) / step.x;
    for (int line = cvCeil(from.y - reach); line <= from.y + reach; ++line) {
        const double first = from.x - (line - from.y) * step.y / step.x + std::min(run, 0.0);
        for (int at = cvCeil(first); at < first + std::abs(run); ++at) {
            work(byRows ? cv::Point(at, line) : cv::Point(line, at));
        }
    }
}

std::vector<Bin> profileOf(const Subject& subject, const LinePath& path, const std::vector<int>& nodes, double blur) {
    std::vector<Bin> bins(binCount);
    for (const int node : nodes) {
        const cv::Point2d start = path.nodes[node];
        const cv::Point2d stretch = path.at(node + 1) - start;
        const cv::Point2d normal = cv::Point2d(-stretch.y, stretch.x) / std::max(cv::norm(stretch), 1e-9);
        forEachPixelBeside(start, stretch, path.reach, [&](cv::Point2d pixel) {
            // A pixel on a slope of the carrier gets more of its light from the brighter side.
            const double carrier = subject.carrierAt(pixel);
            const double slope = (subject.carrierAt(pixel + normal) - subject.carrierAt(pixel - normal)) / 2;
            const double distance =
                std::abs((pixel - start).dot(normal) + blur * std::clamp(blur * slope / carrier, -1.0, 1.0));
            if (distance < path.reach) {
                Bin& bin = bins[cvFloor(distance / path.reach * binCount)];
                const double weight = subject.weightAt(pixel) * carrier * carrier;
                bin.distance += weight * distance;
                bin.depth += weight * subject.depthAt(pixel) / carrier;
                bin.weight += weight;
            }
        });
    }
    std::erase_if(bins, [](const Bin& bin) { return bin.weight <= 0; });
    for (Bin& bin : bins) {
        bin.distance /= bin.weight;
        bin.depth /= bin.weight;
    }
    return bins;
}

struct Trial {
    double width = 0;
    /// How unlikely its blur is, in standard deviations.
    double surprise = 0;
    double depth = 0;
    double squares = 0;
};

/// Fits depth and background to one width and blur.
void fitDepth(const std::vector<Bin>& bins, double blur, double deepest, Trial& trial) {
    double weight = 0;
    cv::Vec2d sums;
    cv::Matx22d products;
    for (const Bin& bin : bins) {
        const double band =
            normalCdf((bin.distance + trial.width / 2) / blur) - normalCdf((bin.distance - trial.width / 2) / blur);
        const cv::Vec2d values(band, bin.depth);
        weight += bin.weight;
        sums += values * bin.weight;
        products += values * values.t() * bin.weight;
    }
    products -= sums * sums.t() * (1 / weight);
    trial.depth = std::clamp(products(0, 1) / (products(0, 0) + 1e-12), 0.0, deepest);
    trial.squares = products(1, 1) - 2 * trial.depth * products(0, 1) + squared(trial.depth) * products(0, 0);
}

} // namespace

LineWidth fitLineWidth(const Subject& subject, const LinePath& path, const std::vector<int>& nodes, double apparent,
                       BlurBelief blur) {
    const std::vector<Bin> bins = profileOf(subject, path, nodes, blur.pixels);
    if (bins.size() < 6) {
        return {apparent / 2, apparent / 2, 0};
    }
    const double widthStep = (1.25 * apparent + 1) / widthSteps;
    std::vector<Trial> trials;
    for (int step = 1; step <= widthSteps; ++step) {
        for (int other = -blurSteps; other <= blurSteps; ++other) {
            Trial trial{step * widthStep, 2.4 * other / blurSteps};
            fitDepth(bins, blur.pixels * std::exp(trial.surprise * blur.spread), subject.deepestPossible(), trial);
            trials.push_back(trial);
        }
    }

    const Trial best = std::ranges::min(trials, {}, &Trial::squares);
    double weight = 0;
    double peak = 0;
    for (const Bin& bin : bins) {
        weight += bin.weight;
        peak = std::max(peak, bin.depth);
    }
    // Neighbouring bins err together, and no profile is a blurred band to better than a part in a hundred or so.
    // Where the blur is hardly known, a ragged scratch would otherwise pass for a hairline under a huge blur.
    const double roughness = 0.015 + 0.6 * squared(blur.spread);
    const auto count = static_cast<double>(bins.size());
    const double variance = 2 * best.squares / (count - 4) + squared(roughness * peak) * weight / count + 1e-12;
    cv::Vec4d moments;
    for (const Trial& trial : trials) {
        const double likelihood = std::exp(-((trial.squares - best.squares) / variance + squared(trial.surprise)) / 2);
        moments += cv::Vec4d(1, trial.width, squared(trial.width), trial.depth) * likelihood;
    }
    moments /= moments[0];
    const double deviation = std::sqrt(std::max(moments[2] - squared(moments[1]), 0.0));
    return {moments[1], std::hypot(coverage95 * deviation, widthStep, 0.2 * blur.pixels), moments[3]};
}

} // namespace lotgate::vision
