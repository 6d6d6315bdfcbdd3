#include "inspection/vision/detect/significance.h"

#include "inspection/vision/detect/defocus.h"
#include "inspection/vision/numeric/binning.h"
#include "inspection/vision/numeric/large_picture.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <span>

namespace lotgate::vision {
namespace {

constexpr int tileSide = 40;
/// Glass under this share of the bright level is searched no more finely than at this share.
constexpr float darkGlassShare = 0.25F;
/// From the second least of seven normal values to the second greatest.
constexpr float rangeInDeviations = 1.5F;

/// Noise as variance that rises in a line from the scene's dark parts to its bright ones.
struct NoiseLaw {
    float darkLevel = 0;
    float brightLevel = 0;
    float darkVariance = 0;
    float slope = 0;

    float varianceAt(float level) const {
        return darkVariance + slope * (std::min(std::max(level, darkLevel), brightLevel) - darkLevel);
    }
};

/// From a low quantile, so that it holds even where marks cover half of the surface.
float deviationOf(std::vector<float>& sizes) {
    constexpr float normalAt35Percent = 0.4538F;
    return quantile(sizes, 0.35) / normalAt35Percent;
}

/// Moire and compression leave long tails on a module, whose marks are too few to reach a high quantile.
float deviationWithTails(std::vector<float>& sizes) {
    constexpr float normalAt95Percent = 1.96F;
    const float body = deviationOf(sizes);
    return std::clamp(quantile(sizes, 0.95) / normalAt95Percent, body, 2.5F * body);
}

/// From a high quantile, because a model's errors are not normal: they are large along some edges and absent at others.
float spreadOf(std::vector<float>& sizes) {
    return quantile(sizes, 0.85);
}

NoiseLaw noiseLawOf(const Significance& found, const cv::Mat1b& flat, const Encoding& encoding) {
    std::vector<std::pair<float, float>> samples;
    const int stride = std::max(1, cvRound(std::sqrt(static_cast<double>(flat.total()) / 20000)));
    for (int y = 0; y < flat.rows; y += stride) {
        for (int x = y % stride; x < flat.cols; x += stride) {
            if (flat(y, x) != 0) {
                samples.emplace_back(found.expected(y, x), std::abs(found.excess(y, x)));
            }
        }
    }
    const auto group = [&](bool bright) {
        const std::size_t count = std::min(samples.size(), std::max<std::size_t>(samples.size() / 5, 1500));
        if (count < samples.size()) {
            std::ranges::nth_element(samples, samples.begin() + static_cast<std::ptrdiff_t>(count), {},
                                     [&](const auto& sample) { return bright ? -sample.first : sample.first; });
        }
        std::vector<float> levels;
        std::vector<float> sizes;
        for (const auto& [level, size] : std::span(samples).first(count)) {
            levels.push_back(level);
            sizes.push_back(size);
        }
        const float level = median(levels);
        // Where noise is below one step of the file, it shows as rare whole steps that a quantile misses.
        return std::pair(level, std::max(deviationOf(sizes), static_cast<float>(0.25 * encoding.stepAt(level))));
    };
    const auto [dark, darkDeviation] = group(false);
    const auto [bright, brightDeviation] = group(true);
    const float slope = bright > dark ? (squared(brightDeviation) - squared(darkDeviation)) / (bright - dark) : 0;
    return {dark, std::max(bright, dark), squared(darkDeviation), slope};
}

/// A statistic of `sizeAt` over the cells in `mask`, tile by tile and held within `bounds`, spread over all cells.
/// Each tile takes the median of its neighbourhood, so that a mark does not raise its own threshold.
template <typename SizeAt>
cv::Mat1f tiled(const cv::Mat1b& mask, cv::Vec2f bounds, float (*statistic)(std::vector<float>&),
                const SizeAt& sizeAt) {
    const cv::Size tiles(std::max(1, mask.cols / tileSide), std::max(1, mask.rows / tileSide));
    cv::Mat1f values(tiles);
    inParallel(tiles.height, [&](int row) {
        std::vector<float> sizes;
        for (int column = 0; column < tiles.width; ++column) {
            const cv::Rect tile = tileOf(mask.size(), tiles, column, row);
            sizes.clear();
            for (int y = tile.y; y < tile.br().y; y += 2) {
                for (int x = tile.x + y / 2 % 4; x < tile.br().x; x += 4) {
                    if (mask(y, x) != 0) {
                        sizes.push_back(sizeAt(y, x));
                    }
                }
            }
            values(row, column) = sizes.size() < 12 ? std::numeric_limits<float>::quiet_NaN() : statistic(sizes);
        }
    });
    values = medianOfNeighbours(values);
    cv::patchNaNs(values, bounds[0]);
    // Without an upper bound, a blot wider than the tiles would pass for rough glass.
    std::ranges::transform(std::span(values[0], values.total()), values[0],
                           [&](float value) { return std::clamp(value, bounds[0], bounds[1]); });
    cv::Mat1f spread = largePicture(mask.size());
    cv::resize(values, spread, mask.size(), 0, 0, cv::INTER_LINEAR);
    return spread;
}

/// OpenCV filters floats on one core. A filter reads beyond a band of a larger picture, so bands leave no seams.
template <typename Filter>
void inBands(cv::Mat1f& target, const Filter& filter) {
    constexpr int bandRows = 48;
    inParallel((target.rows + bandRows - 1) / bandRows, [&](int band) {
        const cv::Range rows(band * bandRows, std::min((band + 1) * bandRows, target.rows));
        filter(rows, target.rowRange(rows));
    });
}

cv::Mat1f smoothed(const cv::Mat1f& cells, int side, double deviation) {
    cv::Mat1f result = largePicture(cells.size());
    const cv::Mat kernel = cv::getGaussianKernel(side, deviation, CV_32F);
    inBands(result,
            [&](cv::Range rows, cv::Mat1f band) { cv::sepFilter2D(cells.rowRange(rows), band, -1, kernel, kernel); });
    return result;
}

/// The step that each cell is near to. A TFT's stripes are everywhere, so they count as noise instead.
cv::Mat1f stepsNear(const Scene& scene, const cv::Mat1f& expected) {
    if (!scene.hasEdges) {
        return cv::Mat1f(expected.size(), 0.0F);
    }
    cv::Mat1f steps = largePicture(expected.size());
    inBands(steps, [&](cv::Range rows, cv::Mat1f band) {
        cv::morphologyEx(expected.rowRange(rows), band, cv::MORPH_GRADIENT, cv::Mat());
    });
    return smoothed(steps, 3, 0);
}

void estimateDeviation(const Scene& scene, Significance& found) {
    const cv::Mat1f steps = stepsNear(scene, found.expected);
    const cv::Mat1b nearEdge((steps > 0.06 * scene.brightLevel) & scene.visible);
    const cv::Mat1b flat(scene.visible & ~nearEdge);
    const NoiseLaw law = noiseLawOf(found, flat, scene.encoding);
    const cv::Mat1f roughness =
        tiled(flat, {1, 4}, scene.brightLevel > 0 ? deviationWithTails : deviationOf, [&](int y, int x) {
            return std::abs(found.excess(y, x)) / std::sqrt(law.varianceAt(found.expected(y, x)));
        });
    const cv::Mat1f edgeError = !scene.hasEdges ? steps : tiled(nearEdge, {0.008F, 0.12F}, spreadOf, [&](int y, int x) {
        return std::abs(found.excess(y, x)) / steps(y, x);
    });
    const auto orZeros = [&](const cv::Mat1f& map) { return map.empty() ? cv::Mat1f(1, steps.cols, 0.0F) : map; };
    const cv::Mat1f doubt = orZeros(scene.doubt);

    const cv::Mat1f ghostErrors = orZeros(found.repeats.error);
    const cv::Mat1f repeatRanges = orZeros(found.repeats.range);
    const auto bright = static_cast<float>(scene.brightLevel);
    found.deviation = largePicture(steps.size());
    const float leastShare =
        (scene.channel == Channel::OfGlass ? static_cast<float>(thresholds.faintestInGlassChannel) : faintestContrast) /
        certainScore;
    const float darkest = scene.channel == Channel::OfDots ? bright : darkGlassShare * bright;
    inParallel(steps.rows, [&, law, darkest, leastShare](int y) {
        const float* level = found.expected[y];
        const float* rough = roughness[y];
        const float* error = edgeError[y];
        const float* step = steps[y];
        const float* unsure = doubt[y % doubt.rows];

        const float* range = repeatRanges[y % repeatRanges.rows];
        const float* ghost = ghostErrors[y % ghostErrors.rows];
        float* deviation = found.deviation[y];
        for (int x = 0, width = steps.cols; x < width; ++x) {
            const float floor = std::max(level[x], darkest) * leastShare;
            const float noise = std::max(law.varianceAt(level[x]) * squared(rough[x]), squared(floor));
            const float twinsDiffer = std::max(squared(range[x] / rangeInDeviations) - 2 * noise, 0.0F);
            deviation[x] =
                std::sqrt(std::max(noise + std::max(squared(error[x] * step[x]), twinsDiffer), squared(ghost[x])) +
                          squared(unsure[x]));
        }
    });
    found.noiseShare = std::sqrt(law.varianceAt(law.brightLevel)) / std::max({law.brightLevel, bright, 1e-9F});
}

/// Faint wide marks show only in a wider mean. Scores are clipped first, so that strong marks do not spread.
void addCoarseScale(const Scene& scene, cv::Mat1f& score) {
    cv::Mat1f coarse = largePicture(score.size());
    cv::threshold(score, coarse, faintScore + 1, 0, cv::THRESH_TRUNC);
    cv::max(coarse, -faintScore - 1, coarse);
    coarse = smoothed(coarse, 9, 1.8);
    const cv::Mat1f deviation = tiled(scene.visible, {0.55F, 2}, scene.stripes ? deviationWithTails : deviationOf,
                                      [&](int y, int x) { return std::abs(coarse(y, x)); });
    inParallel(score.rows, [&](int y) {
        float* fine = score[y];
        const float* wide = coarse[y];
        const float* spread = deviation[y];
        for (int x = 0, width = score.cols; x < width; ++x) {
            const float other = wide[x] / spread[x];
            // The fine score must agree, or the coarse one would join marks that are apart.
            fine[x] = std::abs(other) > std::abs(fine[x]) && other * fine[x] > std::abs(other) ? other : fine[x];
        }
    });
}

} // namespace

Significance significanceOf(const Scene& scene) {
    Significance found;
    const cv::Mat1b hidden(~scene.visible);
    found.expected = binned(scene.expected, scene.bin, scene.visible.size());
    found.excess = binned(scene.light, scene.bin, scene.visible.size());
    found.defocus = defocusOf(scene, found.excess, found.expected);
    found.excess -= found.expected;
    found.excess.setTo(0, hidden);
    found.excess = smoothed(found.excess, 5, cellSmoothing);
    found.repeats = repeatsIn(scene, found.excess);
    if (!found.repeats.level.empty()) {
        found.excess -= found.repeats.level;
    }
    estimateDeviation(scene, found);
    found.score = largePicture(hidden.size());
    cv::divide(found.excess, found.deviation, found.score);
    found.score.setTo(0, hidden);
    addCoarseScale(scene, found.score);

    return found;
}

} // namespace lotgate::vision
