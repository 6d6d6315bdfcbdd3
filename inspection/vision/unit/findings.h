#pragma once

#include "inspection/vision/expect/mura.h"
#include "inspection/vision/size/marks.h"

namespace lotgate::vision {

/// A finding at a place on the glass, seen in `frames` and best in `bestFrame`. The outline is in millimetres.
Finding findingAt(FindingKind kind, Shade shade, cv::Point2d centre, const std::vector<cv::Point2d>& outline,
                  std::vector<int> frames, int bestFrame, const std::vector<FrameView>& views);

Finding findingOf(const Mark& mark, std::vector<int> frames, int bestFrame, const std::vector<FrameView>& views);

/// One finding for each cloud, however many frames show it. The clouds are given frame by frame.
void addClouds(const std::vector<std::vector<Cloud>>& clouds, Measurement& measurement);

/// Adds the doubt that the scale puts on positions away from `middle`, bounds and sorts the findings, and adds the
/// caveats that follow from marks. The findings come most important first.
void finishFindings(Measurement& measurement, cv::Point2d middle, double scaleDoubt, int cutMarks);

std::array<Pixel, 4> pixelsOf(const std::vector<cv::Point2f>& corners);

} // namespace lotgate::vision
