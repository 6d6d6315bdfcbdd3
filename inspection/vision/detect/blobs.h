#pragma once

#include "inspection/vision/detect/significance.h"

#include <vector>

namespace lotgate::vision {

/// Connected cells that are all too dark, or all too bright.
struct Blob {
    std::vector<cv::Point> cells;
    cv::Rect box;
    /// -1 for dark, +1 for bright.
    float sign = 1;
    float peakScore = 0;
    /// The sum of the squared scores.
    double strength = 0;
    /// The cells along the longest way through it, and that way's length in cells.
    std::vector<cv::Point> spine;
    double length = 1;

    double meanWidth() const { return static_cast<double>(cells.size()) / length; }
    double slenderness() const { return length / meanWidth(); }
};

struct Detection {
    /// Strongest first, and at most `mostFindings`.
    std::vector<Blob> blobs;
    /// By cell: one more than the index of its blob, or 0.
    cv::Mat1i owners;
    bool cutOff = false;
};

Detection detectBlobs(const Scene& scene, const Significance& significance);

/// Fills in the spine and the length. The spine keeps to the cells of highest score.
void traceSpine(Blob& blob, const cv::Mat1f& score);

/// Makes one blob of the pieces of a broken line. The blobs are strongest first, and have their spines.
std::vector<Blob> joinPieces(std::vector<Blob> blobs, const cv::Mat1f& score);

} // namespace lotgate::vision
