#include "inspection/vision/detect/repeats.h"

#include "inspection/vision/detect/significance.h"
#include "inspection/vision/detect/twins.h"
#include "inspection/vision/numeric/large_picture.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/core/hal/intrin.hpp>
#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lotgate::vision {
namespace {

constexpr int patchSide = 8;
constexpr int patchCells = patchSide * patchSide;
/// Beyond the outermost dots.
constexpr double ghostReachMm = 0.65;
constexpr std::size_t fewestTwins = 3;
/// Twins this far along the module have the same ghost, and this much further quite another.
constexpr double sameGhostMm = 2;
constexpr double otherGhostMm = 6;

using Patch = std::array<float, patchCells>;
using Patches = std::array<Patch, Twins::most>;

/// Bilinear, from the place of its first cell. False if it is not wholly inside.
bool readPatch(const cv::Mat1f& cells, cv::Point2d first, Patch& patch) {
    const cv::Point corner(cvFloor(first.x), cvFloor(first.y));
    if (!cv::Rect(0, 0, cells.cols - patchSide, cells.rows - patchSide).contains(corner)) {
        return false;
    }
    const auto right = static_cast<float>(first.x - corner.x);
    const auto down = static_cast<float>(first.y - corner.y);
    for (int y = 0; y < patchSide; ++y) {
        const float* __restrict upper = cells[corner.y + y] + corner.x;
        const float* __restrict lower = cells[corner.y + y + 1] + corner.x;
        float* __restrict target = patch.data() + std::ptrdiff_t{y} * patchSide;
        for (int x = 0; x < patchSide; ++x) {
            const float above = upper[x] + right * (upper[x + 1] - upper[x]);
            target[x] = above + down * (lower[x] + right * (lower[x + 1] - lower[x]) - above);
        }
    }
    return true;
}

/// Sorts each cell's seven values across the patches. A fixed order of exchanges lets all cells go at once.
void sortAcross(Patches& patches) {
    constexpr std::array<std::array<int, 2>, 16> exchanges{{{0, 6},
                                                            {2, 3},
                                                            {4, 5},
                                                            {0, 2},
                                                            {1, 4},
                                                            {3, 6},
                                                            {0, 1},
                                                            {2, 5},
                                                            {3, 4},
                                                            {1, 2},
                                                            {4, 6},
                                                            {2, 3},
                                                            {4, 5},
                                                            {1, 2},
                                                            {3, 4},
                                                            {5, 6}}};
    for (const auto& [first, second] : exchanges) {
        float* __restrict low = patches.at(first).data();
        float* __restrict high = patches.at(second).data();
        // g++ turns the plain loop into one branch for each cell.
        for (int cell = 0; cell < patchCells; cell += cv::v_float32x4::nlanes) {
            const cv::v_float32x4 one = cv::v_load(low + cell);
            const cv::v_float32x4 other = cv::v_load(high + cell);
            cv::v_store(low + cell, cv::v_min(one, other));
            cv::v_store(high + cell, cv::v_max(one, other));
        }
    }
}

class RepeatFinder {
public:
    RepeatFinder(const Scene& scene, const cv::Mat1f& excess)
        : excess_(excess), grid_{scene.cellMapping(), scene.dots->axes} {
        cv::dilate(scene.dots->contrast * thresholds.strongestGhost, mostRepeated_, cv::Mat());
        leastRepeated_ = faintestMark(scene, Shade::Dark,
                                      static_cast<float>(cv::mean(scene.expected.row(scene.expected.rows / 2))[0])) /
                         2;
        const cv::Size count = grid_.dotCount();
        cv::Mat1b usable(count, 0);
        nearDots_.reserve(count.area());
        for (int index = 0; index < count.area(); ++index) {
            const cv::Point dot(index % count.width, index / count.width);
            const cv::Point cell = nearDots_.emplace_back(grid_.mapping, grid_.centre(dot)).centre;
            usable(dot) = cv::Rect({}, excess.size()).contains(cell) ? scene.visible(cell) : 0;
        }
        twins_.emplace(*scene.dots, usable);
    }

    /// Gives the share of the ghost nearby by which the patch may yet differ: 1 if it has no twins.
    float compare(cv::Point patch, Repeats& repeats) const {
        const cv::Point2d toMiddle = cv::Point2d(1, 1) * ((patchSide - 1) / 2.0);
        const cv::Point2d place = placeOf(grid_.mapping, cv::Point2d(patch * patchSide) + toMiddle);
        const cv::Point dot(grid_.axes[0].nearest(place.x), grid_.axes[1].nearest(place.y));
        const cv::Point2d offset = place - grid_.centre(dot);
        const float most = mostRepeated_(dot);
        if (std::abs(offset.x) > grid_.axes[0].size / 2 + ghostReachMm ||
            std::abs(offset.y) > grid_.axes[1].size / 2 + ghostReachMm || most < leastRepeated_) {
            return 0;
        }
        Patches patches;
        std::size_t count = 0;
        double apart = 0;
        for (const cv::Point twin : twins_->of(dot, offset)) {
            apart += std::abs(grid_.centre(twin).x - place.x + offset.x);
            const Neighbourhood& near = nearDots_[twin.y * mostRepeated_.cols + twin.x];
            count += readPatch(excess_, near.at(offset.x, offset.y) - toMiddle, patches.at(count)) ? 1 : 0;
        }
        if (count < fewestTwins) {
            return 1;
        }
        for (std::size_t index = count; index < patches.size(); ++index) {
            patches.at(index) = patches.at(index - count);
        }
        sortAcross(patches);
        float strongest = 0;
        for (int y = 0; y < patchSide; ++y) {
            float* level = repeats.level[patch.y * patchSide + y] + std::ptrdiff_t{patch.x} * patchSide;
            float* range = repeats.range[patch.y * patchSide + y] + std::ptrdiff_t{patch.x} * patchSide;
            for (int x = 0, cell = y * patchSide; x < patchSide; ++x, ++cell) {
                level[x] = std::min(std::max(patches[3][cell], -most), most);
                range[x] = std::min(patches[5][cell] - patches[1][cell], most);
                strongest = std::max(strongest, std::abs(level[x]));
            }
        }
        repeats.strongest(patch) = strongest;
        const double meanApart = apart / static_cast<double>(count);
        return static_cast<float>(std::clamp((meanApart - sameGhostMm) / otherGhostMm, 0.0, 1.0));
    }

private:
    cv::Mat1f excess_;
    /// Its mapping is from cells.
    DotGrid grid_;
    /// By dot. A ghost is a share of the dots about it, so what is deeper than this is a mark however often it repeats.
    cv::Mat1f mostRepeated_;
    /// A fainter ghost could not be reported anyway.
    double leastRepeated_ = 0;
    std::vector<Neighbourhood> nearDots_;
    std::optional<Twins> twins_;
};

} // namespace

float Repeats::strongestNear(cv::Point cell) const {
    return strongest.empty() ? 0
                             : strongest(std::min(cell.y / patchSide, strongest.rows - 1),
                                         std::min(cell.x / patchSide, strongest.cols - 1));
}

Repeats repeatsIn(const Scene& scene, const cv::Mat1f& excess) {
    const cv::Size patches(excess.cols / patchSide, excess.rows / patchSide);
    if (!scene.dots || patches.empty()) {
        return {};
    }
    Repeats repeats{largePicture(excess.size()), largePicture(excess.size()), largePicture(excess.size()),
                    cv::Mat1f(patches, 0.0F)};
    inParallel(2, [&](int which) { (which == 0 ? repeats.level : repeats.range) = 0.0F; });
    const RepeatFinder finder(scene, excess);
    cv::Mat1f unsure(patches);
    inParallel(patches.height, [&](int row) {
        for (int column = 0; column < patches.width; ++column) {
            unsure(row, column) = finder.compare({column, row}, repeats);
        }
    });
    const double patchMm = patchSide * scene.bin * scene.mapping.mmPerPixelAt({});
    const int side = 2 * cvCeil(ghostReachMm / patchMm) + 1;
    cv::dilate(repeats.strongest, repeats.strongest, cv::Mat1b(side, side, 1));
    // The corner of a cell has no like nearby, and may show as much as its neighbours do.
    cv::dilate(unsure, unsure, cv::Mat());
    const cv::Mat1f error(repeats.strongest.mul(thresholds.ghostLeft + 2 * unsure) / thresholds.certainScore);
    cv::resize(error, repeats.error, excess.size(), 0, 0, cv::INTER_LINEAR);
    return repeats;
}

} // namespace lotgate::vision
