#include "inspection/vision/close_up/profiles.h"

#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <numbers>
#include <numeric>

namespace lotgate::vision {
namespace {

constexpr double oneDegree = std::numbers::pi / 180;

struct EdgePixel {
    cv::Point2f at;
    /// The gradient, at the square root of its length, so that one black spot does not outweigh faint dots.
    cv::Point2f slope;
};

std::vector<EdgePixel> edgePixels(const cv::Mat1f& picture) {
    cv::Mat1f smooth;
    cv::GaussianBlur(picture, smooth, {}, 1.2);
    cv::Mat1f across;
    cv::Mat1f down;
    cv::Mat1f lengths;
    cv::Sobel(smooth, across, -1, 1, 0);
    cv::Sobel(smooth, down, -1, 0, 1);
    cv::magnitude(across, down, lengths);
    std::vector<float> sorted(lengths.begin(), lengths.end());
    const float least = quantile(sorted, 0.85);
    std::vector<EdgePixel> pixels;
    for (int y = 0; y < picture.rows; ++y) {
        for (int x = 0; x < picture.cols; ++x) {
            if (lengths(y, x) > least) {
                pixels.push_back(
                    {cv::Point2f(cv::Point(x, y)), cv::Point2f(across(y, x), down(y, x)) / std::sqrt(lengths(y, x))});
            }
        }
    }
    constexpr int enough = 30000;
    cv::RNG random(1);
    std::erase_if(pixels, [&, count = static_cast<int>(pixels.size())](const EdgePixel&) {
        return random.uniform(0, count) > enough;
    });
    return pixels;
}

/// How well the edges line up when they are summed along this direction and across it.
double sharpnessAt(const std::vector<EdgePixel>& pixels, double angle, int reach) {
    const cv::Point2f along(cv::Point2d(std::cos(angle), std::sin(angle)));
    double sharpness = 0;
    for (const cv::Point2f way : {along, cv::Point2f(-along.y, along.x)}) {
        std::vector<float> sums((2 * static_cast<std::size_t>(reach)) + 2);
        for (const EdgePixel& pixel : pixels) {
            const float place = pixel.at.dot(way) + static_cast<float>(reach);
            const auto index = static_cast<std::size_t>(place);
            const float slope = pixel.slope.dot(way);
            const float beyond = place - static_cast<float>(index);
            sums[index] += slope * (1 - beyond);
            sums[index + 1] += slope * beyond;
        }
        // Summed in pairs, or a direction along the pixels themselves would be favoured.
        for (std::size_t index = 1; index < sums.size(); ++index) {
            sharpness += squared(sums[index] + sums[index - 1]);
        }
    }
    return sharpness;
}

/// Takes off the level of the noise, and brings the edges of dots that are off nearer to those of dots that are on.
void evenOut(std::vector<float>& edges) {
    std::vector<float> sorted = edges;
    const float noise = quantile(sorted, 0.3);
    const float knee = (0.1F * (quantile(sorted, 1) - noise)) + 1e-12F;
    for (float& edge : edges) {
        edge = std::max(edge - noise, 0.0F);
        edge /= std::sqrt(edge + knee);
    }
    const float mean = std::accumulate(edges.begin(), edges.end(), 0.0F) / static_cast<float>(edges.size());
    std::ranges::transform(edges, edges.begin(), [mean](float edge) { return edge - mean; });
}

std::vector<float> likenessOf(const EdgeProfile& profile) {
    std::vector<float> likeness(profile.rises.size() / 2);
    for (std::ptrdiff_t lag = 0; lag < std::ssize(likeness); ++lag) {
        for (const std::vector<float>* edges : {&profile.rises, &profile.falls}) {
            likeness[lag] += std::inner_product(edges->begin() + lag, edges->end(), edges->begin(), 0.0F);
        }
    }
    const float own = likeness.front() + 1e-20F;
    std::ranges::transform(likeness, likeness.begin(), [own](float sum) { return sum / own; });
    return likeness;
}

EdgeProfile profileAlong(const cv::Mat1f& picture, double angle) {
    const int side = cvCeil(std::hypot(picture.cols, picture.rows));
    const cv::Point2d along(std::cos(angle), std::sin(angle));
    const cv::Point2d across(-along.y, along.x);
    const double middle = (side - 1) / 2.0;
    const cv::Point2d corner = (cv::Point2d(picture.size() - cv::Size(1, 1)) / 2) - ((along + across) * middle);
    const cv::Matx23d toPicture(along.x, across.x, corner.x, along.y, across.y, corner.y);
    cv::Mat1f turned;
    cv::Mat1b inside;
    cv::warpAffine(picture, turned, toPicture, {side, side}, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP,
                   cv::BORDER_REPLICATE);
    cv::warpAffine(cv::Mat1b(picture.size(), 1), inside, toPicture, {side, side},
                   cv::INTER_NEAREST | cv::WARP_INVERSE_MAP);
    // Smoothing along the edges lifts faint ones out of the noise.
    cv::GaussianBlur(turned, turned, {}, 0.8, 2.5);

    std::vector<cv::Vec3f> sums(side);
    for (int y = 0; y < side; ++y) {
        for (int x = 1; x + 1 < side; ++x) {
            if (inside(y, x) != 0) {
                const float slope = turned(y, x + 1) - turned(y, x - 1);
                sums[x] += cv::Vec3f(std::max(slope, 0.0F), std::max(-slope, 0.0F), 1);
            }
        }
    }
    EdgeProfile profile{.centre = middle};
    const float fewest = 0.2F * static_cast<float>(std::min(picture.cols, picture.rows));
    for (const cv::Vec3f& sum : sums) {
        if (sum[2] >= fewest) {
            profile.rises.push_back(sum[0] / sum[2]);
            profile.falls.push_back(sum[1] / sum[2]);
        } else if (profile.rises.empty()) {
            --profile.centre;
        }
    }
    evenOut(profile.rises);
    evenOut(profile.falls);
    profile.likeness = likenessOf(profile);
    return profile;
}

} // namespace

double valueAt(const std::vector<float>& values, double index) {
    if (index < 0 || index >= static_cast<double>(values.size()) - 1) {
        return 0;
    }
    const auto before = static_cast<std::size_t>(index);
    return values[before] + ((index - static_cast<double>(before)) * (values[before + 1] - values[before]));
}

double EdgeProfile::likenessAt(double lag) const {
    return valueAt(likeness, lag);
}

double latticeAngle(const cv::Mat1f& picture) {
    const std::vector<EdgePixel> pixels = edgePixels(picture);
    double best = 0;
    const int reach = picture.cols + picture.rows;
    for (const auto& [step, steps] : {std::pair(0.75 * oneDegree, 60), std::pair(0.1 * oneDegree, 5)}) {
        const double from = best;
        double sharpest = 0;
        for (int index = -steps; index <= steps; ++index) {
            if (const double sharpness = sharpnessAt(pixels, from + (index * step), reach); sharpness > sharpest) {
                sharpest = sharpness;
                best = from + (index * step);
            }
        }
    }
    return best;
}

std::array<EdgeProfile, 2> edgeProfiles(const cv::Mat1f& picture, double angle) {
    return {profileAlong(picture, angle), profileAlong(picture, angle + (std::numbers::pi / 2))};
}

} // namespace lotgate::vision
