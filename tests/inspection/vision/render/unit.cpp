#include "tests/inspection/vision/render/unit.h"

#include <numbers>

namespace lotgate::test {
namespace {

constexpr double pi = std::numbers::pi;

cv::Point2d millimetres(Extent extent) {
    return {extent.width.millimetres(), extent.height.millimetres()};
}

cv::Point2d heading(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

/// Neighbouring seeds would otherwise start with nearly the same numbers.
cv::RNG randomFor(int seed) {
    return {0x9E3779B97F4A7C15ULL * (static_cast<std::uint64_t>(seed) + 1)};
}

double caliper(const std::vector<cv::Point2f>& outline, double angle) {
    double least = HUGE_VAL;
    double most = -HUGE_VAL;
    for (const cv::Point2f point : outline) {
        least = std::min(least, heading(angle).dot(point));
        most = std::max(most, heading(angle).dot(point));
    }
    return most - least;
}

bool isClear(const Unit& unit, const Defect& defect) {
    const double reach = defect.length / 2 + 0.45;
    const cv::Rect2d room(reach, reach, unit.zone.width - 2 * reach, unit.zone.height - 2 * reach);
    return room.contains(defect.centre) && std::ranges::all_of(unit.defects, [&](const Defect& other) {
               const cv::Point2d apart = other.centre - defect.centre;
               if (other.kind == FindingKind::MissingLine) {
                   return std::abs(other.column ? apart.x : apart.y) > reach + 0.3;
               }
               return cv::norm(apart) > reach + other.length / 2;
           });
}

template <typename Make>
void place(Unit& unit, int count, const Make& make) {
    for (int attempt = 0; attempt < 400 && count > 0; ++attempt) {
        if (const Defect defect = make(); isClear(unit, defect)) {
            unit.defects.push_back(defect);
            --count;
        }
    }
}

} // namespace

cv::Point2d Unit::centreOf(Dot dot) const {
    const std::div_t across = std::div(dot.column, geometry->dots.columns);
    const std::div_t down = std::div(dot.row, geometry->dots.rows);
    return firstDot +
           cv::Point2d(across.quot * cellPitch.x + across.rem * pitch.x, down.quot * cellPitch.y + down.rem * pitch.y);
}

bool Unit::isDead(Dot dot) const {
    return std::ranges::any_of(defects, [&](const Defect& defect) {
        return (defect.kind == FindingKind::DeadDot || defect.kind == FindingKind::MissingLine) &&
               defect.column.value_or(dot.column) == dot.column && defect.row.value_or(dot.row) == dot.row;
    });
}

bool Unit::isOn(Pattern pattern, Dot dot) const {
    const bool stuck = std::ranges::any_of(defects, [&](const Defect& defect) {
        return defect.kind == FindingKind::StuckDot && defect.column == dot.column && defect.row == dot.row;
    });
    return stuck || (isDotOn(*geometry, pattern, dot) && !isDead(dot));
}

Unit cleanUnit(const Geometry& geometry, int seed) {
    cv::RNG random = randomFor(seed);
    Unit unit{geometry, cv::Size2d(millimetres(geometry.zoneA))};
    unit.pitch = geometry.dotPitch ? millimetres(*geometry.dotPitch) : millimetres(geometry.dotSize) * 1.07;
    // WC0802D's view area leaves room for narrow gaps only.
    const double widest = geometry.dotPitch ? 1.15 : 0.6;
    unit.cellPitch = {(geometry.dots.columns + random.uniform(0.4, widest)) * unit.pitch.x,
                      (geometry.dots.rows + random.uniform(0.4, 1.2)) * unit.pitch.y};
    const Grid all = allDots(geometry);
    unit.firstDot = (cv::Point2d(unit.zone) - unit.centreOf({all.columns - 1, all.rows - 1})) / 2;
    if (geometry.kind != DisplayKind::Tft) {
        unit.firstDot += cv::Point2d(random.uniform(-0.2, 0.2), random.uniform(-0.2, 0.2));
    }
    return unit;
}

Unit cleanSurface(cv::Size2d size) {
    return {{}, size};
}

Defect spotAt(cv::Point2d centre, double diameter, double contrast, Shade shade, int seed) {
    cv::RNG random = randomFor(seed);
    const double aspect = random.uniform(1.0, 1.9);
    const double minor = diameter / (1 + aspect);
    const double turn = random.uniform(0.0, pi);
    const cv::Vec3d phases{random.uniform(0.0, pi), random.uniform(0.0, pi), random.uniform(0.0, pi)};
    const double waviness = random.uniform(0.0, 0.05);
    Defect spot{FindingKind::Spot, shade, centre, 0, 0, contrast};
    for (int step = 0; step < 120; ++step) {
        const double angle = step * pi / 60;
        const double wave =
            std::cos(3 * angle + phases[0]) + std::cos(4 * angle + phases[1]) / 2 + std::cos(7 * angle + phases[2]) / 6;
        const double radius = minor / std::hypot(std::cos(angle) / aspect, std::sin(angle)) * (1 + waviness * wave);
        spot.points.emplace_back(centre + heading(angle + turn) * radius);
    }
    for (int step = 0; step < 720; ++step) {
        if (const double extent = caliper(spot.points, step * pi / 720); extent > spot.length) {
            spot.length = extent;
            spot.width = caliper(spot.points, step * pi / 720 + pi / 2);
        }
    }
    return spot;
}

Defect lineAt(cv::Point2d centre, double length, double width, double angle, double bend, double contrast,
              Shade shade) {
    constexpr int stepsEachWay = 12;
    Defect line{FindingKind::Line, shade, centre, length, width, contrast, {centre}};
    const double stride = (length - width) / (2 * stepsEachWay);
    for (int step = 0; step < stepsEachWay; ++step) {
        const double turned = bend * (step + 0.5) / (2 * stepsEachWay);
        line.points.emplace_back(cv::Point2d(line.points.back()) + heading(angle + turned) * stride);
        line.points.emplace(line.points.begin(), cv::Point2d(line.points.front()) - heading(angle - turned) * stride);
    }
    return line;
}

Defect pinholeIn(const Unit& unit, Dot dot, double diameter, int seed) {
    const Shade shade = unit.geometry->polarity == Polarity::Positive ? Shade::Bright : Shade::Dark;
    const double room = std::max(0.0, unit.geometry->dotSize.width.millimetres() / 2 - 0.7 * diameter);
    Defect hole = spotAt(unit.centreOf(dot) + heading(seed) * room, diameter, 1, shade, seed);
    hole.kind = FindingKind::Pinhole;
    hole.column = dot.column;
    hole.row = dot.row;
    return hole;
}

Defect faultyDot(const Unit& unit, FindingKind kind, Dot dot) {
    return {.kind = kind, .centre = unit.centreOf(dot), .length = 1, .column = dot.column, .row = dot.row};
}

Defect missingLine(const Unit& unit, std::optional<int> column, std::optional<int> row) {
    const Grid all = allDots(*unit.geometry);
    const cv::Point2d first = unit.centreOf({column.value_or(0), row.value_or(0)});
    const cv::Point2d last = unit.centreOf({column.value_or(all.columns - 1), row.value_or(all.rows - 1)});
    return {.kind = FindingKind::MissingLine, .centre = (first + last) / 2, .length = 2, .column = column, .row = row};
}

Defect muraAt(cv::Point2d centre, double diameter, double contrast) {
    return {FindingKind::Mura, Shade::Dark, centre, diameter, diameter, contrast};
}

void scatterDefects(Unit& unit, int seed, int spots) {
    cv::RNG random = randomFor(seed);
    const bool tft = unit.geometry && unit.geometry->kind == DisplayKind::Tft;
    const bool dotMatrix = unit.geometry && !tft;
    const auto anywhere = [&] {
        return cv::Point2d{random.uniform(0.0, unit.zone.width), random.uniform(0.0, unit.zone.height)};
    };
    const auto anyDot = [&] {
        const Grid all = allDots(*unit.geometry);
        return Dot{random.uniform(0, all.columns), random.uniform(0, all.rows)};
    };
    const bool negative = dotMatrix && unit.geometry->polarity == Polarity::Negative;
    const auto anyShade = [&] { return negative || (tft && random.uniform(0, 3) == 0) ? Shade::Bright : Shade::Dark; };

    if (unit.geometry && seed % 2 != 0) {
        const Dot dot = anyDot();
        unit.defects.push_back(seed % 4 == 1 ? missingLine(unit, dot.column, {}) : missingLine(unit, {}, dot.row));
        if (tft) {
            place(unit, 1, [&] { return muraAt(anywhere(), 4, 0.08); });
        } else {
            place(unit, 1, [&] { return faultyDot(unit, FindingKind::DeadDot, anyDot()); });
            place(unit, 1, [&] { return faultyDot(unit, FindingKind::StuckDot, anyDot()); });
        }
    }
    // Braces fix the order in which the numbers are drawn, which arguments would not.
    place(unit, 3, [&] {
        const std::array drawn{random.uniform(0.8, 3.8), random.uniform(0.025, 0.12), random.uniform(0.0, pi),
                               random.uniform(-1.5, 1.5), random.uniform(0.4, 0.95)};
        const Shade shade = anyShade();
        return lineAt(anywhere(), drawn[0], drawn[1], drawn[2], drawn[3], drawn[4], shade);
    });
    place(unit, spots, [&] {
        const std::array drawn{random.uniform(0.06, 0.45), random.uniform(0.2, 0.95)};
        const int shape = random.uniform(0, 1'000'000);
        const Shade shade = anyShade();
        return spotAt(anywhere(), drawn[0], drawn[1], shade, shape);
    });
    place(unit, dotMatrix ? spots / 2 : 0, [&] {
        const double diameter = random.uniform(0.08, 0.6 * unit.geometry->dotSize.width.millimetres());
        const int shape = random.uniform(0, 1'000'000);
        return pinholeIn(unit, anyDot(), diameter, shape);
    });
}

} // namespace lotgate::test
