#include "inspection/vision/expect/pattern_check.h"

#include "inspection/core/errors.h"
#include "inspection/vision/locate/dot_grid.h"

namespace lotgate::vision {

void refusePattern(Pattern pattern, const std::string& seen) {
    throw Refusal("wrong pattern: the frame should show " + std::string(nameOf(pattern)) + ", but it " + seen +
                  "; name the pattern that is showing, or let it settle and take all frames at one exposure. If the "
                  "fixture does drive this pattern, the unit has a display fault");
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
        refusePattern(pattern, "shows " + std::string(nameOf(nearest)));
    }
    if (wrong > all / 4) {
        refusePattern(pattern, "differs in " + std::to_string(wrong) + " of " + std::to_string(all) + " dots");
    }
}

} // namespace lotgate::vision
