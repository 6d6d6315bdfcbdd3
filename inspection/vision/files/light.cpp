#include "inspection/vision/files/light.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/files/formats.h"
#include "inspection/vision/numeric/large_picture.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

#include <bit>
#include <span>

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

/// Some ten thousand of a convex polygon's pixels.
std::vector<cv::Point> pixelsIn(const std::vector<cv::Point2f>& polygon, cv::Size picture) {
    const cv::Rect box = cv::boundingRect(polygon) & cv::Rect({}, picture);
    const int stride = strideFor(box.size());
    std::vector<cv::Point> pixels;
    for (int y = box.y; y < box.br().y; y += stride) {
        for (int x = box.x; x < box.br().x; x += stride) {
            if (cv::pointPolygonTest(polygon, cv::Point(x, y), false) >= 0) {
                pixels.emplace_back(x, y);
            }
        }
    }
    return pixels;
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
    const bool plain = light.samples.channels() == 1 && light.encoding.gamma == 1;
    const auto step = static_cast<float>(light.encoding.step);
    const auto convert = [&](const Sample* source, int width, float* target) {
        if (plain) {
            std::transform(source, source + width, target,
                           [step](Sample sample) { return static_cast<float>(sample) * step; });
        } else if (light.samples.channels() == 1) {
            std::transform(source, source + width, target, [linear](Sample sample) { return linear[sample]; });
        } else {
            for (int x = 0; x < width; ++x, source += 3) {
                target[x] =
                    weights[0] * linear[source[0]] + weights[1] * linear[source[1]] + weights[2] * linear[source[2]];
            }
        }
    };
    const int width = light.values.cols;
    if (light.unhalved.empty()) {
        inParallel(light.values.rows, [&](int y) { convert(light.samples.ptr<Sample>(y), width, light.values[y]); });
        return;
    }
    cv::parallel_for_(
        cv::Range(0, light.values.rows),
        [&](const cv::Range& rows) {
            cv::Mat1f pair(2, 2 * width);
            for (int y = rows.start; y < rows.end; ++y) {
                convert(light.unhalved.ptr<Sample>(2 * y), pair.cols, pair[0]);
                convert(light.unhalved.ptr<Sample>(2 * y + 1), pair.cols, pair[1]);
                const float* __restrict upper = pair[0];
                const float* __restrict lower = pair[1];
                std::generate_n(light.values[y], width, [&] {
                    const float sum = upper[0] + upper[1] + lower[0] + lower[1];
                    upper += 2;
                    lower += 2;
                    return sum / 4;
                });
            }
        },
        4.0 * cv::getNumThreads());
}

void fillValues(Light& light) {
    light.values = largePicture(light.samples.size());
    if (light.samples.depth() == CV_16U) {
        linearise<std::uint16_t>(light);
    } else {
        linearise<std::uint8_t>(light);
    }
}

Light lightFrom(const cv::Mat& samples, const cv::Mat& unhalved, double gamma) {
    Light light{.samples = samples, .unhalved = unhalved};
    const bool deep = light.samples.depth() == CV_16U;
    const double clipped = clippedFrom * topOfRange(light.samples);
    light.encoding.gamma = gamma;
    light.encoding.step = deep ? 1.0 / 65535 : 1.0 / 255;
    light.encoding.ceiling = std::pow(clipped, light.encoding.gamma);
    light.weights = weightsFor(light.samples, clipped);
    light.encoding.clippedSample = clipped;
    fillValues(light);
    return light;
}

} // namespace

double Encoding::stepAt(double light) const {
    const double level = std::max(light, 0.0);
    return std::pow(std::pow(level, 1 / gamma) + step, gamma) - level;
}

double Light::clippedShare(const std::vector<cv::Point2f>& polygon) const {
    const std::vector<cv::Point> pixels = pixelsIn(polygon, samples.size());
    const auto clipped = std::ranges::count_if(pixels, [&](cv::Point pixel) { return clippedLightAt(pixel) > 0; });
    return static_cast<double>(clipped) / std::max(static_cast<double>(pixels.size()), 1.0);
}

float Light::clippedLightAt(cv::Point pixel) const {
    const cv::Vec3d colour = colourAt(samples, pixel.x, pixel.y);
    float clipped = 0;
    for (int channel = 0; channel < 3; ++channel) {
        clipped += colour[channel] >= encoding.clippedSample ? weights[channel] : 0;
    }
    return clipped * static_cast<float>(encoding.ceiling);
}

float Light::brightestAt(cv::Point pixel) const {
    const cv::Vec3d colour =
        colourAt(samples, std::clamp(pixel.x, 0, samples.cols - 1), std::clamp(pixel.y, 0, samples.rows - 1));
    return std::pow(static_cast<float>(std::ranges::max(colour.val)), static_cast<float>(encoding.gamma));
}

void checkGamma(std::optional<double> gamma) {
    if (gamma && (std::isnan(*gamma) || *gamma < 0.3 || *gamma > 4)) {
        throw Refusal(phrase("the gamma must be from 0.3 to 4: give 1 for a linear camera, 2.2 for an ordinary photo"));
    }
}

Light lightOf(const Image& image, cv::Rect part, std::optional<double> gamma) {
    return lightFrom(viewOf(image)(part), {}, gamma.value_or(usualGamma(image)));
}

Light halvedLightOf(const Image& image, std::optional<double> gamma) {
    const cv::Size size(image.width / 2, image.height / 2);
    const cv::Mat whole = viewOf(image)(cv::Rect({}, size * 2));
    cv::Mat samples;
    cv::resize(whole, samples, size, 0, 0, cv::INTER_NEAREST);
    return lightFrom(samples, whole, gamma.value_or(usualGamma(image)));
}

std::optional<Light> glassChannelOf(const Light& light, const std::vector<cv::Point2f>& polygon) {
    if (light.samples.channels() == 1) {
        return std::nullopt;
    }
    std::vector<cv::Point> pixels = pixelsIn(polygon, light.samples.size());
    // The margin and the gaps alone make up more than this of any panel.
    const auto darkerEnd = pixels.begin() + std::ssize(pixels) / 4;
    std::ranges::nth_element(pixels, darkerEnd, {}, [&](cv::Point pixel) { return light.values(pixel); });
    cv::Vec3d colour;
    double inUse = 0;
    for (const cv::Point pixel : std::span(pixels.begin(), darkerEnd)) {
        colour += colourAt(light.samples, pixel.x, pixel.y);
        inUse += light.values(pixel);
    }
    const double count = std::max(1.0, static_cast<double>(darkerEnd - pixels.begin()));
    const auto* const brightest = std::ranges::max_element(colour.val);
    if (std::pow(*brightest / count, light.encoding.gamma) <= thresholds.glassChannelLead * inUse / count) {
        return std::nullopt;
    }
    Light glass{{}, light.encoding, light.samples, {}, light.unhalved};
    glass.weights[static_cast<int>(brightest - colour.val)] = 1;
    fillValues(glass);
    return glass;
}

} // namespace lotgate::vision
