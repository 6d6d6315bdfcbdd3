#include "inspection/vision/files/light.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/files/formats.h"
#include "inspection/vision/numeric/large_picture.h"
#include "inspection/vision/numeric/sampling.h"

#include <opencv2/imgproc.hpp>

#include <bit>

namespace lotgate::vision {
namespace {

// JPEG leaves a clipped area a step or two below full scale.
constexpr double clippedFrom = 0.99;

cv::Vec3d colourAt(const cv::Mat& samples, int x, int y) {
    cv::Vec3d colour;
    for (int channel = 0; channel < samples.channels(); ++channel) {
        colour[channel] = samples.depth() == CV_8U ? samples.ptr<std::uint8_t>(y, x)[channel] / 255.0
                                                   : samples.ptr<std::uint16_t>(y, x)[channel] / 65535.0;
    }
    return colour;
}

/// A stride that visits some ten thousand pixels.
int strideFor(cv::Size size) {
    return static_cast<int>(std::sqrt(size.area() / 10000.0)) | 1;
}

/// A camera of 10, 12 or 14 bits may save its samples unscaled, and then clips far below full scale.
double topOfRange(const cv::Mat& samples) {
    if (samples.depth() == CV_8U) {
        return 1;
    }
    const auto most = static_cast<unsigned>(cv::norm(samples, cv::NORM_INF));
    return most >= 1023 && std::has_single_bit(most + 1) ? most / 65535.0 : 1;
}

cv::Vec3f weightsFor(const cv::Mat& samples, double clipped) {
    if (samples.channels() == 1) {
        return {1, 0, 0};
    }
    const cv::Vec3f luminance(0.2126F, 0.7152F, 0.0722F);
    cv::Vec3d clippedAlone;
    cv::Vec3d sums;
    double count = 0;
    const int stride = strideFor(samples.size());
    for (int y = 0; y < samples.rows; y += stride) {
        for (int x = 0; x < samples.cols; x += stride) {
            const cv::Vec3d colour = colourAt(samples, x, y);
            const bool white = std::min({colour[0], colour[1], colour[2]}) > 0.9 * clipped;
            for (int channel = 0; channel < 3; ++channel) {
                clippedAlone[channel] += colour[channel] >= clipped && !white ? 1 : 0;
            }
            sums += colour;
            ++count;
        }
    }
    cv::Vec3f weights = luminance;
    for (int channel = 0; channel < 3; ++channel) {
        weights[channel] = clippedAlone[channel] > 0.01 * count ? 0 : weights[channel];
    }
    // If little is left, the clipped channel was the picture: keep it, and let the frame be refused as saturated.
    const bool enoughLeft = sums.dot(weights) > 0.3 * sums.dot(luminance);
    return enoughLeft ? weights / (weights[0] + weights[1] + weights[2]) : luminance;
}

template <typename Sample>
void linearise(Light& light) {
    std::vector<float> table(std::size_t{std::numeric_limits<Sample>::max()} + 1);
    for (std::size_t sample = 0; sample < table.size(); ++sample) {
        table[sample] =
            static_cast<float>(std::pow(static_cast<double>(sample) * light.encoding.step, light.encoding.gamma));
    }
    const float* linear = table.data();
    const cv::Vec3f weights = light.weights;
    const int width = light.values.cols;
    inParallel(light.values.rows, [&](int y) {
        const Sample* source = light.samples.ptr<Sample>(y);
        float* target = light.values[y];
        if (light.samples.channels() == 1) {
            if (light.encoding.gamma == 1) {
                const auto step = static_cast<float>(light.encoding.step);
                std::transform(source, source + width, target,
                               [step](Sample sample) { return static_cast<float>(sample) * step; });
            } else {
                std::transform(source, source + width, target, [linear](Sample sample) { return linear[sample]; });
            }
            return;
        }
        for (int x = 0; x < width; ++x, source += 3) {
            target[x] =
                weights[0] * linear[source[0]] + weights[1] * linear[source[1]] + weights[2] * linear[source[2]];
        }
    });
}

} // namespace

double Encoding::stepAt(double light) const {
    const double level = std::max(light, 0.0);
    return std::pow(std::pow(level, 1 / gamma) + step, gamma) - level;
}

double Light::clippedShare(const std::vector<cv::Point2f>& polygon) const {
    const cv::Rect box = cv::boundingRect(polygon) & cv::Rect({}, samples.size());
    const double clipped = std::pow(encoding.ceiling, 1 / encoding.gamma);
    const int stride = strideFor(box.size());
    int count = 0;
    int clippedCount = 0;
    for (int y = box.y; y < box.br().y; y += stride) {
        for (int x = box.x; x < box.br().x; x += stride) {
            if (cv::pointPolygonTest(polygon, cv::Point(x, y), false) < 0) {
                continue;
            }
            const cv::Vec3d colour = colourAt(samples, x, y);
            const auto isClipped = [&](int channel) { return weights[channel] > 0 && colour[channel] >= clipped; };
            clippedCount += isClipped(0) || isClipped(1) || isClipped(2) ? 1 : 0;
            ++count;
        }
    }
    return static_cast<double>(clippedCount) / std::max(count, 1);
}

void checkGamma(std::optional<double> gamma) {
    if (gamma && (std::isnan(*gamma) || *gamma < 0.3 || *gamma > 4)) {
        throw Refusal(phrase("the gamma must be from 0.3 to 4: give 1 for a linear camera, 2.2 for an ordinary photo"));
    }
}

Light lightOf(const Image& image, cv::Rect part, std::optional<double> gamma) {
    Light light;
    light.samples = viewOf(image)(part);
    const bool deep = light.samples.depth() == CV_16U;
    const double clipped = clippedFrom * topOfRange(light.samples);
    light.encoding.gamma = gamma.value_or(usualGamma(image));
    light.encoding.step = deep ? 1.0 / 65535 : 1.0 / 255;
    light.encoding.ceiling = std::pow(clipped, light.encoding.gamma);
    light.weights = weightsFor(light.samples, clipped);
    light.values = largePicture(part.size());
    if (deep) {
        linearise<std::uint16_t>(light);
    } else {
        linearise<std::uint8_t>(light);
    }
    return light;
}

} // namespace lotgate::vision
