#include "inspection/vision/detect/twins.h"

#include <algorithm>

namespace lotgate::vision {
namespace {

constexpr int reachInDots = 18;
constexpr double leastApartMm = 1;
/// About the dots within four columns and eight rows.
constexpr std::size_t nearSteps = 90;
/// How far a dot's ghost and ringing reach, together with half of the patch that is compared.
constexpr double influenceMm = 0.42;

// Each of the nine dots about one has three bits: it is on in the same cell, it is on beyond a gap between cells, and
// it exists in the same cell.
constexpr std::uint32_t onInCell = 1;
constexpr std::uint32_t onBeyondGap = 2;
constexpr std::uint32_t inCell = 4;

cv::Point neighbourStep(int index) {
    return {index % 3 - 1, index / 3 - 1};
}

} // namespace

Twins::Twins(const ShownDots& dots, cv::Mat1b usable)
    : axes_(dots.axes), driven_(dots.driven), usable_(std::move(usable)), surroundings_(driven_.size()),
      leastApart_(cvCeil(leastApartMm / axes_[0].pitch)) {
    for (int row = 0; row < driven_.rows; ++row) {
        for (int column = 0; column < driven_.cols; ++column) {
            surroundings_(row, column) = static_cast<int>(surroundingsOf({column, row}));
        }
    }
    for (int down = -reachInDots; down <= reachInDots; ++down) {
        for (int right = -reachInDots; right <= reachInDots; ++right) {
            if (std::max(std::abs(right), std::abs(down)) >= leastApart_) {
                steps_.emplace_back(right, down);
            }
        }
    }
    // A module is long and low, so its optics change far more along it than across it.
    std::ranges::stable_sort(steps_, {}, [](cv::Point step) { return 4 * step.x * step.x + step.y * step.y; });
}

std::uint32_t Twins::surroundingsOf(cv::Point dot) const {
    std::uint32_t bits = 0;
    for (int index = 0; index < 9; ++index) {
        const cv::Point other = dot + neighbourStep(index);
        const bool on = cv::Rect({}, driven_.size()).contains(other) && driven_(other) != 0;
        const bool sameCell = axes_[0].sameCell(dot.x, other.x) && axes_[1].sameCell(dot.y, other.y);
        const std::uint32_t state = sameCell ? onInCell : onBeyondGap;
        bits |= ((on ? state : 0) | (sameCell ? inCell : 0)) << (3U * index);
    }
    return bits;
}

std::uint32_t Twins::bitsInReach(cv::Point2d offset) const {
    const auto inReach = [](const Axis& axis, double from, int side, bool beyondGap) {
        const double gap = beyondGap ? axis.cellPitch - axis.dots * axis.pitch : 0;
        return side == 0 || axis.pitch / 2 + gap - side * from < influenceMm;
    };
    std::uint32_t bits = 0;
    for (int index = 0; index < 9; ++index) {
        const cv::Point step = neighbourStep(index);
        const auto reaches = [&](bool gapAcross, bool gapDown) {
            return inReach(axes_[0], offset.x, step.x, gapAcross) && inReach(axes_[1], offset.y, step.y, gapDown);
        };
        const bool beyond = (step.x != 0 && reaches(true, false)) || (step.y != 0 && reaches(false, true));
        bits |= ((reaches(false, false) ? onInCell | inCell : 0) | (beyond ? onBeyondGap : 0)) << (3U * index);
    }
    return bits;
}

std::vector<cv::Point> Twins::of(cv::Point dot, cv::Point2d offset) const {
    const std::uint32_t bits = bitsInReach(offset);
    const auto own = static_cast<std::uint32_t>(surroundings_(dot));
    const cv::Rect all({}, driven_.size());
    std::vector<cv::Point> twins;
    twins.reserve(most);
    const auto gather = [&](std::ptrdiff_t mostInLine, std::size_t steps) {
        for (auto step = steps_.begin();
             step != steps_.begin() + static_cast<std::ptrdiff_t>(steps) && twins.size() < most; ++step) {
            const cv::Point other = dot + *step;
            if (!all.contains(other) || ((static_cast<std::uint32_t>(surroundings_(other)) ^ own) & bits) != 0 ||
                usable_(other) == 0) {
                continue;
            }
            const auto tooNear = [&](cv::Point twin) {
                return std::max(std::abs(twin.x - other.x), std::abs(twin.y - other.y)) < leastApart_;
            };
            const auto inLine = [&](cv::Point twin) { return (twin - dot).cross(*step) == 0; };
            if (std::ranges::none_of(twins, tooNear) && std::ranges::count_if(twins, inLine) < mostInLine) {
                twins.push_back(other);
            }
        }
    };
    // A straight scratch must not be its own twin where only this pattern shows it, which is on a driven dot.
    // The rim of a cell has no other twins nearby, and is left to the other patterns.
    if (driven_(dot) != 0 && std::abs(offset.x) < axes_[0].pitch / 2 && std::abs(offset.y) < axes_[1].pitch / 2) {
        gather(most / 2, nearSteps);
    }
    gather(most, steps_.size());
    return twins;
}

} // namespace lotgate::vision
