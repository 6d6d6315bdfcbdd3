#include "inspection/vision/expect/pattern_check.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/locate/dot_grid.h"

namespace lotgate::vision {

void refusePattern(Pattern pattern, const std::string& seen) {
    throw Refusal(phrase(
        "wrong pattern: the frame should show %L1, but it %L2; name the pattern that is showing, or let it settle and "
        "take all frames at one exposure. If the fixture does drive this pattern, the unit has a display fault",
        nameOf(pattern), seen));
}

void checkPattern(const Geometry& geometry, Pattern pattern, const cv::Mat1b& seenOn) {
    const auto differing = [&](Pattern other) { return cv::countNonZero(drivenDots(geometry, other) != seenOn); };
    const int wrong = differing(pattern);
    const int all = static_cast<int>(seenOn.total());
    if (wrong <= all / 100) {
        return;
    }
    Pattern nearest = pattern;
    int fewest = wrong;
    for (const Pattern other : patternsFor(geometry.kind)) {
        if (const int count = differing(other); count < fewest) {
            fewest = count;
            nearest = other;
        }
    }
    if (fewest < wrong / 4) {
        refusePattern(pattern, phrase("shows %L1", nameOf(nearest)));
    }
    if (wrong > all / 4) {
        refusePattern(pattern, phrase("differs in %1 of %2 dots", wrong, all));
    }
}

} // namespace lotgate::vision
