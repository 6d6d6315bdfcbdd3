#include "inspection/vision/expect/twins.h"

namespace lotgate::vision {
namespace {

constexpr int reachInDots = 12;
constexpr std::size_t enough = 7;

} // namespace

Twins::Twins(const std::array<Axis, 2>& axes, cv::Mat1b driven) : grid_{{}, axes}, driven_(std::move(driven)) {
    for (int down = -reachInDots; down <= reachInDots; ++down) {
        for (int right = -reachInDots; right <= reachInDots; ++right) {
            if (down != 0 && right != 0) {
                steps_.emplace_back(right, down);
            }
        }
    }
    // A module is long and low, so its optics change far more along it than across it.
    std::ranges::sort(steps_, {}, [](cv::Point step) { return 4 * step.x * step.x + step.y * step.y; });
}

int Twins::surroundingsOf(cv::Point dot, cv::Point towards) const {
    const auto stateAt = [&](cv::Point step) {
        const bool exists =
            grid_.axes[0].sameCell(dot.x, dot.x + step.x) && grid_.axes[1].sameCell(dot.y, dot.y + step.y);
        return exists && driven_(dot + step) != 0 ? 1 : 0;
    };
    return stateAt({}) + 2 * stateAt({towards.x, 0}) + 4 * stateAt({0, towards.y});
}

std::vector<cv::Point2d> Twins::of(cv::Point2d place) const {
    const cv::Point dot(grid_.axes[0].nearest(place.x), grid_.axes[1].nearest(place.y));
    const cv::Point2d offset = place - grid_.centre(dot);
    const cv::Point2d pitches(offset.x / grid_.axes[0].pitch, offset.y / grid_.axes[1].pitch);
    std::vector<cv::Point2d> twins;
    if (std::max(std::abs(pitches.x), std::abs(pitches.y)) > 1.2) {
        return twins;
    }
    const auto side = [](double pitch) {
        return std::abs(pitch) < 0.15 ? 0 : static_cast<int>(std::copysign(1, pitch));
    };
    const cv::Point towards(side(pitches.x), side(pitches.y));
    const int wanted = surroundingsOf(dot, towards);
    const cv::Rect all({}, driven_.size());
    for (auto step = steps_.begin(); step != steps_.end() && twins.size() < enough; ++step) {
        if (all.contains(dot + *step) && surroundingsOf(dot + *step, towards) == wanted) {
            twins.push_back(grid_.centre(dot + *step) + offset);
        }
    }
    return twins;
}

} // namespace lotgate::vision
