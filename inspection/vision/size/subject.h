#pragma once

#include "inspection/vision/detect/blobs.h"

namespace lotgate::vision {

/// What is believed of the blur's standard deviation, in pixels, before a mark is fitted.
struct BlurBelief {
    double pixels = 1.2;
    /// Its own standard deviation, as a share.
    double spread = 0.5;
};

/// One blob and the pixels about it, as the fits need them. It refers to its arguments.
class Subject {
public:
    Subject(const Scene& scene, const Significance& significance, const Detection& detection, int index);

    const Scene& scene() const { return *scene_; }
    const Significance& significance() const { return *significance_; }
    const Blob& blob() const { return *blob_; }

    /// The mean expected light under the blob.
    double level() const { return level_; }

    /// Light less expected light, positive in the mark's own direction.
    double depthAt(cv::Point2d pixel) const;
    double depthOfCell(cv::Point cell) const;

    /// How strongly an even mark shows here, about 1 on average. Dirt takes away a share of the light that there
    /// is, a leak makes up a share of what is missing, and on a TFT it shines through the stripes.
    double carrierAt(cv::Point2d pixel) const;

    /// In proportion to one over the variance. 0 outside the scene, where it is not visible, and on other marks.
    double weightAt(cv::Point pixel) const;

    /// The greatest depth that the mark could have: no more light can go than there is.
    double deepestPossible() const;

    /// Whether the blob reaches the end of what is visible.
    bool isCut() const;

    /// Whether the camera clipped the mark, so that its half-contrast edge is not known.
    bool isClipped() const;

private:
    const Scene* scene_;
    const Significance* significance_;
    const Detection* detection_;
    const Blob* blob_;
    int owner_;
    double level_ = 0;
};

} // namespace lotgate::vision
