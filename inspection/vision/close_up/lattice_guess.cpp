#include "inspection/vision/close_up/lattice_guess.h"

#include "inspection/vision/close_up/cell_gaps.h"
#include "inspection/vision/close_up/profiles.h"

#include <opencv2/imgproc.hpp>

#include <optional>

namespace lotgate::vision {
namespace {

/// In pixels: the side of the first square about the centre that is searched, and the most that any is searched at.
constexpr int firstCrop = 200;
constexpr int largestSearched = 800;
constexpr double finestPitch = 4.5;
/// So many dots take in a gap between characters, and twice as many are not yet bent much by a lens.
constexpr double fewestDotsInCrop = 12;
/// Grain and JPEG's blocks stay below this likeness.
constexpr double leastLikeness = 0.2;

/// Dots along one profile, in its pixels.
struct Comb {
    double pitch = 0;
    double cellPitch = 0;
    /// The middle of some cell, or of some dot if there are no cells, from the picture's centre.
    double middle = 0;
    double score = 0;
};

/// The columns and the rows. If `turned`, the columns are on the second profile.
struct CombPair {
    std::array<Comb, 2> combs;
    bool turned = false;
    double score = 0;
};

/// The lags at which `likeness` has a peak, shortest first.
std::vector<double> peaksOf(const std::vector<float>& likeness, double least) {
    std::vector<double> lags;
    for (auto lag = static_cast<std::size_t>(finestPitch); lag + 1 < likeness.size(); ++lag) {
        const double before = likeness[lag - 1];
        const double here = likeness[lag];
        const double after = likeness[lag + 1];
        if (here > least && here > before && here >= after) {
            lags.push_back(static_cast<double>(lag) + ((after - before) / (2 * ((2 * here) - before - after))));
        }
    }
    return lags;
}

/// For each place, how well the edges of a cell of `dots` match if its first dot is centred there. The list starts
/// `lead` before the profile, since a cell may be partly in view. The second number counts the edges in view.
std::vector<cv::Vec2f> cellMatches(const EdgeProfile& profile, float inkSign, int dots, double pitch, double size,
                                   int lead) {
    const std::vector<float>& starts = inkSign > 0 ? profile.rises : profile.falls;
    const std::vector<float>& ends = inkSign > 0 ? profile.falls : profile.rises;
    std::vector<cv::Vec2f> matches(starts.size() + lead);
    for (int index = 0; index < std::ssize(matches); ++index) {
        for (int dot = 0; dot < dots; ++dot) {
            const double centre = index - lead + (dot * pitch);
            for (const double match : {valueAt(starts, centre - (size / 2)), valueAt(ends, centre + (size / 2))}) {
                matches[index] += cv::Vec2f(static_cast<float>(match), match != 0 ? 1 : 0);
            }
        }
    }
    return matches;
}

/// A matched filter's, so that half the pitch and twice the pitch both lose. Where the view takes in more than the
/// part's `cells`, the rest is its margin, and the best run of them counts.
double scoreOfCells(const std::vector<cv::Vec2f>& matches, int first, double cellPitch, int cells) {
    const auto matchOf = [&](int cell) { return matches[cvRound(first + (cell * cellPitch))]; };
    const int inView = cvCeil((static_cast<double>(matches.size()) - 1 - first) / cellPitch);
    cv::Vec2f run;
    double best = 0;
    for (int cell = 0; cell < inView; ++cell) {
        run += matchOf(cell) - (cell >= cells ? matchOf(cell - cells) : cv::Vec2f());
        if (cell + 1 >= std::min(cells, inView)) {
            best = std::max<double>(best, run[0] / std::sqrt(run[1] + 1));
        }
    }
    return best;
}

/// The best comb of this pitch.
Comb combOf(const EdgeProfile& profile, float inkSign, const Axis& axis, double pitch, double fill) {
    const int dots = axis.cells > 1 ? axis.dots : 1;
    const double shortest = axis.cells > 1 ? (dots + narrowestCellGap) * pitch : pitch;
    const double longest = axis.cells > 1 ? (dots + widestCellGap) * pitch : pitch;
    const int lead = cvCeil(longest);
    const std::vector<cv::Vec2f> matches = cellMatches(profile, inkSign, dots, pitch, fill * pitch, lead);
    const double step = std::max(0.5, pitch / 30);
    Comb best;
    for (int gap = 0; shortest + (gap * step) <= longest; ++gap) {
        const double cellPitch = shortest + (gap * step);
        for (int first = lead - cvCeil(cellPitch); first < lead; first += std::max(1, cvFloor(step))) {
            if (const double score = scoreOfCells(matches, first, cellPitch, axis.cells > 1 ? axis.cells : axis.dots);
                score > best.score) {
                best = {pitch, cellPitch, first - lead + ((dots - 1) * pitch / 2) - profile.centre, score};
            }
        }
    }
    best.middle = best.score > 0 ? std::remainder(best.middle, best.cellPitch) : 0;
    return best;
}

/// A comb for each pitch that the profile suggests, and for the one that the profile across it does, since every
/// second row may be blank. `aspect` is this axis's pitch over the other's.
std::vector<Comb> combsOf(const EdgeProfile& profile, const EdgeProfile& across, double aspect, float inkSign,
                          const Axis& axis) {
    std::vector<double> pitches = peaksOf(profile.likeness, leastLikeness / 2);
    pitches.resize(std::min<std::size_t>(pitches.size(), 3));
    if (const std::vector<double> others = peaksOf(across.likeness, leastLikeness); !others.empty()) {
        const double pitch = others.front() * aspect;
        if (std::ranges::none_of(pitches, [&](double own) { return std::abs((own / pitch) - 1) < 0.03; })) {
            pitches.push_back(pitch);
        }
    }
    std::vector<Comb> combs;
    for (const double pitch : pitches) {
        // Keystone and a slightly wrong pitch move edges by more than their own width.
        EdgeProfile soft = profile;
        for (std::vector<float>* edges : {&soft.rises, &soft.falls}) {
            cv::GaussianBlur(*edges, *edges, {}, pitch / 30);
        }
        Comb best;
        const int steps = axis.cells > 1 ? 3 : 10;
        for (int step = -steps; step <= steps; ++step) {
            // Blur moves the two sides of a thin gap apart.
            for (const double fill : {axis.size / axis.pitch, 0.88 * axis.size / axis.pitch}) {
                const Comb comb = combOf(soft, inkSign, axis, pitch * (1 + (0.015 * step / steps)), fill);
                best = comb.score > best.score ? comb : best;
            }
        }
        if (best.score > 0) {
            combs.push_back(best);
        }
    }
    return combs;
}

std::optional<CombPair> dotCombs(const std::array<EdgeProfile, 2>& profiles, const Geometry& geometry) {
    const std::array<Axis, 2> axes = nominalAxes(geometry);
    std::optional<CombPair> best;
    for (const bool turned : {false, true}) {
        const EdgeProfile& ofColumns = profiles.at(turned ? 1 : 0);
        const EdgeProfile& ofRows = profiles.at(turned ? 0 : 1);
        const double aspect = axes[0].pitch / axes[1].pitch;
        const std::vector<Comb> rows = combsOf(ofRows, ofColumns, 1 / aspect, inkSign(geometry), axes[1]);
        for (const Comb& column : combsOf(ofColumns, ofRows, aspect, inkSign(geometry), axes[0])) {
            for (const Comb& row : rows) {
                // Dots of other proportions are still found, so that they can be called another part's.
                const double stretch = std::abs(std::log(column.pitch / axes[0].pitch / (row.pitch / axes[1].pitch)));
                const double score = column.score * row.score * (1 - (2 * stretch)) * (turned ? 0.99 : 1);
                if (score > (best ? best->score : 0)) {
                    best = CombPair{{column, row}, turned, score};
                }
            }
        }
    }
    return best;
}

/// The stripes repeat three times in a pixel, but the rows only once, so the pitch is the least that suits both.
std::optional<CombPair> stripeCombs(const std::array<EdgeProfile, 2>& profiles, const Geometry& geometry) {
    const std::array<Axis, 2> axes = nominalAxes(geometry);
    const double aspect = axes[0].pitch / axes[1].pitch;
    std::optional<CombPair> best;
    for (const bool turned : {false, true}) {
        const EdgeProfile& columns = profiles.at(turned ? 1 : 0);
        const EdgeProfile& rows = profiles.at(turned ? 0 : 1);
        std::vector<float> both = rows.likeness;
        for (std::size_t lag = 0; lag < both.size(); ++lag) {
            both[lag] = (both[lag] + static_cast<float>(columns.likenessAt(static_cast<double>(lag) * aspect))) / 2;
        }
        const auto likeness = [&](double lag) { return both[cvRound(lag)]; };
        const std::vector<double> lags = peaksOf(both, leastLikeness);
        if (lags.empty()) {
            continue;
        }
        const double most = likeness(std::ranges::max(lags, {}, likeness));
        const double pitch = *std::ranges::find_if(lags, [&](double lag) { return likeness(lag) > 0.75 * most; });
        const double score = likeness(pitch) + (0.2 * columns.likenessAt(pitch * aspect / 3));
        if (score > (best ? best->score : 0)) {
            best = CombPair{{Comb{pitch * aspect, pitch * aspect}, Comb{pitch, pitch}}, turned, score};
        }
    }
    return best;
}

/// `factor` is the picture's pixels in one of the profiles'.
DotGrid gridOf(const CombPair& pair, double angle, int factor, cv::Point2d centre, const Geometry& geometry) {
    DotGrid grid{{{centre.x, centre.y}, cv::norm(centre)}, nominalAxes(geometry)};
    const cv::Point2d first(std::cos(angle), std::sin(angle));
    const cv::Point2d second(-first.y, first.x);
    for (int index = 0; index < 2; ++index) {
        Axis& axis = grid.axes.at(index);
        const Comb& comb = pair.combs.at(index);
        // A quarter turn reverses one axis, or the glass would be mirrored.
        const double sense = pair.turned && index == 1 ? -1 : 1;
        const double mmPerPixel = axis.pitch / comb.pitch;
        const double reach = grid.mapping.radius * mmPerPixel / factor;
        const cv::Point2d way = ((index == 1) != pair.turned ? second : first) * (sense * reach);
        grid.mapping.plane.at(3 * static_cast<std::size_t>(index)) = way.x;
        grid.mapping.plane.at((3 * static_cast<std::size_t>(index)) + 1) = way.y;
        axis.cellPitch = comb.cellPitch * mmPerPixel;
        axis.middle = sense * comb.middle * mmPerPixel;
        const double shortestCell = (axis.cells > 1 ? axis.dots : 1) * axis.pitch;
        (axis.cells > 1 ? axis.cells : axis.dots) = (2 * cvCeil(1.2 * reach / shortestCell)) + 3;
    }
    return grid;
}

std::optional<DotGrid> guessIn(const cv::Mat1f& light, cv::Rect crop, const Geometry& geometry) {
    const int factor = (std::max(crop.width, crop.height) + largestSearched - 1) / largestSearched;
    if (std::min(crop.width, crop.height) < 8 * finestPitch * factor) {
        return std::nullopt;
    }
    const cv::Mat1f picture = reduced(light(crop), factor);
    const double angle = latticeAngle(picture);
    const std::array<EdgeProfile, 2> profiles = edgeProfiles(picture, angle);
    const std::optional<CombPair> pair =
        geometry.kind == DisplayKind::Tft ? stripeCombs(profiles, geometry) : dotCombs(profiles, geometry);
    if (!pair) {
        return std::nullopt;
    }
    const double likeness = (profiles.at(pair->turned ? 1 : 0).likenessAt(pair->combs[0].pitch) +
                             profiles.at(pair->turned ? 0 : 1).likenessAt(pair->combs[1].pitch)) /
                            2;
    const bool enoughDots =
        crop.size() == light.size() || std::max(picture.cols, picture.rows) > fewestDotsInCrop * pair->combs[1].pitch;
    if (likeness < leastLikeness || !enoughDots) {
        return std::nullopt;
    }
    const cv::Point2d centre = cv::Point2d(crop.tl()) + (cv::Point2d(picture.size() * factor - cv::Size(1, 1)) / 2);
    return gridOf(*pair, angle, factor, centre, geometry);
}

} // namespace

std::vector<DotGrid> guessLattices(const cv::Mat1f& light, const Geometry& geometry) {
    const cv::Rect whole({}, light.size());
    std::vector<DotGrid> guesses;
    cv::Rect crop;
    for (int side = firstCrop; crop != whole && guesses.size() < 3; side *= 2) {
        crop = cv::Rect((light.cols - side) / 2, (light.rows - side) / 2, side, side) & whole;
        if (const std::optional<DotGrid> guess = guessIn(light, crop, geometry)) {
            guesses.push_back(*guess);
        }
    }
    return guesses;
}

cv::Mat reduced(const cv::Mat& picture, int factor) {
    const cv::Size size(picture.cols / factor, picture.rows / factor);
    cv::Mat result;
    cv::resize(picture(cv::Rect({}, size * factor)), result, size, 0, 0, cv::INTER_AREA);
    return result;
}

} // namespace lotgate::vision
