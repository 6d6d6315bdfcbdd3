#include "inspection/vision/numeric/binning.h"

#include "inspection/vision/numeric/large_picture.h"
#include "inspection/vision/numeric/sampling.h"

#include <algorithm>
#include <span>

namespace lotgate::vision {
namespace {

/// For each cell along one axis, its first pixel and the share that each of `count` pixels has in it.
struct Taps {
    int count;
    std::vector<int> firsts;
    std::vector<float> shares;

    Taps(double bin, int cells, int pixels) : count(std::min(cvCeil(bin) + (bin == std::floor(bin) ? 0 : 1), pixels)) {
        for (int cell = 0; cell < cells; ++cell) {
            const double start = cell * bin;
            firsts.push_back(std::min(cvFloor(start), pixels - count));
            for (int pixel = firsts.back(); pixel < firsts.back() + count; ++pixel) {
                const double overlap = std::min<double>(pixel + 1, start + bin) - std::max<double>(pixel, start);
                shares.push_back(static_cast<float>(std::max(overlap, 0.0) / bin));
            }
        }
    }
};

/// `Count` is that of the taps, or 0 for any. The usual counts are known to the compiler, which unrolls them.
template <int Count>
void sumAcross(const Taps& taps, const float* __restrict row, float* __restrict cells) {
    const int count = Count > 0 ? Count : taps.count;
    const float* share = taps.shares.data();
    for (const int first : taps.firsts) {
        float sum = 0;
        for (int tap = 0; tap < count; ++tap) {
            sum += share[tap] * row[first + tap];
        }
        *cells++ = sum;
        share += count;
    }
}

} // namespace

cv::Mat1f binned(const cv::Mat1f& pixels, double bin, cv::Size cells) {
    const Taps across(bin, cells.width, pixels.cols);
    const Taps down(bin, cells.height, pixels.rows);
    const auto sum = across.count == 3 ? sumAcross<3> : (across.count == 4 ? sumAcross<4> : sumAcross<0>);
    cv::Mat1f result = largePicture(cells);
    inParallel(cells.height, [&](int y) {
        std::vector<float> row(pixels.cols);
        for (int tap = 0; tap < down.count; ++tap) {
            const float share = down.shares[y * down.count + tap];
            if (share > 0) {
                std::ranges::transform(row, std::span(pixels[down.firsts[y] + tap], row.size()), row.begin(),
                                       [share](float before, float pixel) { return before + share * pixel; });
            }
        }
        sum(across, row.data(), result[y]);
    });
    return result;
}

} // namespace lotgate::vision
