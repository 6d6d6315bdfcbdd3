#include "inspection/vision/thresholds.h"

#include <array>
#include <charconv>
#include <string_view>

namespace lotgate::vision {
namespace {

struct NamedThreshold {
    std::string_view name;
    double value = 0;
};

constexpr auto namedThresholds = std::to_array<NamedThreshold>({
    {"certain-score", thresholds.certainScore},
    {"faint-score", thresholds.faintScore},
    {"faintest-contrast", thresholds.faintestContrast},
    {"faintest-on-module", thresholds.faintestOnModule},
    {"faintest-on-dark-glass", thresholds.faintestOnDarkGlass},
    {"faintest-in-glass-channel", thresholds.faintestInGlassChannel},
    {"faintest-straight-line", thresholds.faintestStraightLine},
    {"sight-contrast", thresholds.sightContrast},
    {"sight-margin", thresholds.sightMargin},
    {"clipping-per-mm", thresholds.clippingPerMm},
    {"glass-channel-lead", thresholds.glassChannelLead},
    {"strongest-ghost", thresholds.strongestGhost},
    {"ghost-left", thresholds.ghostLeft},
    {"ghost-spread", thresholds.ghostSpread},
    {"shortest-rim-mm", thresholds.shortestRimMm},
    {"rim-edge-share", thresholds.rimEdgeShare},
    {"witness-margin", thresholds.witnessMargin},
    {"reflection-edge-doubt", thresholds.reflectionEdgeDoubt},
    {"strongest-reflection-edge", thresholds.strongestReflectionEdge},
    {"reflection-share", thresholds.reflectionShare},
    {"glare-clipped-share", thresholds.glareClippedShare},
    {"beside-glare-share", thresholds.besideGlareShare},
    {"glare-reach-mm", thresholds.glareReachMm},
    {"strongest-glow", thresholds.strongestGlow},
    {"smallest-glow-mm2", thresholds.smallestGlowMm2},
    {"bezel-shadow-mm", thresholds.bezelShadowMm},
    {"shortest-shadow-mm", thresholds.shortestShadowMm},
    {"largest-glow-mark-mm2", thresholds.largestGlowMarkMm2},
    {"widest-glow-mark-mm", thresholds.widestGlowMarkMm},
    {"faulty-dot-share", thresholds.faultyDotShare},
    {"faintest-missing-line", thresholds.faintestMissingLine},
    {"faintest-mura-on-tft", thresholds.faintestMuraOnTft},
    {"faintest-mura-on-dots", thresholds.faintestMuraOnDots},
    {"faintest-mura-in-margin", thresholds.faintestMuraInMargin},
    {"smallest-mura-mm2", thresholds.smallestMuraMm2},
    {"taught-spreads", thresholds.taughtSpreads},
    {"taught-feature-share", thresholds.taughtFeatureShare},
    {"fixed-mark-growth", thresholds.fixedMarkGrowth},
    {"opaque-dust", thresholds.opaqueDust},
    {"most-scale-change", thresholds.mostScaleChange},
    {"most-seat-change-mm", thresholds.mostSeatChangeMm},
    {"most-seat-turn-degrees", thresholds.mostSeatTurnDegrees},
    {"most-unlike-light-mm2", thresholds.mostUnlikeLightMm2},
    {"fewest-pixels-to-trust", thresholds.fewestPixelsToTrust},
    {"least-contrast-to-trust", thresholds.leastContrastToTrust},
    {"edge-glow-mm", thresholds.edgeGlowMm},
    {"trusted-agreement", thresholds.trustedAgreement},
    {"most-hidden-in-close-up", thresholds.mostHiddenInCloseUp},
    {"most-marks-in-close-up", thresholds.mostMarksInCloseUp},
    {"most-out-of-frame", thresholds.mostOutOfFrame},
    {"most-covered", thresholds.mostCovered},
    {"widest-covered-mm", thresholds.widestCoveredMm},
    {"doubtful-flicker", thresholds.doubtfulFlicker},
    {"sure-flicker", thresholds.sureFlicker},
    {"least-like-share", thresholds.leastLikeShare},
    {"noticeable-colour-shift", thresholds.noticeableColourShift},
    {"most-colour-grade", thresholds.mostColourGrade},
    {"most-proportion-error", thresholds.mostProportionError},
});
static_assert(namedThresholds.size() * sizeof(double) == sizeof(Thresholds), "name every threshold here");

} // namespace

std::string thresholdsText() {
    std::string text;
    for (const auto& [name, value] : namedThresholds) {
        // Unlike printf, this does not depend on the locale.
        std::array<char, 32> digits{};
        const char* const end = std::to_chars(digits.begin(), digits.end(), value).ptr;
        text.append(name).append("=").append(digits.cbegin(), end).append("\n");
    }
    return text;
}

} // namespace lotgate::vision
