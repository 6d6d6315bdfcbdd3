#pragma once

#include "inspection/vision/unit/frame_analysis.h"

namespace lotgate::vision {

/// A mark as one channel of one frame shows it.
struct Sighting {
    const Mark* mark = nullptr;
    int frame = 0;
    const ChannelAnalysis* channel = nullptr;
    /// The dot that it lies in, if it is in the direction of the bare glass as a pin hole is.
    std::optional<cv::Point> holeIn;
    bool inDrivenDot = false;
    /// How far that dot differs from the bare glass.
    double dotContrast = 0;
    /// The frame's lit glass passes all the light that it can, which in a TFT's grey or single colour it does not.
    bool fullyLit = false;
};

/// What else than a defect could give all the sightings of one mark, of which the first is the strongest.
Suspect suspectOf(const std::vector<Sighting>& sightings);

/// Whether the mark is no stronger than a ghost, or dark on dark glass, and another frame or colour would plainly have
/// shown it and does not. A defect in the glass stays put when the pattern changes, and a ghost does not.
bool isDisproved(const std::vector<Sighting>& sightings, const std::vector<FrameAnalysis>& frames);

/// Whether it is a line that is weaker than the ghost beside it, or that runs along the bezel and is no stronger than
/// the streaks of a prism film.
bool isFaintStreak(const std::vector<Sighting>& sightings);

/// Whether some of the glass about a place is clipped in some frame. Dots look dead there, and its rim like a mark.
bool liesInGlare(Place place, const std::vector<FrameAnalysis>& frames);

} // namespace lotgate::vision
