#pragma once

#include "inspection/vision/teach/taught.h"
#include "inspection/vision/unit/merge.h"
#include "inspection/vision/unit/unseen.h"

/// A unit's frames against what the station was taught.
namespace lotgate::vision {

/// Puts what the unit could teach into the measurement, and gives what was taught if that fits the unit. If it does
/// not, a caveat says why.
const Taught* noteLesson(const std::vector<FrameAnalysis>& frames, const std::vector<MergedMark>& marks,
                         const std::optional<Reference>& reference, Measurement& measurement);

/// Takes out the marks that every good unit has, and gives the places where they hide the glass.
std::vector<BlindSpot> dropFixedMarks(const Taught& taught, std::vector<MergedMark>& marks,
                                      const Measurement& measurement);

/// Each frame's mura: against the good units where they showed its pattern, and else against its own trend.
std::vector<std::vector<Cloud>> cloudsOf(const std::vector<FrameAnalysis>& frames, const Taught* taught);

} // namespace lotgate::vision
