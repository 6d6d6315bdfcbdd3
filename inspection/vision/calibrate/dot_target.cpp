#include "inspection/vision/calibrate/dot_target.h"

#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <deque>
#include <set>

namespace lotgate::vision {
namespace {

constexpr int leastDotArea = 12;
/// A neighbour is taken if it lies within this share of the pitch of where it should.
constexpr double mostStray = 0.2;

bool isRound(const cv::Rect& box, int area) {
    const double fill = static_cast<double>(area) / box.area();
    return area >= leastDotArea && fill > 0.6 && fill < 0.95 &&
           3 * std::min(box.width, box.height) > 2 * std::max(box.width, box.height);
}

/// Weighted by how far each pixel stands out, which places a dot to a small part of a pixel.
cv::Point2d centroidOf(const cv::Mat1f& ink, const cv::Rect& box) {
    double peak = 0;
    cv::minMaxLoc(ink(box), nullptr, &peak);
    const cv::Moments moments = cv::moments(cv::max(ink(box) - (0.25 * peak), 0));
    return {box.x + (moments.m10 / moments.m00), box.y + (moments.m01 / moments.m00)};
}

/// `ink` is positive on the dots. The centres are sorted by x.
std::vector<cv::Point2d> roundBlobsIn(const cv::Mat1f& ink) {
    std::vector<float> sample;
    for (int y = 0; y < ink.rows; y += 7) {
        sample.insert(sample.end(), ink[y], ink[y] + ink.cols);
    }
    cv::Mat labels;
    cv::Mat1i stats;
    cv::Mat centres;
    const int count = cv::connectedComponentsWithStats(ink > 0.4 * quantile(sample, 0.98), labels, stats, centres);
    std::vector<std::pair<cv::Rect, int>> blobs;
    std::vector<int> areas;
    for (int label = 1; label < count; ++label) {
        const cv::Rect box(stats(label, 0), stats(label, 1), stats(label, 2), stats(label, 3));
        const cv::Rect padded(box.tl() - cv::Point(2, 2), box.size() + cv::Size(4, 4));
        if (isRound(box, stats(label, 4)) && (padded & cv::Rect({}, ink.size())) == padded) {
            blobs.emplace_back(padded, stats(label, 4));
            areas.push_back(stats(label, 4));
        }
    }
    const int usual = median(areas);
    std::vector<cv::Point2d> found;
    for (const auto& [box, area] : blobs) {
        if (2 * area > usual && area < 2 * usual) {
            found.push_back(centroidOf(ink, box));
        }
    }
    std::ranges::sort(found, {}, &cv::Point2d::x);
    return found;
}

const cv::Point2d* dotNear(const std::vector<cv::Point2d>& dots, cv::Point2d at, double reach) {
    for (auto dot = std::ranges::lower_bound(dots, at.x - reach, {}, &cv::Point2d::x);
         dot != dots.end() && dot->x < at.x + reach; ++dot) {
        if (std::abs(dot->y - at.y) < reach) {
            return &*dot;
        }
    }
    return nullptr;
}

/// Each dot hands the steps that reached it on to its neighbours, so the lattice may bend and change its pitch.
std::vector<LatticePoint> grownFrom(const std::vector<cv::Point2d>& dots, const cv::Point2d& seed) {
    const cv::Point2d nearest = *std::ranges::min_element(
        dots, {}, [&](cv::Point2d other) { return other == seed ? HUGE_VAL : cv::norm(other - seed); });
    struct Front {
        LatticePoint point;
        std::array<cv::Point2d, 2> steps;
    };
    const cv::Point2d first = nearest - seed;
    std::deque<Front> waiting{{{seed, {}}, {first, cv::Point2d(-first.y, first.x)}}};
    std::set<const cv::Point2d*> taken{&seed};
    std::vector<LatticePoint> lattice;
    for (; !waiting.empty(); waiting.pop_front()) {
        const Front front = waiting.front();
        lattice.push_back(front.point);
        for (const cv::Point way : {cv::Point(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
            const int sign = way.x + way.y;
            Front next = front;
            cv::Point2d& step = next.steps.at(way.x == 0 ? 1 : 0);
            const cv::Point2d* const dot = dotNear(dots, front.point.pixel + step * sign, mostStray * cv::norm(step));
            if (dot != nullptr && taken.insert(dot).second) {
                step = (step + (*dot - front.point.pixel) * sign) / 2;
                next.point = {*dot, front.point.index + way};
                waiting.push_back(next);
            }
        }
    }
    return lattice;
}

} // namespace

std::vector<LatticePoint> findDotLattice(const cv::Mat1f& light) {
    cv::Mat1f ground;
    const int side = std::max(3, std::min(light.rows, light.cols) / 5);
    cv::blur(light, ground, {side, side});
    const cv::Mat1f darkness(1 - light / (ground + 1e-4));
    const cv::Point2d middle(light.cols / 2.0, light.rows / 2.0);
    std::vector<LatticePoint> best;
    for (const double sign : {1.0, -1.0}) {
        const auto dots = roundBlobsIn(cv::Mat1f(darkness * sign));
        // Dirt may have spoilt the dot in the very middle, so a few places are tried.
        for (const double aside : {0.0, -0.15, 0.15}) {
            if (dots.size() > 2 * best.size() + 3) {
                const cv::Point2d start = middle * (1 + aside);
                auto lattice = grownFrom(
                    dots, *std::ranges::min_element(dots, {}, [&](cv::Point2d dot) { return cv::norm(dot - start); }));
                if (lattice.size() > best.size()) {
                    best = std::move(lattice);
                }
            }
        }
        if (best.size() > 100) {
            break;
        }
    }
    return best;
}

} // namespace lotgate::vision
