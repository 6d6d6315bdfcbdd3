#pragma once

#include "inspection/vision/files/light.h"
#include "inspection/vision/unit/frame_analysis.h"

namespace lotgate::vision {

/// One picture cannot show that a mark goes when its dot is off. So a pin hole stays one only if it is brighter than
/// its dot, or has the bare glass's colour. `light` is the picture in which the findings' pixels are.
void sortPinholes(const Light& light, Measurement& measurement);

/// Makes a suspect of each mark that may be a dot, or the edge of something that is no defect.
void doubtDotsAndBezel(const FrameAnalysis& analysis, Measurement& measurement);

/// Whether there are so many marks that the picture must show something else than glass, such as a caption.
bool isCrowded(const Measurement& measurement);

} // namespace lotgate::vision
