#include "inspection/vision/locate/pattern_locator.h"

#include "inspection/vision/locate/quality.h"

namespace lotgate::vision {
namespace {

Seat seatFor(DotGrid grid, const Light& light, const Geometry& geometry, const ModuleOptions& options) {
    const double scaleDoubt = applyScale(grid, geometry, options.mmPerPixel);
    checkResolution(geometry, grid.mmPerPixel(), options.smallestSpot);
    const cv::Rect2d zone = zoneOf(geometry);
    const Window window = geometry.kind == DisplayKind::Tft ? Window{zone} : findWindow(light.values, grid, zone);
    return {light.values.size(), grid, window, scaleDoubt};
}

} // namespace

Located PatternLocator::locatedAt(const Light& light, const DotGrid& grid, bool gridSeen) const {
    checkSaturation(light, cornersOf(grid.mapping, seat_->window.bounds));
    return {light, geometry_,     pattern_,          drivenDots(geometry_, pattern_),
            grid,  seat_->window, seat_->scaleDoubt, gridSeen};
}

// Prefers the seat that the unit had, then looks everywhere, and takes the seat on trust only for a blank pattern.
Located PatternLocator::locate(const Light& light) {
    // Even if the dots filled the frame from corner to corner.
    const cv::Rect2d dots = DotGrid{{}, nominalAxes(geometry_)}.bounds();
    checkResolution(geometry_, std::hypot(dots.width, dots.height) / std::hypot(light.values.cols, light.values.rows),
                    options_.smallestSpot);
    const bool seated = seat_ && seat_->frameSize == light.values.size();
    if (seated) {
        if (const auto grid = confirmGrid(light, geometry_, pattern_, seat_->grid)) {
            return locatedAt(light, *grid, true);
        }
    }
    const bool blank = mayHideGrid(geometry_, pattern_);
    const Search search =
        blank && geometry_.kind == DisplayKind::Tft ? Search{} : searchGrid(light, geometry_, pattern_);
    if (search.grid) {
        seat_ = seatFor(*search.grid, light, geometry_, options_);
        return locatedAt(light, seat_->grid, true);
    }
    if (!seated || !blank) {
        refuseUnfound(light, geometry_, pattern_, search, options_.smallestSpot);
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
