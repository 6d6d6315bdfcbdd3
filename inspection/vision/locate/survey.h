#pragma once

#include "inspection/vision/locate/dot_grid.h"
#include "inspection/vision/locate/panes.h"

namespace lotgate::vision {

/// A grid that this share of the dots' edges agree with is right all over the writing.
constexpr double sureAgreement = 0.9;

enum class Showing {
    /// The grid is fitted to them.
    Dots,
    /// The window is lit and plain.
    Nothing,
    /// There is something in the window, but the part's dots cannot be made out in it.
    Unreadable
};

/// A module as found without knowing what it shows.
struct Survey {
    Showing showing = Showing::Nothing;
    /// The edge of the window.
    Quad pane;
    /// Without dots it is the part's nominal grid, with the window's width taken for zone A's.
    /// Its mapping is centred on the module.
    DotGrid grid;
    Polarity polarity = Polarity::Positive;
    /// An element for each dot: non-zero where it is seen on.
    cv::Mat1b on;
    /// As in LooseFit.
    double agreeing = 0;
};

/// Looks for a module of this part anywhere in a cluttered frame, at any angle and of either polarity.
std::optional<Survey> surveyModule(const Light& light, const Geometry& geometry);

/// Throws Refusal if so much of the window is clipped that leaving out one colour does not help.
void checkExposure(const Light& light, const Quad& pane);

} // namespace lotgate::vision
