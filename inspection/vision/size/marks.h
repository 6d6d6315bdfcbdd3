#pragma once

#include "inspection/vision/measurement.h"
#include "inspection/vision/size/subject.h"

namespace lotgate::vision {

/// A spot or a line as one frame shows it. Places are in millimetres.
struct Mark {
    FindingKind kind = FindingKind::Spot;
    Shade shade = Shade::Dark;
    cv::Point2d centre;
    std::vector<cv::Point2d> outline;
    /// A line's middle; a spot's centre.
    std::vector<cv::Point2d> middle;
    MarkSize size;
    /// The light that it adds or takes away.
    double depth = 0;
    /// Its greatest excess as it shows through the blur, and that as a share of a mark of full contrast.
    double peak = 0;
    double contrast = 0;
    /// The most that the dots about it repeat.
    double ghost = 0;
    /// The most that a reflection or a glow adds to the glass about it.
    double glare = 0;
    /// The mean step in the expected light that it lies on.
    double edge = 0;
    /// It lies mostly on glass that is in its bright state.
    bool onLitGlass = false;
    /// The same as `peak`, over only such glass and not the gaps in it. 0 if there is none.
    double peakOnLitGlass = 0;
    /// As Blob::strength.
    double strength = 0;
    bool cut = false;
    /// All of its length lies where the bezel may shade the glass.
    bool alongBezel = false;
};

struct Marks {
    std::vector<Mark> marks;
    bool cutOff = false;
    /// In pixels: the scene's own, or else what its larger spots show.
    std::optional<double> blur;
};

/// Finds and sizes whatever differs from the scene's expectation.
Marks findMarks(const Scene& scene, const Significance& significance);

} // namespace lotgate::vision
