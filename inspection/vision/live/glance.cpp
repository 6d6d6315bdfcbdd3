#include "inspection/vision/files/formats.h"
#include "inspection/vision/live.h"
#include "inspection/vision/numeric/statistics.h"

namespace lotgate::vision {
namespace {

constexpr int patchesAcross = 128;
constexpr int patchesDown = 96;
constexpr int patchSide = 4;
constexpr int patchesInTile = 16;
/// Of full scale. Noise in a patch's mean stays well under this.
constexpr double noiseFloor = 0.015;
/// A checker on the smallest part, in a frame wide enough for the largest, changes about five times this.
constexpr double fewestPatchesApart = 0.004;

/// Off the regular grid, whose pitch could beat with that of the dots.
int patchStart(int index, int count, int extent, int scatter) {
    const double place = (index + (scatter % 7 / 7.0)) / count;
    return static_cast<int>(place * std::max(0, extent - patchSide));
}

template <typename Sample>
std::vector<float> patchLevels(const std::vector<Sample>& samples, const Image& frame) {
    const int side = std::min({patchSide, frame.width, frame.height});
    const float scale = 1.0F / static_cast<float>(side * side * std::numeric_limits<Sample>::max());
    std::vector<float> levels;
    levels.reserve(std::size_t{3} * patchesAcross * patchesDown);
    for (int row = 0; row < patchesDown; ++row) {
        for (int column = 0; column < patchesAcross; ++column) {
            const auto top = static_cast<std::size_t>(patchStart(row, patchesDown, frame.height, 5 * column));
            const int left = patchStart(column, patchesAcross, frame.width, 3 * row);
            for (int colour = 0; colour < 3; ++colour) {
                int sum = 0;
                for (int y = 0; y < side; ++y) {
                    const Sample* const first = samples.data() + (((top + y) * frame.width + left) * frame.channels);
                    for (int x = 0; x < side; ++x) {
                        sum += first[(x * frame.channels) + (colour % frame.channels)];
                    }
                }
                levels.push_back(static_cast<float>(sum) * scale);
            }
        }
    }
    return levels;
}

/// The lesser of the largest rise and the largest fall, over the highest level.
double swingOf(const std::vector<double>& series) {
    double lowest = series.front();
    double highest = series.front();
    double rise = 0;
    double fall = 0;
    for (const double level : series) {
        lowest = std::min(lowest, level);
        highest = std::max(highest, level);
        rise = std::max(rise, level - lowest);
        fall = std::max(fall, highest - level);
    }
    return std::min(rise, fall) / highest;
}

} // namespace

Glance::Glance(const Image& frame) {
    // It checks the samples against the stated size.
    viewOf(frame);
    levels_ = std::visit([&](const auto& samples) { return patchLevels(samples, frame); }, frame.samples);
    std::vector<float> sorted = levels_;
    top_ = quantile(sorted, 0.995);
}

double Glance::shareApart(const Glance& other, double shareOfTop) const {
    const auto least = static_cast<float>(noiseFloor + (shareOfTop * std::max(top_, other.top_)));
    int apart = 0;
    for (std::size_t index = 0; index < levels_.size(); ++index) {
        apart += std::abs(levels_[index] - other.levels_[index]) > least ? 1 : 0;
    }
    return apart / static_cast<double>(levels_.size());
}

bool Glance::showsOtherThan(const Glance& other) const {
    return shareApart(other, 0.2) > fewestPatchesApart;
}

bool Glance::agreesWith(const Glance& other) const {
    return shareApart(other, 0.04) < fewestPatchesApart / 2;
}

double Glance::flickerOf(std::span<const Glance> burst, double gamma) {
    constexpr int tilesAcross = patchesAcross / patchesInTile;
    std::vector<std::vector<double>> tiles(tilesAcross * patchesDown / patchesInTile,
                                           std::vector<double>(burst.size()));
    double brightest = 0;
    for (std::size_t frame = 0; frame < burst.size(); ++frame) {
        for (int index = 0; index < std::ssize(burst[frame].levels_); ++index) {
            const int column = index / 3 % patchesAcross / patchesInTile;
            const int row = index / 3 / patchesAcross / patchesInTile;
            tiles[(row * tilesAcross) + column][frame] += burst[frame].levels_[index] / (3.0 * squared(patchesInTile));
        }
        for (auto& tile : tiles) {
            brightest = std::max(brightest, tile[frame]);
        }
    }
    double deepest = 0;
    for (auto& tile : tiles) {
        // In the dark, a step of noise is a large share.
        if (!tile.empty() && std::ranges::max(tile) > std::max(0.3 * brightest, noiseFloor)) {
            std::ranges::transform(tile, tile.begin(), [gamma](double level) { return std::pow(level, gamma); });
            deepest = std::max(deepest, swingOf(tile));
        }
    }
    return deepest;
}

} // namespace lotgate::vision
