#pragma once

#include "inspection/vision/size/marks.h"

namespace lotgate::vision {

struct SizedLine {
    /// Uncertainties do not yet include that of the scale.
    Mark mark;
    /// The cells of each spot that an otherwise even line runs into. They are not part of its width.
    std::vector<std::vector<cv::Point>> lumps;
};

/// Sizes the subject as a line, whether or not it turns out slender enough to be one.
SizedLine sizeLine(const Subject& subject, BlurBelief blur);

} // namespace lotgate::vision
