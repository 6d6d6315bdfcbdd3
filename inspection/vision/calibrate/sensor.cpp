#include "inspection/vision/sensor.h"

#include "inspection/core/errors.h"
#include "inspection/vision/files/formats.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int flatBlock = 8;
constexpr int gainBits = 12;
constexpr double leastFlatLevel = 0.4;
/// A block of the flat field that differs by more than this from its surroundings is a mark.
constexpr double mostFlatMark = 0.05;
constexpr double leastHotExcess = 0.02;
constexpr double mostHotShare = 0.001;

/// Of all the frames, with 1 for full scale. A pixel's colours are averaged, or their brightest is taken.
cv::Mat1f meanOf(std::span<const Image> frames, cv::ReduceTypes colours) {
    if (frames.empty()) {
        throw Refusal("there is no frame to work from");
    }
    cv::Mat1f mean(frames.front().height, frames.front().width, 0.0F);
    for (const Image& frame : frames) {
        const cv::Mat samples = viewOf(frame);
        if (samples.size() != mean.size() || std::min(mean.rows, mean.cols) < 8 * flatBlock) {
            throw Refusal("the frames must be of one size, and at least 64 pixels each way");
        }
        std::vector<cv::Mat> planes;
        cv::split(samples, planes);
        const double share = (samples.depth() == CV_8U ? 1.0 / 255 : 1.0 / 65535) / static_cast<double>(frames.size());
        if (colours == cv::REDUCE_MAX) {
            planes = {cv::max(cv::max(planes.front(), planes.back()), planes[planes.size() / 2])};
        }
        for (const cv::Mat& plane : planes) {
            cv::addWeighted(mean, 1, plane, share / static_cast<double>(planes.size()), 0, mean, CV_32F);
        }
    }
    return mean;
}

template <typename Sample>
void mendPixel(std::vector<Sample>& samples, const Image& frame, HotPixel hot) {
    const auto at = [&](int x, int y, int channel) -> Sample& {
        const auto row = static_cast<std::size_t>(cv::borderInterpolate(y, frame.height, cv::BORDER_REFLECT_101));
        const int column = cv::borderInterpolate(x, frame.width, cv::BORDER_REFLECT_101);
        return samples[((row * frame.width + column) * frame.channels) + channel];
    };
    for (int channel = 0; channel < frame.channels; ++channel) {
        std::vector<Sample> around;
        for (const int place : {0, 1, 2, 3, 5, 6, 7, 8}) {
            around.push_back(at(hot.x - 1 + (place % 3), hot.y - 1 + (place / 3), channel));
        }
        at(hot.x, hot.y, channel) = median(around);
    }
}

template <int Channels, typename Sample>
void amplify(Sample* samples, const std::uint16_t* gains, cv::Size size) {
    inParallel(size.height, [=](int y) {
        const std::size_t first = static_cast<std::size_t>(y) * size.width;
        Sample* __restrict const row = samples + (first * Channels);
        const std::uint16_t* __restrict const gain = gains + first;
        for (int x = 0, width = size.width; x < width; ++x) {
            for (int channel = 0; channel < Channels; ++channel) {
                const unsigned level =
                    (row[(x * Channels) + channel] * unsigned{gain[x]} + (1U << (gainBits - 1))) >> gainBits;
                row[(x * Channels) + channel] =
                    static_cast<Sample>(std::min<unsigned>(level, std::numeric_limits<Sample>::max()));
            }
        }
    });
}

} // namespace

std::vector<HotPixel> findHotPixels(std::span<const Image> darkFrames) {
    const cv::Mat1f mean = meanOf(darkFrames, cv::REDUCE_MAX);
    if (cv::mean(mean)[0] > 0.1) {
        throw Refusal("the frame is not dark: cover the lens");
    }
    cv::Mat1f ground;
    cv::medianBlur(mean, ground, 5);
    const cv::Mat1f excess(mean - ground);
    const float* const middleRow = excess[excess.rows / 2];
    const double noise = robustDeviation(std::vector<float>(middleRow, middleRow + excess.cols));
    std::vector<cv::Point> points;
    cv::findNonZero(excess > std::max(leastHotExcess, 8 * noise), points);
    if (static_cast<double>(points.size()) > mostHotShare * static_cast<double>(mean.total())) {
        throw Refusal(cv::format("%zu pixels stand out in the dark, which is over one in a thousand: cover the lens, "
                                 "and lower the gain",
                                 points.size()));
    }
    std::vector<HotPixel> hot;
    hot.reserve(points.size());
    for (const cv::Point point : points) {
        hot.push_back({point.x, point.y});
    }
    return hot;
}

Image findFlatField(std::span<const Image> evenFrames) {
    const cv::Mat1f mean = meanOf(evenFrames, cv::REDUCE_AVG);
    const cv::Mat first = viewOf(evenFrames.front()).reshape(1);
    if (cv::countNonZero(first >= (first.depth() == CV_8U ? 254 : 65000)) >
        0.005 * static_cast<double>(first.total())) {
        throw Refusal("the even surface is clipped: shorten the exposure for this step");
    }
    cv::Mat1f blocks;
    cv::resize(mean, blocks, mean.size() / flatBlock, 0, 0, cv::INTER_AREA);
    cv::Mat1f smooth;
    cv::GaussianBlur(blocks, smooth, {}, 2, 2, cv::BORDER_REPLICATE);
    double least = 0;
    double most = 0;
    cv::minMaxLoc(smooth, &least, &most);
    if (most < 0.15) {
        throw Refusal("the even surface is too dark: light it, or lengthen the exposure for this step");
    }
    if (least < leastFlatLevel * most) {
        throw Refusal("part of the frame is dark: the even surface must fill all of it");
    }
    double worst = 0;
    cv::Point where;
    cv::minMaxLoc(cv::abs(blocks / smooth - 1), nullptr, &worst, nullptr, &where);
    if (worst > mostFlatMark) {
        throw Refusal(cv::format("there is a mark near pixel %d, %d: use a featureless surface, and if the mark stays "
                                 "where it is when that moves, clean the lens",
                                 where.x * flatBlock, where.y * flatBlock));
    }
    Image field = blankImage(smooth.cols, smooth.rows, 1, 16);
    smooth.convertTo(viewOf(field), CV_16U, 65535 / most);
    return field;
}

double fallOffOf(const Image& flatField) {
    double least = 0;
    cv::minMaxLoc(viewOf(flatField), &least);
    return 1 - (least / 65535);
}

SensorCorrection::SensorCorrection(int width, int height, const std::optional<Image>& flatField,
                                   std::vector<HotPixel> hotPixels)
    : width_(width), height_(height), hotPixels_(std::move(hotPixels)) {
    if (flatField) {
        cv::Mat small;
        cv::divide(65535.0 * (1U << gainBits), viewOf(*flatField), small);
        auto gains = std::make_shared<std::vector<std::uint16_t>>(static_cast<std::size_t>(width) * height);
        cv::resize(small, cv::Mat(height, width, CV_16U, gains->data()), {width, height});
        gains_ = std::move(gains);
    }
}

void SensorCorrection::apply(Image& frame) const {
    if (viewOf(frame).size() != cv::Size(width_, height_)) {
        throw Refusal(
            cv::format("the frame has %d x %d pixels, but the camera was calibrated at %d x %d; calibrate it again",
                       frame.width, frame.height, width_, height_));
    }
    std::visit(
        [&](auto& samples) {
            for (const HotPixel hot : hotPixels_) {
                mendPixel(samples, frame, hot);
            }
            if (gains_ && frame.channels == 1) {
                amplify<1>(samples.data(), gains_->data(), {width_, height_});
            } else if (gains_) {
                amplify<3>(samples.data(), gains_->data(), {width_, height_});
            }
        },
        frame.samples);
}

} // namespace lotgate::vision
