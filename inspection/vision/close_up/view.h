#pragma once

#include "inspection/vision/close_up/dot_view.h"
#include "inspection/vision/expect/expectation.h"

#include <optional>

namespace lotgate::vision {

/// The dots of a close-up, found. A microscope has far more pixels than sizing needs, so they are averaged.
struct CloseUpView {
    /// The side of the square of the picture's pixels that makes one of the view's.
    int reduction = 1;
    /// In the view's pixels. Only the grid applies to a TFT.
    DotView dots;
    /// As agreementOf.
    double agreement = 0;
    /// The 95 % uncertainty of the scale, as a share.
    double scaleDoubt = 0;
};

/// CloseUpView::reduction for a picture of this size and scale.
int viewReduction(cv::Size size, double mmPerPixel);

/// Nothing if the picture shows no dots that could be this part's. The grid is in nominal millimetres.
std::optional<CloseUpView> findCloseUpView(const Light& light, const Geometry& geometry);

/// Takes the whole of a picture in the view's pixels as glass to inspect. It refers to its arguments.
class CloseUpLocator final : public Locator {
public:
    CloseUpLocator(const Geometry& geometry, const CloseUpView& view) : geometry_(geometry), view_(view) {}

    Located locate(const Light& light) override;

private:
    const Geometry& geometry_;
    const CloseUpView& view_;
};

/// Takes each dot to be meant as it is shown, so it finds no faulty dots. It refers to the view.
class CloseUpExpectation final : public Expectation {
public:
    explicit CloseUpExpectation(const CloseUpView& view) : view_(view) {}

    Reading read(const Located& frame, Scene& scene) override;
    bool readGlassChannel(const Located& frame, const Reading& reading, Scene& scene) override;

    /// The share of the picture that `read` found unlike the glass, and did not inspect.
    double hiddenShare() const { return hiddenShare_; }

private:
    const CloseUpView& view_;
    double hiddenShare_ = 0;
};

} // namespace lotgate::vision
