#include "inspection/vision/locate/pattern_locator.h"

#include "inspection/vision/locate/proportions.h"
#include "inspection/vision/locate/quads.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/locate/unfound.h"

namespace lotgate::vision {

void PatternLocator::takeSeat(const Light& light, DotGrid grid) {
    const cv::Rect2d zone = zoneOf(geometry_);
    if (!runsLike(grid, seat_ ? std::optional(seat_->grid) : std::nullopt)) {
        grid = turnedByHalf(grid, zone);
    }
    const double scaleDoubt = applyScale(grid, geometry_, options_.mmPerPixel);
    checkProportions(grid, geometry_);
    checkResolution(geometry_, grid.mmPerPixel(), options_.smallestSpot);
    Turn turn = seat_ ? seat_->turn : Turn{};
    if (isAlternatingLines(geometry_, pattern_)) {
        alignAlternatingLines(light, geometry_, pattern_, grid, turn);
    } else {
        turn = turnShown(light, geometry_, pattern_, grid, turn);
    }
    const Window window = geometry_.kind == DisplayKind::Tft ? Window{zone} : findWindow(light, grid, zone);
    const cv::Size frame = light.values.size();
    seat_ = {frame, grid, window, scaleDoubt, proportionCaveats(proportionError(grid, frame)), turn};
}

std::optional<DotGrid> PatternLocator::confirmSeat(const Light& light) {
    const Turn turn = turnShown(light, geometry_, pattern_, seat_->grid, seat_->turn);
    const auto turned = [&](const DotGrid& grid) {
        return turn.upsideDown ? turnedByHalf(grid, zoneOf(geometry_)) : grid;
    };
    const std::optional<DotGrid> grid = confirmGrid(light, geometry_, pattern_, turned(seat_->grid));
    if (grid || mayHideGrid(geometry_, pattern_)) {
        seat_->turn = turn;
    }
    return grid ? std::optional(turned(*grid)) : std::nullopt;
}

std::optional<DotGrid> PatternLocator::search(const Light& light, bool mayBeHidden) const {
    const bool tft = geometry_.kind == DisplayKind::Tft;
    const auto searchQuickly = [&] {
        return tft && mayHideGrid(geometry_, pattern_) ? std::nullopt : searchGrid(light, geometry_, pattern_);
    };
    // Characters make too ragged a patch for the quick search to tell which way up they are.
    const bool ragged = pattern_ == Pattern::Text && geometry_.kind == DisplayKind::Character;
    std::optional<DotGrid> grid = ragged ? std::nullopt : searchQuickly();
    if (grid || mayBeHidden) {
        return grid;
    }
    // The slower survey copes with clutter, and otherwise tells what is wrong.
    const std::optional<Survey> survey = surveyModule(light, geometry_);
    if (survey && survey->showing == Showing::Dots && !tft) {
        grid = searchGridNear(light, geometry_, pattern_, survey->grid);
    }
    if (!grid && ragged) {
        grid = searchQuickly();
    }
    if (!grid) {
        refuseUnfound(light, geometry_, pattern_, survey, options_.smallestSpot);
    }
    return grid;
}

Located PatternLocator::locatedAt(const Light& light, const DotGrid& grid, bool gridSeen) const {
    checkSaturation(light, cornersOf(grid.mapping, seat_->window.bounds));
    const bool upsideDown = seat_->turn.upsideDown;
    const cv::Mat1b driven = turnedIf(upsideDown, drivenDots(geometry_, pattern_));
    return {light,         geometry_,         pattern_, driven,         grid,
            seat_->window, seat_->scaleDoubt, gridSeen, seat_->caveats, upsideDown};
}

// Prefers the seat that the unit had, then looks everywhere, and takes the seat on trust only for a blank pattern.
Located PatternLocator::locate(const Light& light) {
    const bool seated = seat_ && seat_->frameSize == light.values.size();
    if (seated) {
        if (const auto grid = confirmSeat(light)) {
            return locatedAt(light, *grid, true);
        }
    }
    if (const std::optional<DotGrid> grid = search(light, seated && mayHideGrid(geometry_, pattern_))) {
        takeSeat(light, *grid);
        return locatedAt(light, seat_->grid, true);
    }
    // The dots may be missing because focus was lost, which the edge of a lit window still shows. The bezel stands
    // above the glass, so only a gross blur is blamed.
    if (inkSign(geometry_) < 0) {
        const double blurMm =
            blurAround(light.values, cornersOf(seat_->grid.mapping, seat_->window.bounds)) * seat_->grid.mmPerPixel();
        if (blurMm > 0.8 * options_.smallestSpot.millimetres()) {
            checkBlur(blurMm, options_.smallestSpot);
        }
    }
    return locatedAt(light, seat_->grid, false);
}

} // namespace lotgate::vision
