#pragma once

#include "inspection/vision/size/subject.h"

namespace lotgate::vision {

/// The middle of a slender blob, run on past both its ends, and the picture straightened along it.
struct LinePath {
    /// In pixels, about `spacing` apart.
    std::vector<cv::Point2d> nodes;
    double spacing = 1;
    /// The nodes that lie on the blob.
    cv::Range onBlob;
    /// A row for each node, from `reach` pixels on one side to as many on the other, `step` apart.
    cv::Mat1f depths;
    double reach = 1;
    double step = 1;

    cv::Point2d normalAt(int node) const;
    /// Between nodes.
    cv::Point2d at(double node) const;
};

LinePath followLine(const Subject& subject, BlurBelief blur);

} // namespace lotgate::vision
