#pragma once

#include <string>

namespace lotgate::vision {

/// Every threshold that decides whether something is reported, doubted or counted as seen. The limits that a mark is
/// then judged by are the part's. Shares are of 1, and scores are in standard deviations.
struct Thresholds {
    /// A mark must reach the first score somewhere, and is followed down to the second.
    double certainScore = 6.5;
    double faintScore = 3;

    /// Of the brightness of some part of the glass. From the first a person is asked, and from the second it is a
    /// finding.
    double doubtfulFlicker = 0.04;
    double sureFlicker = 0.09;
    /// Of the reference's contrast and brightness. A unit under it goes to review.
    double leastLikeShare = 0.75;
    /// In CIE 1976 u'v': the least difference of colour that shows side by side, which is a grade of 1.
    double noticeableColourShift = 0.004;
    /// A unit whose colour is of a higher grade goes to review, unless its part gives a limit.
    double mostColourGrade = 3;
    /// The share by which the dots' proportions may differ from the part's before it is called a possible wrong part.
    double mostProportionError = 0.05;
};

inline constexpr Thresholds thresholds;

/// A line of "name=value" for each threshold. A unit's record keeps the digest of this text.
std::string thresholdsText();

} // namespace lotgate::vision
