#include "inspection/vision/locate/content_locator.h"

#include "inspection/core/phrase.h"
#include "inspection/vision/locate/locate.h"
#include "inspection/vision/locate/proportions.h"
#include "inspection/vision/locate/turn.h"
#include "inspection/vision/locate/unfound.h"
#include "inspection/vision/numeric/sampling.h"

namespace lotgate::vision {
namespace {

/// Bezels of one part differ in their opening, and glow widens it.
constexpr double windowScaleDoubt = 0.08;
/// Writing may cover only a corner of the panel.
constexpr double writingScaleDoubt = 0.01;
/// A hand-held camera sees the bezel's side, and its shadow.
constexpr double bezelShadowMm = 0.3;

/// The largest upright rectangle of the glass that lies in the pane and clear of its edge.
cv::Rect2d glassIn(const Quad& pane, const DotGrid& grid) {
    std::vector<double> across;
    std::vector<double> down;
    for (const cv::Point2d corner : pane) {
        across.push_back(placeOf(grid.mapping, corner).x);
        down.push_back(placeOf(grid.mapping, corner).y);
    }
    std::ranges::sort(across);
    std::ranges::sort(down);
    const double margin = bezelShadowMm + 2 * grid.mmPerPixel();
    return {cv::Point2d(across[1] + margin, down[1] + margin), cv::Point2d(across[2] - margin, down[2] - margin)};
}

Window windowOf(Located& frame, const Survey& survey) {
    const cv::Rect2d zone = zoneOf(frame.geometry);
    if (frame.geometry.kind == DisplayKind::Tft) {
        return {zone};
    }
    if (!frame.gridSeen) {
        return {glassIn(survey.pane, frame.grid) & zone, {1, 1, 1, 1}};
    }
    Window window = findWindow(frame.light, frame.grid, zone);
    window.bounds &= glassIn(survey.pane, frame.grid) | frame.grid.bounds();
    return window;
}

} // namespace

/// Puts the grid in true millimetres, and returns the doubt of its scale.
double ContentLocator::scale(Located& frame) const {
    if (!frame.gridSeen) {
        if (options_.mmPerPixel) {
            checkGivenScale(frame.grid, *options_.mmPerPixel, 2 * windowScaleDoubt);
        }
        return windowScaleDoubt;
    }
    const double doubt = std::max(applyScale(frame.grid, geometry_, std::nullopt), writingScaleDoubt);
    const double error = proportionError(frame.grid, frame.light.values.size());
    frame.caveats = proportionCaveats(error);
    allowForTallDots(frame.grid, frame.light.values.size());
    if (options_.mmPerPixel) {
        checkGivenScale(frame.grid, *options_.mmPerPixel, 0.03 + doubt);
    }
    return frame.caveats.empty() ? doubt : std::max(doubt, std::abs(error));
}

Located ContentLocator::locate(const Light& light) {
    const std::optional<Survey> found = surveyModule(light, geometry_);
    if (!found) {
        refuseNoModule(light, geometry_, std::nullopt, options_.smallestSpot);
    }
    survey_ = *found;
    checkExposure(light, survey_.pane);

    Located frame{light, geometry_, std::nullopt, survey_.on, survey_.grid};
    frame.geometry.polarity = survey_.polarity;
    frame.gridSeen = survey_.showing == Showing::Dots;
    if (readsUpsideDown(geometry_, survey_.on)) {
        frame.grid = turnedByHalf(survey_.grid, zoneOf(geometry_));
        frame.driven = turnedIf(true, survey_.on);
    }
    frame.scaleDoubt = scale(frame);
    frame.window = windowOf(frame, survey_);
    if (survey_.polarity != geometry_.polarity) {
        frame.caveats = {{CaveatKind::PossiblyWrongPart, phrase("possibly the wrong part: %L1; check the part number",
                                                                polarityText(survey_.polarity))}};
    }
    return frame;
}

} // namespace lotgate::vision
