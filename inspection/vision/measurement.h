#pragma once

#include "inspection/vision/mapping.h"

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lotgate::vision {

/// At most this many marks are sized in a frame, and this many findings listed: the strongest.
constexpr int mostFindings = 5000;

enum class FindingKind { Spot, Line, Pinhole, DeadDot, StuckDot, MissingLine, Mura };
inline constexpr std::array allFindingKinds{FindingKind::Spot,    FindingKind::Line,     FindingKind::Pinhole,
                                            FindingKind::DeadDot, FindingKind::StuckDot, FindingKind::MissingLine,
                                            FindingKind::Mura};

/// As the command line prints it: "spot", "dead-dot".
std::string_view nameOf(FindingKind kind);

/// Against what should be showing there.
enum class Shade { Dark, Bright };

/// The true value lies within `uncertaintyMm` of `mm` 95 times in 100.
struct Estimate {
    double mm = 0;
    double uncertaintyMm = 0;
};

/// Taken at the mark's true edge: half contrast in linear light, with the blur taken out.
struct MarkSize {
    /// A point's longest extent; a line's length along its middle.
    Estimate length;
    /// A point's extent at right angles to its length; a line's width.
    Estimate width;
    /// The mean of length and width.
    Estimate diameter;
};

/// A patch's contrast against its area, as in SEMI D31.
struct MuraGrade {
    /// At its deepest, against the glass around it.
    double contrastPercent = 0;
    /// At half its depth.
    double areaMm2 = 0;
    /// The contrast over the least that an eye notices at this area.
    double grade = 0;
};

/// What else than a defect a mark may be.
enum class Suspect { None, Ghost, Reflection, Glow };

struct Finding {
    FindingKind kind = FindingKind::Spot;
    Shade shade = Shade::Dark;
    /// In the first frame, whichever frames showed it.
    Pixel centre;
    Place position;
    /// 95 %, in each axis. Unless the bezel shows zone A, it is taken to be centred on the dots, which this does not
    /// cover.
    double positionUncertaintyMm = 0;
    /// Present for spots, lines and pin holes.
    std::optional<MarkSize> size;
    /// The frames that showed it, ascending, counted from 0 in the order given.
    std::vector<int> frames;
    /// The frame that shows it best, in which it was sized.
    int bestFrame = 0;
    /// A closed polygon in the pixels of `bestFrame`.
    std::vector<Pixel> outline;
    /// Counted from 0 across all character cells. A dot and a pin hole have both, a missing line one.
    std::optional<int> column;
    std::optional<int> row;
    /// Present for mura.
    std::optional<MuraGrade> mura;
    /// Unless it is None, the finding must not fail a unit until a person has looked.
    Suspect suspect = Suspect::None;
};

enum class CaveatKind {
    /// Part of zone A is outside the frame or behind something.
    ZoneHidden,
    /// Some dots were never shown on, or never off, so dead or stuck dots and some marks could not be seen.
    StatesMissing,
    /// A mark runs out of what could be seen, and may be larger than measured.
    MarkCut,
    /// More than `mostFindings`.
    TooManyMarks,
    /// The region is not one plain, well-exposed surface.
    NotPlain,

    /// In some part of the glass, a spot that counts would not have been seen.
    Unseen,
    /// The camera, the light or the unit is no longer as the reference was taught.
    ReferenceMisfit,
    /// The module showed no test pattern, so faulty dots could not be told from its content.
    UnknownContent,
    /// Only a few dots were in view.
    CloseUp,
    /// The dots' proportions or polarity are not the part's.
    PossiblyWrongPart
};

/// A reason why the absence of a failing finding is not a pass.
struct Caveat {
    CaveatKind kind = CaveatKind::ZoneHidden;
    /// Says what was not seen and what to change.
    std::string message;
};

struct FrameView {
    FrameMapping mapping;
    /// Zone A, or a plain surface's region: top left, top right, bottom right, bottom left.
    std::array<Pixel, 4> corners;
    /// As given, or as assumed.
    double gamma = 1;
    /// The standard deviation of the blur. Absent on a plain surface with no mark large enough to show it.
    std::optional<double> blurMm;
};

struct Lesson;

struct Measurement {
    /// At the centre of the first frame, along the axis that tilt has not shortened. Sizes use the scale at their own
    /// place.
    double mmPerPixel = 0;
    /// In the order given.
    std::vector<FrameView> frames;
    /// By kind, then from the top. Marks too small to count are listed too.
    std::vector<Finding> findings;
    /// Camera estimates, not photometry: bright over dark dots, and the least over the greatest of nine points.
    std::optional<double> contrastRatio;
    std::optional<double> uniformityPercent;
    /// There were more than `mostFindings`. A caveat says so too.
    bool cutOff = false;
    std::vector<Caveat> caveats;
    /// The smallest spot that would have been found everywhere outside `unseen`. Absent for a plain surface.
    std::optional<double> smallestSpotMm;
    /// Closed polygons about the glass in which no frame would have shown that spot. A caveat says so too.
    std::vector<std::vector<Place>> unseen;
    /// The options gave a reference, and it fitted.
    bool usedReference = false;
    /// For lessonOf.
    std::shared_ptr<const Lesson> lesson;
};

} // namespace lotgate::vision
