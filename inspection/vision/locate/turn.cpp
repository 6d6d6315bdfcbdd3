#include "inspection/vision/locate/turn.h"

#include "inspection/vision/locate/locate.h"
#include "inspection/vision/locate/window.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <algorithm>

namespace lotgate::vision {
namespace {

/// Of the sum of two levels: a difference that neither noise nor uneven light makes.
constexpr double plainDifference = 0.1;

cv::Point2d rowDirection(const DotGrid& grid) {
    return Neighbourhood(grid.mapping, {grid.axes[0].middle, grid.axes[1].middle}).right;
}

bool liesOnItsSide(const DotGrid& grid) {
    const cv::Point2d direction = rowDirection(grid);
    return std::abs(direction.y) > std::abs(direction.x);
}

/// From -1 to 1: how much more the frame is like the pattern upright than upside down. 0 if those are the same.
double leaningToUpright(const Light& light, const Geometry& geometry, Pattern pattern, const DotGrid& grid) {
    const cv::Size count = grid.dotCount();
    const auto driveOf = [&](int index) {
        const Dot dot{index % count.width, index / count.width};
        return geometry.kind == DisplayKind::Tft ? colourOf(geometry, pattern, dot).green
                                                 : static_cast<int>(isDotOn(geometry, pattern, dot));
    };
    const auto levelOf = [&](int index) {
        return sampleAt(light.values, pixelOf(grid.mapping, grid.centre({index % count.width, index / count.width})));
    };
    double difference = 0;
    double sum = 1e-9;
    for (int index = 0; index < count.area(); index += (count.area() / 1000) | 1) {
        if (const int opposite = count.area() - 1 - index; driveOf(index) > driveOf(opposite)) {
            difference += levelOf(index) - levelOf(opposite);
            sum += levelOf(index) + levelOf(opposite);
        }
    }
    return inkSign(geometry) * difference / sum;
}

/// A unit that has moved a little looks much the same, so the stripes must lie just where a turn would put them.
bool hasStripesReversed(const Light& light, const Geometry& geometry, Pattern pattern, const DotGrid& grid) {
    const DotGrid turned = turnedByHalf(grid, zoneOf(geometry));
    const std::optional<DotGrid> found = confirmGrid(light, geometry, pattern, turned);
    const cv::Point2d middle(turned.axes[0].middle, turned.axes[1].middle);
    return found &&
           cv::norm(placeOf(found->mapping, pixelOf(turned.mapping, middle)) - middle) < 0.12 * grid.axes[0].pitch;
}

/// The light along a line of dots, which may lie just outside the grid.
double levelOfLine(const Light& light, const DotGrid& grid, int axis, int line) {
    std::vector<float> levels;
    for (int index = 0; index < grid.axes.at(1 - axis).count(); ++index) {
        const cv::Point dot = axis == 0 ? cv::Point(line, index) : cv::Point(index, line);
        levels.push_back(sampleAt(light.values, pixelOf(grid.mapping, grid.centre(dot))));
    }
    return median(levels);
}

} // namespace

DotGrid turnedByHalf(DotGrid grid, const cv::Rect2d& zone) {
    for (const int axis : {0, 1}) {
        const double length = axis == 0 ? zone.width : zone.height;
        grid.remap(axis, -1, length);
        grid.axes.at(axis).middle = length - grid.axes.at(axis).middle;
    }
    return grid;
}

Measurement upright(Measurement measurement, const Geometry& geometry, Turn turn) {
    if (!turn.upsideDown) {
        return measurement;
    }
    const cv::Rect2d zone = zoneOf(geometry);
    const Grid dots = allDots(geometry);
    const auto mirror = [&](Place& place) { place = {zone.width - place.x, zone.height - place.y}; };
    for (FrameView& view : measurement.frames) {
        view.mapping = turnedByHalf(DotGrid{view.mapping}, zone).mapping;
        std::ranges::rotate(view.corners, view.corners.begin() + 2);
    }
    for (Finding& finding : measurement.findings) {
        mirror(finding.position);
        finding.column = finding.column ? std::optional(dots.columns - 1 - *finding.column) : std::nullopt;
        finding.row = finding.row ? std::optional(dots.rows - 1 - *finding.row) : std::nullopt;
    }
    std::ranges::sort(measurement.findings, {},
                      [](const Finding& one) { return std::tuple(one.kind, one.position.y, one.position.x); });
    for (std::vector<Place>& polygon : measurement.unseen) {
        std::ranges::for_each(polygon, mirror);
    }
    return measurement;
}

bool runsLike(const DotGrid& grid, const std::optional<DotGrid>& earlier) {
    const cv::Point2d usual = liesOnItsSide(grid) ? cv::Point2d(0, 1) : cv::Point2d(1, 0);
    return rowDirection(grid).dot(earlier ? rowDirection(*earlier) : usual) > 0;
}

Turn turnShown(const Light& light, const Geometry& geometry, Pattern pattern, const DotGrid& grid, Turn known) {
    if (known.settled || pattern == Pattern::AllOn || pattern == Pattern::AllOff) {
        return known;
    }
    if (pattern == Pattern::Red || pattern == Pattern::Blue) {
        return {grid.harmonic == 1 ? hasStripesReversed(light, geometry, pattern, grid) : known.upsideDown, false};
    }
    const double leaning = leaningToUpright(light, geometry, pattern, grid);
    if (std::abs(leaning) < plainDifference) {
        return known;
    }
    // A character's checker upside down is exactly the other checker, and a stale frame must not pass for a turn.
    const bool checker = pattern == Pattern::Checker || pattern == Pattern::CheckerInverse;
    if (checker && geometry.kind != DisplayKind::Tft && !liesOnItsSide(grid)) {
        return {known.upsideDown, true};
    }
    return {leaning < 0, true};
}

bool isAlternatingLines(const Geometry& geometry, Pattern pattern) {
    return (pattern == Pattern::Rows && geometry.dots.rows % 2 == 0) ||
           (pattern == Pattern::Columns && geometry.dots.columns % 2 == 0);
}

void alignAlternatingLines(const Light& light, const Geometry& geometry, Pattern pattern, DotGrid& grid, Turn& turn) {
    const int axis = pattern == Pattern::Rows ? 1 : 0;
    const double pitch = grid.axes.at(axis).pitch;
    if (leaningToUpright(light, geometry, pattern, grid) < plainDifference) {
        // It was found from more than the lines that are on, and so is in its place already.
        turn = turnShown(light, geometry, pattern, grid, turn);
        return;
    }
    // Upright, the last line is off and shows faintly, and the dots are in the middle of the window. A ghost can
    // mislead the first test and a bezel the second, so both must speak for a turn.
    const double fainter =
        levelOfLine(light, grid, axis, grid.axes.at(axis).count() - 1) - levelOfLine(light, grid, axis, -1);
    DotGrid placed = grid;
    const cv::Rect2d window = findWindow(light, placed, zoneOf(geometry)).bounds;
    const double offCentre = cv::Vec2d((window.tl() + window.br()) / 2)[axis] - placed.axes.at(axis).middle;
    const bool upsideDown = inkSign(geometry) * fainter < 0 && offCentre < -0.15 * pitch;
    if (upsideDown) {
        grid.remap(axis, 1, pitch);
    }
    turn.upsideDown = turn.settled ? turn.upsideDown : upsideDown;
}

bool readsUpsideDown(const Geometry& geometry, const cv::Mat1b& on) {
    std::vector<cv::Point> dots;
    cv::findNonZero(on, dots);
    if (geometry.kind != DisplayKind::Character || dots.empty()) {
        return false;
    }
    // Upright, the last row is left for the cursor, the one above it is the base line, stems are more often on the
    // left of a character, and lines start on the left.
    const auto votesOf = [&](cv::Point dot) {
        const int row = dot.y % geometry.dots.rows;
        return (row == geometry.dots.rows - 1 ? -1.0 : 0.0) + (row == geometry.dots.rows - 2 ? 0.4 : 0.0) +
               (dot.x % geometry.dots.columns == 0 ? 0.7 : 0.0) - 0.15 * dot.x / on.cols;
    };
    double upright = 0.02 * static_cast<double>(dots.size()) + 3;
    for (const cv::Point dot : dots) {
        upright += votesOf(dot) - votesOf(cv::Point(on.cols - 1, on.rows - 1) - dot);
    }
    return upright < 0;
}

} // namespace lotgate::vision
