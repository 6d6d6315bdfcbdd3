#include "inspection/vision/locate/window.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <numbers>
#include <numeric>

namespace lotgate::vision {
namespace {

constexpr double stepMm = 0.03;
constexpr double edgeBlurMm = 0.12;
constexpr double clearOfDotsMm = 0.3;
// On dark glass the end of the dots' ghost is a step too.
constexpr double clearOfGhostMm = 0.7;
// Anything farther in than this is on the glass, whatever it looks like.
constexpr double mostHiddenMm = 2;
constexpr double mostBowMm = 0.4;
constexpr double largestCornerMm = 2;
constexpr double cornersDifferMm = 0.15;
/// How far the dots may lie from the middle of the view area, and the opening differ from it in size.
constexpr double mostOffCentreMm = 0.6;
constexpr double sameSizeMm = 0.2;

const std::array<cv::Point2d, 4> cornerDirections{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};

cv::Point2d cornerOf(const cv::Rect2d& bounds, cv::Point2d direction) {
    return {direction.x < 0 ? bounds.x : bounds.br().x, direction.y < 0 ? bounds.y : bounds.br().y};
}

struct Walker {
    /// It is read in its brightest colour, since blue glass is as dark as the bezel in any other.
    const Light& light;
    FrameMapping mapping;
    /// The least step that counts where the glass is nearly black.
    double leastStep = 0;

    /// How far from `start` the first step lies; `length` if there is none. Each station is a median over `breadth`,
    /// so that a mark does not pass for the bezel.
    double walk(cv::Point2d start, cv::Point2d direction, double length, double breadth) const {
        constexpr int span = 3;
        // A scratch along the edge is a step too, but the glass comes back behind it.
        constexpr int lasting = 16;
        constexpr int lines = 15;
        const cv::Point2d aside = cv::Point2d(-direction.y, direction.x) * (breadth / lines);
        std::vector<float> profile;
        std::vector<float> across(lines);
        for (int step = -span; step * stepMm < length + (span + lasting) * stepMm; ++step) {
            const Neighbourhood near(mapping, start + direction * (step * stepMm));
            for (int line = 0; line < lines; ++line) {
                const cv::Point2d offset = aside * (line - (lines - 1) / 2.0);
                across[line] = light.brightestAt(near.at(offset.x, offset.y));
            }
            profile.push_back(quantile(across, 0.5));
        }
        const int stations = static_cast<int>(profile.size()) - span - lasting;
        std::vector<float> jitter(profile.size());
        std::adjacent_difference(profile.begin(), profile.end(), jitter.begin());
        const double least = std::max(leastStep, 3.5 * robustDeviation(jitter));
        const auto rise = [&](int station) { return std::abs(profile[station + 2 * span] - profile[station]); };
        for (int station = 0; station < stations; ++station) {
            const double step = std::max(least, 0.2 * profile[station]);
            const auto behind = profile.begin() + station + span;
            const auto differs = [&](float level) { return std::abs(level - profile[station]) > step / 2; };
            if (rise(station) <= step) {
                continue;
            }
            const auto back = std::search_n(std::find_if(behind, behind + lasting, differs), behind + lasting, span,
                                            false, [&](float level, bool other) { return differs(level) == other; });
            if (back != behind + lasting) {
                // The step out of a scratch is no bezel either.
                station = static_cast<int>(back - profile.begin());
            } else if (3 * std::count_if(behind, behind + lasting, differs) > 2L * lasting) {
                while (station + 1 < stations && rise(station + 1) > 1.1 * rise(station)) {
                    ++station;
                }
                return std::min(length, station * stepMm);
            }
        }
        return length;
    }

    /// How far beyond the dots the glass is clear, on the side that faces `outwards`.
    double clearBeyond(const cv::Rect2d& dots, cv::Point2d outwards, double margin) const {
        const double clearOfGhost = std::clamp(margin / 2, clearOfDotsMm, clearOfGhostMm);
        const double first = std::min(margin, std::max(clearOfGhost, margin - mostHiddenMm));
        const cv::Point2d along(std::abs(outwards.y), std::abs(outwards.x));
        const cv::Point2d size(dots.width, dots.height);
        const cv::Point2d middle = (dots.tl() + dots.br()) / 2 + outwards * (std::abs(outwards.dot(size)) / 2 + first);
        const double side = along.dot(size);
        const int stretches = std::max(3, cvRound(side / 8));
        std::vector<double> clear;
        for (int stretch = 0; stretch < stretches; ++stretch) {
            const cv::Point2d start = middle + along * (side * ((stretch + 0.5) / stretches - 0.5));
            clear.push_back(walk(start, outwards, margin + mostOffCentreMm + edgeBlurMm - first, side / stretches));
        }
        // A bezel may bow a little. What reaches farther in at one place must stay in view, to be found as a mark.
        const double typical = median(clear);
        std::erase_if(clear, [&](double one) { return one < typical - mostBowMm; });
        return first + std::ranges::min(clear) - edgeBlurMm;
    }
};

double brightLevelOf(const cv::Mat1f& light, const DotGrid& grid) {
    std::vector<float> levels;
    const cv::Size count = grid.dotCount();
    for (int index = 0; index < count.area(); index += 7) {
        levels.push_back(
            sampleAt(light, pixelOf(grid.mapping, grid.centre({index % count.width, index / count.width}))));
    }
    return quantile(levels, 0.95);
}

} // namespace

bool Window::contains(cv::Point2d place) const {
    for (std::size_t corner = 0; corner < cornerRadii.size(); ++corner) {
        const cv::Point2d direction = cornerDirections.at(corner);
        const cv::Point2d offset = place - cornerOf(bounds, direction) + direction * cornerRadii.at(corner);
        if (offset.x * direction.x > 0 && offset.y * direction.y > 0 && cv::norm(offset) > cornerRadii.at(corner)) {
            return false;
        }
    }
    return bounds.contains(place);
}

std::vector<cv::Point2f> Window::outline(const FrameMapping& mapping) const {
    constexpr int arcSteps = 6;
    constexpr int sideSteps = 16;
    std::vector<cv::Point2d> arcs;
    for (int corner = 0; corner < 4; ++corner) {
        const double radius = cornerRadii.at(corner);
        const cv::Point2d pivot = cornerOf(bounds, cornerDirections.at(corner)) - cornerDirections.at(corner) * radius;
        for (int step = 0; step < arcSteps; ++step) {
            const double angle = (corner + 2 + step / (arcSteps - 1.0)) * std::numbers::pi / 2;
            arcs.push_back(pivot + cv::Point2d(std::cos(angle), std::sin(angle)) * radius);
        }
    }
    std::vector<cv::Point2f> pixels;
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        const int steps = (index + 1) % arcSteps == 0 ? sideSteps : 1;
        const cv::Point2d stride = (arcs[(index + 1) % arcs.size()] - arcs[index]) / steps;
        for (int step = 0; step < steps; ++step) {
            pixels.emplace_back(pixelOf(mapping, arcs[index] + stride * step));
        }
    }
    return pixels;
}

Window findWindow(const Light& light, DotGrid& grid, const cv::Rect2d& zone) {
    Walker walker{light, grid.mapping, 0.006 * brightLevelOf(light.values, grid)};
    const cv::Rect2d dots = grid.bounds();
    const cv::Point2d margin(std::max(dots.x - zone.x, 0.0), std::max(dots.y - zone.y, 0.0));
    const cv::Point2d before(walker.clearBeyond(dots, {-1, 0}, margin.x), walker.clearBeyond(dots, {0, -1}, margin.y));
    const cv::Point2d after(walker.clearBeyond(dots, {1, 0}, margin.x), walker.clearBeyond(dots, {0, 1}, margin.y));
    const cv::Vec2d opening = cv::Point2d(dots.width, dots.height) + before + after;
    cv::Vec2d shift = (before - after) / 2;
    for (const int axis : {0, 1}) {
        const bool isZone = std::abs(opening[axis] + 2 * edgeBlurMm - cv::Vec2d(zone.br())[axis]) < sameSizeMm;
        shift[axis] = isZone ? shift[axis] : 0;
        grid.remap(axis, 1, shift[axis]);
        grid.axes.at(axis).middle += shift[axis];
    }
    walker.mapping = grid.mapping;
    Window window{(cv::Rect2d(dots.tl() - before, dots.br() + after) + cv::Point2d(shift)) & zone};

    // A corner of radius r cuts (sqrt 2 - 1) r off the diagonal.
    constexpr double cutOverRadius = std::numbers::sqrt2 - 1;
    const double room = std::min({before.x, before.y, after.x, after.y}) - clearOfDotsMm;
    const double length = std::clamp(room * std::numbers::sqrt2, 0.0, largestCornerMm * cutOverRadius);
    for (std::size_t corner = 0; corner < 4; ++corner) {
        const cv::Point2d outwards = cornerDirections.at(corner) / std::numbers::sqrt2;
        const cv::Point2d start = cornerOf(window.bounds, outwards) - outwards * length;
        const double clear = walker.walk(start, outwards, length + edgeBlurMm, 0.35) - edgeBlurMm;
        window.cornerRadii.at(corner) = (length - clear) / cutOverRadius;
    }
    // A bezel's corners are alike. One or two that seem rounder have a blot in them, which must stay in view.
    std::array<double, 4> sorted = window.cornerRadii;
    std::ranges::sort(sorted);
    const double usual = sorted[1];
    for (double& radius : window.cornerRadii) {
        radius = std::min(radius, usual + cornersDifferMm);
    }
    return window;
}

} // namespace lotgate::vision
