#pragma once

#include "inspection/vision/close_up/dot_view.h"

namespace lotgate::vision {

/// What each dot of a close-up would show without marks. The matrices have an element for each dot.
struct DotStates {
    /// Non-zero where enough of the dot is in view to tell.
    cv::Mat1b known;
    cv::Mat1b on;
    /// The dot's level less the bare glass's.
    cv::Mat1f contrast;
};

/// `samples` are all the picture's pixels. `on` is given for a second colour, and is otherwise empty.
DotStates dotStatesOf(const DotView& view, const std::vector<ViewSample>& samples, float inkSign, const cv::Mat1b& on);

} // namespace lotgate::vision
