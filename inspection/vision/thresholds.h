#pragma once

#include <string>

namespace lotgate::vision {

/// The thresholds that decide whether something is reported, doubted or counted as seen. The limits that a mark is
/// then judged by are the part's. Shares are of 1, and scores are in standard deviations.
struct Thresholds {
    /// A mark must reach the first score somewhere, and is followed down to the second.
    double certainScore = 6.5;
    double faintScore = 3;
    /// However clean the frame, a mark must differ by this share of the level on a plain surface, and by the second
    /// share of the bright level on a module, whose sound dots differ among themselves.
    double faintestContrast = 0.02;
    double faintestOnModule = 0.035;
    /// On glass too dark for that, a dark mark must take away this share of the light that there is.
    double faintestOnDarkGlass = 0.2;
    /// Cameras save colour more coarsely than brightness, which leaves fringes in a single colour.
    double faintestInGlassChannel = 0.10;

    /// A line must have this contrast if it runs with the dots, as the ribs of a prism film do.
    double faintestStraightLine = 0.12;

    /// Glass counts as seen where a spot of this contrast would exceed the certain score by this margin.
    double sightContrast = 0.8;
    double sightMargin = 1;
    /// A clipped colour is taken to lie this much further beyond its limit for each millimetre from unclipped glass.
    double clippingPerMm = 0.15;
    /// A colour is searched for dark marks on its own where the bare glass is this many times as bright in it.
    double glassChannelLead = 2.5;

    /// No ghost is more than this share of the dots' contrast. A mark under it that hugs a dot's edge may be one.
    double strongestGhost = 0.45;
    /// What is left of a ghost once its repeats are taken away may reach this share of it, and is not reported.
    double ghostLeft = 0.85;
    /// A mark may be ghost up to this many times what the dots about it repeat.
    double ghostSpread = 1.5;
    /// A narrow mark of this length may be a dot's own rim, if it lies on steps of this share of its depth.
    double shortestRimMm = 0.3;
    double rimEdgeShare = 0.6;
    /// A frame disproves a ghost if it would have shown it this many times over, and does not.
    double witnessMargin = 1;
    /// Beside the edge of a reflection, the expected light is unsure by this share of it, up to the second share of the
    /// bright level.
    double reflectionEdgeDoubt = 0.2;
    double strongestReflectionEdge = 0.1;
    /// A bright mark may be a reflection if it adds this share of its light even where the glass is fully lit.
    double reflectionShare = 0.75;
    /// Within this reach of glare, a mark may be part of it if it is under the first share of the glare's light, or
    /// if the second share of the glass there is clipped.
    double glareReachMm = 2.5;
    double besideGlareShare = 0.8;
    double glareClippedShare = 0.03;
    /// A mark may be glow if it is under this contrast, and larger than this or at the bezel. A bright one that is both
    /// may be glow at any contrast.
    double strongestGlow = 0.3;
    double smallestGlowMm2 = 0.4;
    /// So may a line of the second length that stays within the first of the bezel.
    double bezelShadowMm = 0.5;
    double shortestShadowMm = 1;
    /// Beyond this area and this width it is graded as mura.
    double largestGlowMarkMm2 = 2;
    double widestGlowMarkMm = 0.3;
    /// A dot that has moved this share of the way to the other state is faulty.
    double faultyDotShare = 0.35;
    /// Of the bright level. A TFT's dead line of blue stripes takes some 7 % from white.
    double faintestMissingLine = 0.05;

    /// Of the bright level. Untaught, the margin is judged more loosely, because edge lighting shows there.
    double faintestMuraOnTft = 0.03;
    double faintestMuraOnDots = 0.035;
    double faintestMuraInMargin = 0.10;
    double smallestMuraMm2 = 0.8;

    /// Taught, mura must also exceed this many times the most that good units differed, or else this share of the
    /// glow and reflection that they have there.
    double taughtSpreads = 1.25;
    double taughtFeatureShare = 0.4;
    /// By this share a mark may be longer or deeper than the dust that was taught at its place.
    double fixedMarkGrowth = 0.15;
    /// Dust on the lens that takes more of the light than this hides what lies behind it.
    double opaqueDust = 0.5;
    /// Beyond any of these the reference no longer fits.
    double mostScaleChange = 0.03;
    double mostSeatChangeMm = 3;
    double mostSeatTurnDegrees = 6;
    double mostUnlikeLightMm2 = 60;

    /// Under unknown content, a mark can fail a unit only if it is this many pixels wide, takes this share of the light
    /// and lies this far from the edge. Sharpening, shadows, smears and glow give lesser ones.
    double fewestPixelsToTrust = 5;
    double leastContrastToTrust = 0.5;
    double edgeGlowMm = 0.5;
    /// Every mark of a close-up is in doubt if it agrees less with the part's dots, or has a larger share hidden, or
    /// more marks that count, than these.
    double trustedAgreement = 0.8;
    double mostHiddenInCloseUp = 0.5;
    double mostMarksInCloseUp = 8;

    /// Of zone A. A real bezel overlaps the datasheet's view area a little, and hides that from the customer too.
    double mostOutOfFrame = 0.0005;
    double mostCovered = 0.2;
    /// More than this on one side is no bezel, but a shadow or something in the way.
    double widestCoveredMm = 1.3;

    /// Of the brightness of some part of the glass. From the first a person is asked, and from the second it is a
    /// finding.
    double doubtfulFlicker = 0.04;
    double sureFlicker = 0.09;
    /// Of the reference's contrast and brightness. A unit under it goes to review.
    double leastLikeShare = 0.75;
    /// In CIE 1976 u'v': the least difference of colour that shows side by side, which is a grade of 1.
    double noticeableColourShift = 0.004;
    /// A unit whose colour is of a higher grade goes to review, unless its part gives a limit.
    double mostColourGrade = 3;
    /// The share by which the dots' proportions may differ from the part's before it is called a possible wrong part.
    double mostProportionError = 0.05;
};

inline constexpr Thresholds thresholds;

/// A line of "name=value" for each threshold. A unit's record keeps the digest of this text.
std::string thresholdsText();

} // namespace lotgate::vision
