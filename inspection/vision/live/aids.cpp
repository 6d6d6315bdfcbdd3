#include "inspection/vision/files/formats.h"
#include "inspection/vision/live.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

double fullScaleOf(const cv::Mat& samples) {
    return samples.depth() == CV_8U ? 255 : 65535;
}

Image blankLike(const cv::Mat& samples, cv::Size size) {
    return blankImage(size.width, size.height, samples.channels(), samples.depth() == CV_8U ? 8 : 16);
}

/// The mean slope squared over the variance. A light smoothing keeps noise from passing for detail.
double sharpnessIn(const cv::Mat& samples) {
    cv::Mat grey;
    samples.convertTo(grey, CV_32F);
    if (grey.channels() == 3) {
        cv::cvtColor(grey, grey, cv::COLOR_RGB2GRAY);
    }
    cv::GaussianBlur(grey, grey, {}, 0.7);
    cv::Scalar mean;
    cv::Scalar spread;
    cv::meanStdDev(grey, mean, spread);
    double energy = 0;
    for (const int across : {0, 1}) {
        cv::Mat slope;
        cv::Sobel(grey, slope, CV_32F, across, 1 - across, 3, 1.0 / 8);
        energy += cv::norm(slope, cv::NORM_L2SQR) / static_cast<double>(slope.total());
    }
    // A featureless frame has only noise to be sharp about.
    return energy / (spread[0] * spread[0] + std::pow(0.02 * fullScaleOf(samples), 2));
}

} // namespace

Aids aidsOf(const Image& frame) {
    const cv::Mat samples = viewOf(frame);
    const cv::Size middle(std::min(frame.width, 640), std::min(frame.height, 400));
    Aids aids{sharpnessIn(samples(cv::Rect(cv::Point(samples.size() - middle) / 2, middle)))};

    cv::Mat sparse;
    cv::resize(samples, sparse, {251, 191}, 0, 0, cv::INTER_NEAREST);
    cv::Mat1f levels;
    sparse.reshape(1, static_cast<int>(sparse.total())).convertTo(levels, CV_32F, 1 / fullScaleOf(samples));
    cv::reduce(levels.clone(), levels, 1, cv::REDUCE_MAX);
    cv::sort(levels, levels, cv::SORT_EVERY_COLUMN);
    aids.brightLevel = levels(levels.rows * 99 / 100);
    const double share = 1.0 / levels.rows;
    for (const float level : levels) {
        aids.histogram.at(static_cast<std::size_t>(level * 0.9999 * static_cast<double>(aids.histogram.size()))) +=
            share;
        aids.clippedShare += level > 0.99F ? share : 0;
    }
    return aids;
}

Image reduced(const Image& frame, int factor) {
    const cv::Mat samples = viewOf(frame);
    const cv::Size size(std::max(1, frame.width / factor), std::max(1, frame.height / factor));
    Image small = blankLike(samples, size);
    cv::resize(samples(cv::Rect({}, size * factor) & cv::Rect({}, samples.size())), viewOf(small), size, 0, 0,
               cv::INTER_AREA);
    return small;
}

Image cropped(const Image& frame, Region region) {
    const cv::Mat samples = viewOf(frame);
    const cv::Mat part =
        samples(cv::Rect(region.x, region.y, region.width, region.height) & cv::Rect({}, samples.size()));
    Image piece = blankLike(samples, part.size());
    part.copyTo(viewOf(piece));
    return piece;
}

std::array<double, 3> colourIn(const Image& frame, const FrameView& view) {
    // Odd counts, so that the samples do not keep step with the dots or a TFT's stripes.
    constexpr int across = 211;
    constexpr int down = 97;
    const cv::Mat samples = viewOf(frame);
    const auto corner = [&](int index) { return cv::Point2d(view.corners.at(index).x, view.corners.at(index).y); };
    std::array<double, 3> sums{};
    for (int index = 0; index < across * down; ++index) {
        const int row = index / across;
        const double right = 0.2 + (0.6 * (index % across + std::fmod(row * 0.618, 1.0)) / across);
        const double below = 0.2 + (0.6 * row / down);
        const cv::Point2d at = corner(0) + (corner(1) - corner(0)) * right + (corner(3) - corner(0)) * below;
        const int x = std::clamp(cvRound(at.x), 0, frame.width - 1);
        const int y = std::clamp(cvRound(at.y), 0, frame.height - 1);
        for (int colour = 0; colour < 3; ++colour) {
            const int channel = colour % frame.channels;
            const double sample = samples.depth() == CV_8U ? samples.ptr<std::uint8_t>(y, x)[channel]
                                                           : samples.ptr<std::uint16_t>(y, x)[channel];
            sums.at(colour) += std::pow(sample / fullScaleOf(samples), view.gamma) / (across * down);
        }
    }
    return sums;
}

} // namespace lotgate::vision
