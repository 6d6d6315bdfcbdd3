#include "inspection/vision/locate/grid_fit.h"

#include "inspection/vision/locate/landmarks.h"
#include "inspection/vision/numeric/least_squares.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <map>

namespace lotgate::vision {
namespace {

// The unknowns: the homography, the lens, then cell pitch and dot size on each axis.
constexpr int firstLens = 8;
constexpr int firstCellPitch = 12;
constexpr int firstSize = 14;
constexpr int unknownCount = 16;
using Unknowns = std::array<double, unknownCount>;

/// How far each may stray from the guess. These matter only while few landmarks have been seen.
constexpr Unknowns leeway{2, 2, 2, 2, 2, 2, 0.01, 0.01, 0.02, 0.004, 0.003, 0.003, 0.3, 0.5, 0.02, 0.02};

/// In pitches. One landmark in six falls this close by chance.
constexpr double agreement = 0.08;

struct Sighting {
    Landmark landmark;
    cv::Point2d pixel;
    /// Below 1 for a place that is only guessed.
    double weight = 1;
};

double& unknownOf(DotGrid& grid, int index) {
    if (index < firstLens) {
        return grid.mapping.plane.at(index);
    }
    if (index < firstCellPitch) {
        return grid.mapping.lens.at(index - firstLens);
    }
    return index < firstSize ? grid.axes.at(index - firstCellPitch).cellPitch : grid.axes.at(index - firstSize).size;
}

/// Where the landmark was seen less where it belongs, in pitches.
double missOf(const DotGrid& grid, const Sighting& sighting) {
    const cv::Point2d miss = placeOf(grid.mapping, sighting.pixel) - sighting.landmark.place(grid);
    return (sighting.landmark.axis == 0 ? miss.x : miss.y) / grid.axes.at(sighting.landmark.axis).pitch;
}

/// The derivatives of the miss, in millimetres.
Unknowns slopesOf(const DotGrid& grid, const Sighting& sighting) {
    const auto& [centre, radius, lens, plane] = grid.mapping;
    const Landmark& landmark = sighting.landmark;
    const cv::Point2d seen = (sighting.pixel - cv::Point2d(centre.x, centre.y)) / radius;
    const double r2 = seen.dot(seen);
    const cv::Point2d flat = seen * (1 + r2 * (lens[0] + r2 * lens[1])) + cv::Point2d(lens[2], lens[3]) * r2;
    const double depth = plane[6] * flat.x + plane[7] * flat.y + 1;
    const int row = 3 * landmark.axis;
    const double place = (plane.at(row) * flat.x + plane.at(row + 1) * flat.y + plane.at(row + 2)) / depth;
    const cv::Point2d gradient((plane.at(row) - place * plane[6]) / depth,
                               (plane.at(row + 1) - place * plane[7]) / depth);
    Unknowns slopes{};
    slopes.at(row) = flat.x / depth;
    slopes.at(row + 1) = flat.y / depth;
    slopes.at(row + 2) = 1 / depth;
    slopes[6] = -place * flat.x / depth;
    slopes[7] = -place * flat.y / depth;
    slopes[firstLens] = gradient.dot(seen) * r2;
    slopes[firstLens + 1] = gradient.dot(seen) * r2 * r2;
    slopes[firstLens + 2] = gradient.x * r2;
    slopes[firstLens + 3] = gradient.y * r2;
    slopes.at(firstCellPitch + landmark.axis) =
        -grid.axes.at(landmark.axis).cellOffset(landmark.axis == 0 ? landmark.dot.x : landmark.dot.y);
    slopes.at(firstSize + landmark.axis) = landmark.kind == Landmark::Kind::Edge ? -landmark.side / 2.0 : 0;
    return slopes;
}

/// Looks for the landmarks in a square ring about the middle of the panel.
std::vector<Sighting> sight(const Target& target, const DotGrid& grid, const std::vector<Landmark>& landmarks,
                            double reachMm, double beyondMm = -1) {
    std::vector<Sighting> sightings;
    for (const Landmark& landmark : landmarks) {
        const cv::Point2d place = landmark.place(grid);
        const double away = std::max(std::abs(place.x - grid.axes[0].middle), std::abs(place.y - grid.axes[1].middle));
        if (away > beyondMm && away <= reachMm) {
            sightings.push_back({landmark});
        }
    }
    inParallel(static_cast<int>(sightings.size()), [&](int index) {
        sightings[index].pixel = findLandmark(target.light, target.inkSign, grid, sightings[index].landmark);
    });
    return sightings;
}

/// Gauss-Newton with weights that narrow each round, so that dead dots and dust lose their say.
void adjust(DotGrid& grid, DotGrid guess, const std::vector<Sighting>& sightings) {
    for (const double tolerance : {0.2, 0.1, 0.05, 0.03}) {
        LeastSquares step(unknownCount);
        for (const Sighting& sighting : sightings) {
            const double pitch = grid.axes.at(sighting.landmark.axis).pitch;
            const double miss = missOf(grid, sighting);
            step.add(slopesOf(grid, sighting), -miss * pitch,
                     sighting.weight / squared(0.02 * pitch * (1 + squared(miss / tolerance))));
        }
        for (int index = 0; index < unknownCount; ++index) {
            step.expect(index, unknownOf(guess, index) - unknownOf(grid, index), leeway.at(index));
        }
        const std::vector<double> change = step.solve();
        for (int index = 0; index < unknownCount; ++index) {
            unknownOf(grid, index) += change[index];
        }
    }
}

/// Shifts by the commonest miss. A mean would not do: near half a pitch, misses fall to either side.
void centreOn(DotGrid& grid, const std::vector<Sighting>& sightings) {
    for (const int axis : {0, 1}) {
        std::vector<double> misses;
        for (const Sighting& sighting : sightings) {
            if (sighting.landmark.axis == axis) {
                misses.push_back(missOf(grid, sighting));
            }
        }
        std::vector<double> commonest;
        std::ranges::sort(misses);
        for (auto first = misses.begin(); first != misses.end(); ++first) {
            const auto last = std::upper_bound(first, misses.end(), *first + 2 * agreement);
            if (last - first > std::ssize(commonest)) {
                commonest.assign(first, last);
            }
        }
        grid.remap(axis, 1, -median(commonest) * grid.axes.at(axis).pitch);
    }
}

bool agrees(const DotGrid& grid, const Sighting& sighting) {
    return std::abs(missOf(grid, sighting)) < agreement / (sighting.landmark.axis == 0 ? grid.harmonic : 1);
}

double shareAgreeing(const DotGrid& grid, const std::vector<Sighting>& sightings) {
    const auto count = std::ranges::count_if(sightings, [&](const Sighting& one) { return agrees(grid, one); });
    return static_cast<double>(count) / std::max(1.0, static_cast<double>(sightings.size()));
}

/// With a gap of two dots between cells, one checker could pass for the other with its text lines pushed apart.
bool isPlausible(const Axis& axis) {
    const double cellGap = axis.cellPitch / axis.pitch - axis.dots;
    return axis.size > 0.7 * axis.pitch && axis.size < 1.15 * axis.pitch && cellGap > 0.05 && cellGap < 2;
}

/// A grid that is right in one part of the panel only would turn the rest into dead dots.
bool isConfirmed(const Target& target, const DotGrid& grid, const std::vector<Sighting>& sightings) {
    enum class By { Kind, Column, Row };
    const cv::Size count = grid.dotCount();
    const int rowBands = std::clamp(count.height / 16, 2, 8);
    std::map<std::tuple<By, int, int>, std::vector<Sighting>> groups;
    for (const Sighting& sighting : sightings) {
        const Landmark& landmark = sighting.landmark;
        groups[{By::Kind, landmark.axis, static_cast<int>(landmark.kind)}].push_back(sighting);
        groups[{By::Column, landmark.axis, landmark.dot.x * 8 / count.width}].push_back(sighting);
        groups[{By::Row, landmark.axis, landmark.dot.y * rowBands / count.height}].push_back(sighting);
    }
    const auto holds = [&](const auto& group) {
        return group.second.size() < 12 || shareAgreeing(grid, group.second) > 0.35;
    };
    return shareAgreeing(grid, sightings) > 0.6 && std::ranges::all_of(groups, holds) &&
           std::ranges::all_of(grid.axes, isPlausible) && !hasInkOutside(target, grid);
}

/// Stands in for the landmarks that a blank part of the panel lacks.
std::vector<Sighting> anchorsOf(const DotGrid& guess) {
    constexpr double anchorWeight = 0.05;
    const cv::Point last = cv::Point(guess.dotCount()) - cv::Point(1, 1);
    std::vector<Sighting> anchors;
    for (const int column : {0, last.x / 2, last.x}) {
        for (const int row : {0, last.y}) {
            for (const int axis : {0, 1}) {
                const Landmark middle{Landmark::Kind::Crest, axis, {column, row}};
                anchors.push_back({middle, pixelOf(guess.mapping, middle.place(guess)), anchorWeight});
            }
        }
    }
    return anchors;
}

} // namespace

LooseFit fitToContent(const Target& target, const DotGrid& guess) {
    // Glow and sharpening move a real dot's edges more than a bench's optics do.
    constexpr double looseAgreement = 0.12;
    const std::vector<Landmark> landmarks = landmarksOf(guess, target.driven, target.kind);
    LooseFit fit{guess, 1};
    std::vector<Sighting> seen;
    for (int round = 0; round < 3; ++round) {
        seen = sight(target, fit.grid, landmarks, HUGE_VAL);
        std::ranges::copy(anchorsOf(guess), std::back_inserter(seen));
        adjust(fit.grid, guess, seen);
    }
    for (const int axis : {0, 1}) {
        int edges = 0;
        int close = 0;
        for (const Sighting& one : seen) {
            if (one.landmark.axis == axis && one.landmark.kind == Landmark::Kind::Edge) {
                ++edges;
                close += std::abs(missOf(fit.grid, one)) < looseAgreement ? 1 : 0;
            }
        }
        fit.agreeing = std::min(fit.agreeing, close / std::max(1.0, static_cast<double>(edges)));
    }
    return fit;
}

std::optional<DotGrid> growGrid(const Target& target, DotGrid guess) {
    const std::vector<Landmark> landmarks = landmarksOf(guess, target.driven, target.kind);
    const double whole = std::max(guess.bounds().width, guess.bounds().height) / 2;
    double reach = std::max(0.2 * whole, 10 * guess.axes[1].pitch);
    DotGrid grid = guess;
    if (target.kind == DisplayKind::Character) {
        adjust(grid, guess, sight(target, grid, landmarks, reach));
    } else {
        centreOn(grid, sight(target, grid, landmarks, reach));
    }
    std::vector<Sighting> seen;
    double covered = -1;
    while (covered < whole) {
        std::ranges::copy(sight(target, grid, landmarks, reach, covered), std::back_inserter(seen));
        adjust(grid, guess, seen);
        if (seen.size() > 40 && shareAgreeing(grid, seen) < 0.4) {
            return std::nullopt;
        }
        covered = reach;
        reach *= 1.5;
    }
    alignWholeDots(target, grid);
    const std::vector<Sighting> sightings = sight(target, grid, landmarks, HUGE_VAL);
    adjust(grid, grid, sightings);
    return isConfirmed(target, grid, sightings) ? std::optional(grid) : std::nullopt;
}

std::optional<DotGrid> followGrid(const Target& target, DotGrid known) {
    const std::vector<Sighting> sightings =
        sight(target, known, landmarksOf(known, target.driven, target.kind), HUGE_VAL);
    // Only a shift is fitted: a faint pattern would spoil the rest, which a better frame has already given.
    centreOn(known, sightings);
    return isConfirmed(target, known, sightings) ? std::optional(known) : std::nullopt;
}

} // namespace lotgate::vision
