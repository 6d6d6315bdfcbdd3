#include "inspection/vision/locate/locate.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/locate/grid_fit.h"
#include "inspection/vision/locate/quads.h"
#include "inspection/vision/locate/turn.h"
#include "inspection/vision/numeric/sampling.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

using Axes = std::array<Axis, 2>;

Target targetFor(const Light& light, const Geometry& geometry, Pattern pattern) {
    // Dots that are off still differ a little from the bare glass, in the direction of dots that are on.
    const Pattern shown = pattern == Pattern::AllOff  ? Pattern::AllOn
                          : pattern == Pattern::Black ? Pattern::White
                                                      : pattern;
    return {light.values, inkSign(geometry), geometry.kind, drivenDots(geometry, shown)};
}

cv::Rect2d inkBounds(const Axes& axes, cv::Rect dots) {
    const DotGrid grid{{}, axes};
    const cv::Point2d half(axes[0].size / 2, axes[1].size / 2);
    return {grid.centre(dots.tl()) - half, grid.centre(dots.br() - cv::Point(1, 1)) + half};
}

/// The grid that puts a rectangle of the glass on the quad.
DotGrid guessFrom(const Quad& quad, cv::Size frame, const Axes& axes, const cv::Rect2d& rectangle) {
    DotGrid grid{{}, axes};
    const std::vector<cv::Point2f> places = cornersOf(grid.mapping, rectangle);
    const cv::Point2d centre((frame.width - 1) / 2.0, (frame.height - 1) / 2.0);
    grid.mapping.centre = {centre.x, centre.y};
    grid.mapping.radius = cv::norm(centre);
    std::vector<cv::Point2f> pixels;
    for (const cv::Point2d corner : quad) {
        pixels.emplace_back((corner - centre) / grid.mapping.radius);
    }
    const cv::Mat1d plane = cv::getPerspectiveTransform(pixels, places);
    std::copy_n(plane.begin(), grid.mapping.plane.size(), grid.mapping.plane.begin());
    return grid;
}

/// No datasheet prints the gaps between cells, so a few are tried. They are in dot pitches.
std::vector<Axes> layoutsToTry(const Geometry& geometry, const std::vector<double>& columnGaps) {
    if (geometry.kind != DisplayKind::Character) {
        return {nominalAxes(geometry)};
    }
    std::vector<Axes> layouts;
    for (const double rowGap : {0.65, 1.4}) {
        for (const double columnGap : columnGaps) {
            Axes axes = nominalAxes(geometry);
            axes[0].cellPitch = (axes[0].dots + columnGap) * axes[0].pitch;
            axes[1].cellPitch = (axes[1].dots + rowGap) * axes[1].pitch;
            layouts.push_back(axes);
        }
    }
    return layouts;
}

std::optional<DotGrid> growInInk(const Target& target, const Geometry& geometry, const Quad& quad, cv::Rect dots) {
    for (const Axes& axes : layoutsToTry(geometry, {0.85})) {
        DotGrid guess = guessFrom(quad, target.light.size(), axes, inkBounds(axes, dots));
        std::optional<DotGrid> grid = growGrid(target, guess);
        if (!grid && geometry.kind == DisplayKind::Tft) {
            guess.harmonic = 3;
            grid = growGrid(target, guess);
        }
        if (grid) {
            return grid;
        }
    }
    return std::nullopt;
}

double inkInDriven(const Target& target, const DotGrid& grid) {
    std::vector<cv::Point> dots;
    cv::findNonZero(target.driven, dots);
    double sum = 0;
    for (const cv::Point dot : dots) {
        sum += sampleAt(target.light, pixelOf(grid.mapping, grid.centre(dot)));
    }
    return target.inkSign * sum;
}

/// A missing outermost line makes the patch of ink one dot smaller than the pattern.
std::optional<DotGrid> growInShortInk(const Target& target, const Geometry& geometry, const Quad& quad) {
    const cv::Rect dots = cv::boundingRect(target.driven);
    const cv::Rect shorter = dots - cv::Size(0, 1);
    const cv::Rect narrower = dots - cv::Size(1, 0);
    for (const cv::Rect& part : {shorter, shorter + cv::Point(0, 1), narrower, narrower + cv::Point(1, 0)}) {
        if (auto grid = growInInk(target, geometry, quad, part)) {
            return grid;
        }
    }
    return std::nullopt;
}

/// Dots that are off are too faint to outline, but the lit window around them is not.
std::optional<DotGrid> searchInWindow(const Target& target, const Geometry& geometry) {
    const cv::Rect2d zone = zoneOf(geometry);
    std::optional<DotGrid> grid;
    searchQuads(target.light, 1, zone.width / zone.height, [&](const Quad& quad) {
        return std::ranges::any_of(layoutsToTry(geometry, {0.85, 0.55, 1.15, 1.45}), [&](const Axes& axes) {
            grid = growGrid(target, guessFrom(quad, target.light.size(), axes, zone));
            return grid.has_value();
        });
    });
    return grid;
}

/// The light of a red or a blue pixel comes from its left or right stripe.
void allowForStripe(DotGrid& grid, Pattern pattern) {
    if (grid.harmonic == 1 && (pattern == Pattern::Red || pattern == Pattern::Blue)) {
        grid.remap(0, 1, (pattern == Pattern::Red ? -1 : 1) * grid.axes[0].pitch / 3);
    }
}

std::optional<DotGrid> growAsAnotherPattern(const Light& light, const Geometry& geometry, Pattern named,
                                            const std::vector<Quad>& quads) {
    for (const Pattern pattern : patternsFor(geometry.kind)) {
        const bool likeWhite =
            geometry.kind == DisplayKind::Tft && pattern != Pattern::White && pattern != Pattern::Checker;
        if (pattern == named || mayHideGrid(geometry, pattern) || likeWhite) {
            continue;
        }
        const Target target = targetFor(light, geometry, pattern);
        for (const Quad& quad : quads) {
            if (auto grid = growInInk(target, geometry, quad, cv::boundingRect(target.driven))) {
                return grid;
            }
        }
    }
    return std::nullopt;
}

std::string fourPlaces(double value) {
    return cv::format("%.4f", value);
}

} // namespace

bool mayHideGrid(const Geometry& geometry, Pattern pattern) {
    return pattern == Pattern::AllOff || pattern == Pattern::Black || pattern == Pattern::Ramp ||
           (pattern == Pattern::Border && geometry.kind == DisplayKind::Tft);
}

std::optional<DotGrid> searchGrid(const Light& light, const Geometry& geometry, Pattern pattern) {
    const Target target = targetFor(light, geometry, pattern);
    const cv::Rect dots = cv::boundingRect(target.driven);
    const cv::Rect2d ink = inkBounds(nominalAxes(geometry), dots);
    // Upside down, the other patterns fit as themselves, as another pattern, or a dot to one side.
    const bool lopsided =
        pattern == Pattern::Text || (pattern == Pattern::Checker && geometry.kind == DisplayKind::Tft);
    std::optional<DotGrid> grid;
    std::vector<Quad> quads;
    searchQuads(light.values, target.inkSign, ink.width / ink.height, [&](const Quad& quad) {
        quads.push_back(quad);
        grid = growInInk(target, geometry, quad, dots);
        if (lopsided) {
            // Text shares so many edges with itself upside down that both may fit.
            const auto turned = growInInk(target, geometry, {quad[2], quad[3], quad[0], quad[1]}, dots);
            grid = turned && (!grid || inkInDriven(target, *turned) > inkInDriven(target, *grid)) ? turned : grid;
        }
        if (!grid && quads.size() <= 4) {
            grid = growInShortInk(target, geometry, quad);
        }
        return grid.has_value();
    });
    if (!grid) {
        quads.resize(std::min<std::size_t>(quads.size(), 4));
        grid = growAsAnotherPattern(light, geometry, pattern, quads);
    }
    if (!grid && geometry.kind != DisplayKind::Tft) {
        grid = searchInWindow(targetFor(light, geometry, Pattern::AllOff), geometry);
    }
    if (grid) {
        allowForStripe(*grid, pattern);
    }
    return grid;
}

std::optional<DotGrid> searchGridNear(const Light& light, const Geometry& geometry, Pattern pattern,
                                      const DotGrid& rough) {
    const Target target = targetFor(light, geometry, pattern);
    DotGrid best = rough;
    if (pattern == Pattern::Text) {
        // Writing leaves a row of each line blank, and the rough grid may have it on either side.
        for (const DotGrid& turned : {rough, turnedByHalf(rough, zoneOf(geometry))}) {
            for (const auto& [upper, lower] : {std::pair(0, 0), {-1, -1}, {1, 1}, {0, 1}, {1, 0}, {0, -1}, {-1, 0}}) {
                DotGrid moved = turned;
                moved.axes[1].cellPitch += (lower - upper) * moved.axes[1].pitch;
                moved.remap(1, 1, -(lower + upper) * moved.axes[1].pitch / 2);
                best = inkInDriven(target, moved) > inkInDriven(target, best) ? moved : best;
            }
        }
    }
    const Quad dots = cornersOf(best.mapping, best.bounds());
    return growGrid(target, guessFrom(dots, light.values.size(), best.axes, best.bounds()));
}

std::optional<DotGrid> confirmGrid(const Light& light, const Geometry& geometry, Pattern pattern,
                                   const DotGrid& known) {
    // The crests of a single colour lie a stripe from the pixel's centre.
    DotGrid moved = known;
    const Pattern opposite = pattern == Pattern::Red ? Pattern::Blue : Pattern::Red;
    if (pattern == Pattern::Red || pattern == Pattern::Blue) {
        allowForStripe(moved, opposite);
    }
    std::optional<DotGrid> grid = followGrid(targetFor(light, geometry, pattern), moved);
    if (grid) {
        allowForStripe(*grid, pattern);
    }
    return grid;
}

void checkGivenScale(const DotGrid& grid, double mmPerPixel, double tolerance) {
    const double found = grid.mapping.mmPerPixelAt(grid.mapping.centre);
    // Under tilt, a scale that was measured square-on is the finer of the two axes' scales, not their mean.
    if (std::abs(mmPerPixel / std::clamp(mmPerPixel, std::min(centralScale(grid.mapping), found), found) - 1) >
        tolerance) {
        throw Refusal(phrase("the scale of %1 mm a pixel disagrees with the dots, which give %2; correct the scale or "
                             "leave it out, and check the part number",
                             fourPlaces(mmPerPixel), fourPlaces(centralScale(grid.mapping))));
    }
}

double applyScale(DotGrid& grid, const Geometry& geometry, std::optional<double> mmPerPixel) {
    if (!geometry.dotPitch) {
        grid.stretch(0, geometry.dotSize.width.millimetres() / grid.axes[0].size);
        grid.stretch(1, geometry.dotSize.height.millimetres() / grid.axes[1].size);
    }
    // A pitch is set by a photomask. The size of a dot is not as sure: it grows with etching, glare and gamma.
    constexpr double pitchDoubt = 0.002;
    constexpr double dotSizeDoubt = 0.03;
    constexpr double givenDoubt = 0.005;
    if (!mmPerPixel) {
        return geometry.dotPitch ? pitchDoubt : dotSizeDoubt;
    }
    checkGivenScale(grid, *mmPerPixel, geometry.dotPitch ? 0.03 : 0.06);
    if (geometry.dotPitch) {
        return pitchDoubt;
    }
    const double found = grid.mapping.mmPerPixelAt(grid.mapping.centre);
    grid.stretch(0, *mmPerPixel / found);
    grid.stretch(1, *mmPerPixel / found);
    return std::max(givenDoubt, std::abs(*mmPerPixel / found - 1));
}

} // namespace lotgate::vision
