#include "inspection/vision/unit/suspects.h"

#include "inspection/vision/thresholds.h"

#include <algorithm>

namespace lotgate::vision {

Suspect suspectOf(const std::vector<Sighting>& sightings) {
    const auto all = [&](const auto& holds) { return std::ranges::all_of(sightings, holds, &Sighting::mark); };
    if (all([](const Mark* mark) {
            return mark->peak <= std::max(thresholds.ghostSpread * mark->ghost, thresholds.strongestGhost * mark->edge);
        })) {
        return Suspect::Ghost;
    }
    if (all([](const Mark* mark) {
            return mark->contrast < thresholds.strongestGlow &&
                   (mark->cut || mark->size.width.mm * mark->size.length.mm > thresholds.smallestGlowMm2);
        })) {
        return Suspect::Glow;
    }
    // A leak in the glass adds little where the glass is lit already. A reflection adds the same to any pattern.
    const double peak = std::ranges::max(sightings, {}, [](const Sighting& one) { return one.mark->peak; }).mark->peak;
    const bool bright = all([](const Mark* mark) { return mark->shade == Shade::Bright; });
    const bool onTopOfLight =
        !all([&](const Mark* mark) { return !mark->onLitGlass || mark->peak < thresholds.reflectionShare * peak; });
    return bright && onTopOfLight ? Suspect::Reflection : Suspect::None;
}

bool isDisproved(const std::vector<Sighting>& sightings, const std::vector<FrameAnalysis>& frames) {
    const Mark& mark = *sightings.front().mark;
    const auto disproves = [&](const ChannelAnalysis& channel) {
        return std::ranges::count(sightings, &channel, &Sighting::channel) == 0 &&
               channel.sight.of(mark.shade).at(mark.centre) * mark.contrast > thresholds.witnessMargin;
    };
    return std::ranges::any_of(
        frames, [&](const FrameAnalysis& frame) { return std::ranges::any_of(frame.channels, disproves); });
}

} // namespace lotgate::vision
