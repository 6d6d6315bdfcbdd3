#pragma once

#include "tests/inspection/vision/render/unit.h"

namespace lotgate::test {

/// How much of the backlight a unit lets through, where 1 is its brightest.
class Glass {
public:
    /// `response` weighs a TFT's three stripes. Each sample is a mean over a square of side `footprint` mm.
    /// `leak` is as in Colours.
    Glass(const Unit& unit, Pattern pattern, const cv::Vec3d& response, double footprint, double leak = 0);

    /// Without marks.
    double at(cv::Point2d place) const;

    /// The light at a place once a spot, line, pin hole or mura is drawn over it.
    double marked(const Defect& defect, cv::Point2d place, double light) const;

private:
    double dotMatrixAt(cv::Point2d place) const;
    double tftAt(cv::Point2d place, bool white) const;
    /// The share of a sample at `at` that lies between two places.
    double overlap(double at, double from, double to) const;

    const Unit* unit_;
    cv::Vec3d response_;
    double footprint_;
    bool tft_;
    double bare_ = 1;
    /// For each dot, or each stripe of a TFT.
    cv::Mat1d levels_;
};

} // namespace lotgate::test
