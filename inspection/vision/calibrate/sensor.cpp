#include "inspection/vision/sensor.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/files/formats.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lotgate::vision {
namespace {

constexpr int flatBlock = 8;
constexpr int gainBits = 12;
constexpr double leastFlatLevel = 0.4;
/// A block of the flat field that differs by more than this from its surroundings is a mark.
constexpr double mostFlatMark = 0.05;
constexpr double leastHotExcess = 0.02;
constexpr double leastLoneExcess = 0.1;
constexpr double mostHotShare = 0.001;

/// Of all the frames, with 1 for full scale. A pixel's colours are averaged, or their brightest is taken.
cv::Mat1f meanOf(std::span<const Image> frames, cv::ReduceTypes colours) {
    if (frames.empty()) {
        throw Refusal(phrase("there is no frame to work from"));
    }
    cv::Mat1f mean(frames.front().height, frames.front().width, 0.0F);
    for (const Image& frame : frames) {
        const cv::Mat samples = viewOf(frame);
        if (samples.size() != mean.size() || std::min(mean.rows, mean.cols) < 8 * flatBlock) {
            throw Refusal(phrase("the frames must be of one size, and at least 64 pixels each way"));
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
    // Along the edge of a dot or a stripe, and never across it.
    const auto unlikeness = [&](cv::Point way) {
        int sum = 0;
        for (int channel = 0; channel < frame.channels; ++channel) {
            const auto along = [&](int steps) -> int {
                return at(hot.x + (steps * way.x), hot.y + (steps * way.y), channel);
            };
            sum += std::abs(along(1) - along(-1)) + std::abs(along(2) - along(1)) + std::abs(along(-2) - along(-1));
        }
        return sum;
    };
    const cv::Point way = unlikeness({1, 0}) < unlikeness({0, 1}) ? cv::Point(1, 0) : cv::Point(0, 1);
    for (int channel = 0; channel < frame.channels; ++channel) {
        at(hot.x, hot.y, channel) =
            std::midpoint(at(hot.x - way.x, hot.y - way.y, channel), at(hot.x + way.x, hot.y + way.y, channel));
    }
}

template <typename Sample>
std::vector<HotPixel> lonePixelsIn(const std::vector<Sample>& samples, const Image& frame) {
    const int leastExcess = static_cast<int>(leastLoneExcess * std::numeric_limits<Sample>::max());
    const std::ptrdiff_t across = frame.channels;
    const std::ptrdiff_t down = across * frame.width;
    std::vector<HotPixel> lone;
    for (int y = 2; y < frame.height - 2; ++y) {
        for (std::ptrdiff_t place = 2 * across; place < down - (2 * across); ++place) {
            const Sample* const at = samples.data() + (y * down) + place;
            const auto excess = [at](std::ptrdiff_t way) { return at[0] - ((at[way] + at[-way]) / 2); };
            const auto isAloneAlong = [&](std::ptrdiff_t way) {
                const int halo = std::abs(at[way] - at[2 * way]) + std::abs(at[-way] - at[-2 * way]);
                return excess(way) > leastExcess && 4 * halo < excess(way);
            };
            // On the edge of a dot the ground is even one way only, and a thin line has no excess along itself.
            if (excess(across) > leastExcess / 4 && excess(down) > leastExcess / 4 &&
                (isAloneAlong(across) || isAloneAlong(down))) {
                lone.push_back({static_cast<int>(place / across), y});
            }
        }
    }
    return lone;
}

/// A row's gains are spread over its colours first, so that the loop is a plain one that the compiler vectorises.
template <typename Sample>
void amplify(std::vector<Sample>& samples, const cv::Mat1w& gains, int channels, double blackLevel) {
    constexpr int top = std::numeric_limits<Sample>::max();
    using Wide = std::conditional_t<sizeof(Sample) == 1, std::uint16_t, std::uint32_t>;
    using Product = std::conditional_t<sizeof(Sample) == 1, std::uint32_t, std::uint64_t>;
    const auto black = static_cast<Sample>(std::lround(blackLevel * top));
    inParallel(gains.rows, [&, black](int y) {
        cv::Mat spread = gains.row(y);
        if (channels == 3) {
            cv::cvtColor(gains.row(y), spread, cv::COLOR_GRAY2RGB);
        }
        const int count = gains.cols * channels;
        Sample* __restrict const row = samples.data() + (static_cast<std::size_t>(y) * count);
        const auto* __restrict const gain = spread.ptr<std::uint16_t>();
        for (int index = 0; index < count; ++index) {
            // In this form 8-bit samples need only 16-bit arithmetic. The product is in halves of a step.
            const auto light = static_cast<Wide>((std::max(row[index], black) - black) << (17 - gainBits));
            const auto more = static_cast<std::uint16_t>(gain[index] - (1 << gainBits));
            const auto halves = static_cast<Wide>((Product{light} * more) >> 16U);
            row[index] = static_cast<Sample>(std::min<Wide>(static_cast<Wide>(row[index] + ((halves + 1) >> 1)), top));
        }
    });
}

} // namespace

DarkResponse findDarkResponse(std::span<const Image> darkFrames) {
    const cv::Mat1f mean = meanOf(darkFrames, cv::REDUCE_MAX);
    if (cv::mean(mean)[0] > 0.1) {
        throw Refusal(phrase("the frame is not dark: cover the lens"));
    }
    cv::Mat1f ground;
    cv::medianBlur(mean, ground, 5);
    const cv::Mat1f excess(mean - ground);
    const float* const middleRow = excess[excess.rows / 2];
    const double noise = robustDeviation(std::vector<float>(middleRow, middleRow + excess.cols));
    std::vector<cv::Point> points;
    cv::findNonZero(excess > std::max(leastHotExcess, 8 * noise), points);
    if (static_cast<double>(points.size()) > mostHotShare * static_cast<double>(mean.total())) {
        throw Refusal(phrase(
            "%1 pixels stand out in the dark, which is over one in a thousand: cover the lens, and lower the gain",
            points.size()));
    }
    std::vector<HotPixel> hot;
    hot.reserve(points.size());
    for (const cv::Point point : points) {
        hot.push_back({point.x, point.y});
    }
    return {hot, cv::mean(meanOf(darkFrames.first(1), cv::REDUCE_AVG))[0]};
}

Image findFlatField(std::span<const Image> evenFrames) {
    const cv::Mat1f mean = meanOf(evenFrames, cv::REDUCE_AVG);
    const cv::Mat first = viewOf(evenFrames.front()).reshape(1);
    if (cv::countNonZero(first >= (first.depth() == CV_8U ? 254 : 65000)) >
        0.005 * static_cast<double>(first.total())) {
        throw Refusal(phrase("the even surface is clipped: shorten the exposure for this step"));
    }
    cv::Mat1f blocks;
    cv::resize(mean, blocks, mean.size() / flatBlock, 0, 0, cv::INTER_AREA);
    cv::Mat1f smooth;
    cv::GaussianBlur(blocks, smooth, {}, 2, 2, cv::BORDER_REPLICATE);
    double least = 0;
    double most = 0;
    cv::minMaxLoc(smooth, &least, &most);
    if (most < 0.15) {
        throw Refusal(phrase("the even surface is too dark: light it, or lengthen the exposure for this step"));
    }
    if (least < leastFlatLevel * most) {
        throw Refusal(phrase("part of the frame is dark: the even surface must fill all of it"));
    }
    double worst = 0;
    cv::Point where;
    cv::minMaxLoc(cv::abs(blocks / smooth - 1), nullptr, &worst, nullptr, &where);
    if (worst > mostFlatMark) {
        throw Refusal(phrase("there is a mark near pixel %1, %2: use a featureless surface, and if the mark stays "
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

void mendLonePixels(Image& frame) {
    std::visit(
        [&](auto& samples) {
            const auto lone = lonePixelsIn(samples, frame);
            // So many are a pattern that is finer than the pixels, and no fault of the sensor.
            if (static_cast<double>(lone.size()) <= mostHotShare * static_cast<double>(samples.size())) {
                for (const HotPixel hot : lone) {
                    mendPixel(samples, frame, hot);
                }
            }
        },
        frame.samples);
}

SensorCorrection::SensorCorrection(int width, int height, const std::optional<Image>& flatField, DarkResponse dark)
    : width_(width), height_(height), dark_(std::move(dark)) {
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
            phrase("the frame has %1 x %2 pixels, but the camera was calibrated at %3 x %4; calibrate it again",
                   frame.width, frame.height, width_, height_));
    }
    std::visit(
        [&](auto& samples) {
            for (const HotPixel hot : dark_.hotPixels) {
                mendPixel(samples, frame, hot);
            }
            if (gains_) {
                amplify(samples, cv::Mat(*gains_).reshape(1, height_), frame.channels, dark_.blackLevel);
            }
        },
        frame.samples);
}

} // namespace lotgate::vision
