#include "inspection/vision/unit/suspects.h"

#include "inspection/vision/thresholds.h"

#include <algorithm>

namespace lotgate::vision {

namespace {

bool mayBeGhost(const Mark* mark) {
    return mark->peak <= std::max(thresholds.ghostSpread * mark->ghost, thresholds.strongestGhost * mark->edge);
}

/// A ghost pulls the fitted grid a little off the dots, most of all at the panel's corners.
bool mayBeRimOfDot(const Mark* mark) {
    return mark->edge > thresholds.rimEdgeShare * mark->peak &&
           mark->size.length.mm > std::max(thresholds.shortestRimMm, 1.5 * mark->size.width.mm);
}

/// Where an LED's light enters at the bezel, it can be brighter than a lit dot.
bool mayBeGlow(const Mark* mark) {
    const bool large = mark->size.width.mm * mark->size.length.mm > thresholds.smallestGlowMm2;
    return mark->contrast < thresholds.strongestGlow ? mark->cut || large
                                                     : mark->cut && large && mark->shade == Shade::Bright;
}

/// The bezel stands above the glass, and the backlight ends under it.
bool mayBeShadowOfBezel(const Mark* mark) {
    return mark->alongBezel && mark->size.length.mm > std::max(thresholds.shortestShadowMm, 3 * mark->size.width.mm);
}

} // namespace

Suspect suspectOf(const std::vector<Sighting>& sightings) {
    const auto all = [&](const auto& holds) { return std::ranges::all_of(sightings, holds, &Sighting::mark); };
    if (all([](const Mark* mark) { return mayBeGhost(mark) || mayBeRimOfDot(mark); })) {
        return Suspect::Ghost;
    }
    if (all([](const Mark* mark) { return mayBeGlow(mark) || mayBeShadowOfBezel(mark); })) {
        return Suspect::Glow;
    }
    // The expected light follows a reflection only roughly, and overshoots beside it.
    if (all([](const Mark* mark) { return mark->peak < thresholds.besideGlareShare * mark->glare; })) {
        return Suspect::Reflection;
    }
    // A leak in the glass adds little where the glass is lit already. A reflection adds the same to any pattern.
    const double peak = std::ranges::max(sightings, {}, [](const Sighting& one) { return one.mark->peak; }).mark->peak;
    const bool bright = all([](const Mark* mark) { return mark->shade == Shade::Bright; });
    const bool onTopOfLight = std::ranges::any_of(sightings, [&](const Sighting& one) {
        return one.fullyLit && one.mark->peakOnLitGlass >= thresholds.reflectionShare * peak;
    });
    return bright && onTopOfLight ? Suspect::Reflection : Suspect::None;
}

bool isDisproved(const std::vector<Sighting>& sightings, const std::vector<FrameAnalysis>& frames) {
    // Any other mark may be a fault of the dot itself, which no frame shows with the dot in its other state.
    const auto isDarkOnDark = [](const Mark* mark) { return mark->shade == Shade::Dark && !mark->onLitGlass; };
    if (!std::ranges::all_of(sightings, mayBeGhost, &Sighting::mark) &&
        !std::ranges::all_of(sightings, isDarkOnDark, &Sighting::mark)) {
        return false;
    }
    const Mark& mark = *sightings.front().mark;
    const auto disproves = [&](const ChannelAnalysis& channel) {
        return std::ranges::count(sightings, &channel, &Sighting::channel) == 0 &&
               channel.sight.of(mark.shade).at(mark.centre) * mark.contrast > thresholds.witnessMargin;
    };
    return std::ranges::any_of(
        frames, [&](const FrameAnalysis& frame) { return std::ranges::any_of(frame.channels, disproves); });
}

bool isFaintStreak(const std::vector<Sighting>& sightings) {
    const auto isFaint = [](const Mark* mark) {
        return (mayBeShadowOfBezel(mark) && mark->contrast < thresholds.faintestStraightLine) ||
               (mark->kind == FindingKind::Line && mark->peak < mark->ghost);
    };
    return std::ranges::all_of(sightings, isFaint, &Sighting::mark);
}

bool liesInGlare(Place place, const std::vector<FrameAnalysis>& frames) {
    return std::ranges::any_of(frames, [&](const FrameAnalysis& frame) {
        const Sight& sight = frame.channels.front().sight;
        const cv::Point2d reach = cv::Point2d(1, 1) * thresholds.glareReachMm;
        const cv::Point2d centre(place.x, place.y);
        const cv::Rect near(sight.dark.cellOf(centre - reach), sight.dark.cellOf(centre + reach));
        const cv::Rect inside = near & cv::Rect({}, sight.clipped.size());
        return !inside.empty() && cv::countNonZero(sight.clipped(inside)) > thresholds.glareClippedShare * near.area();
    });
}

} // namespace lotgate::vision
