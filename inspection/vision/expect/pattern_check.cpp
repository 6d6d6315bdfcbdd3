#include "inspection/vision/expect/pattern_check.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/locate/turn.h"
#include "inspection/vision/locate/unfound.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Faults take whole lines of dots, and a blot takes a solid patch. Many thin, short strokes are writing.
bool isWriting(const Geometry& geometry, const cv::Mat1b& seenOn) {
    const auto opened = [&](int columns, int rows) {
        cv::Mat kept;
        cv::morphologyEx(seenOn, kept, cv::MORPH_OPEN, cv::Mat1b(rows, columns, 1), {-1, -1}, 1, cv::BORDER_CONSTANT,
                         0);
        return kept;
    };
    cv::Mat1b strokes(seenOn & ~opened(3, 3) & ~opened(15, 1) & ~opened(1, 15));
    for (int top = 0; top < seenOn.rows; top += geometry.dots.rows) {
        for (int column = 0; column < seenOn.cols; ++column) {
            const cv::Rect line(column, top, 1, geometry.dots.rows);
            if (cv::countNonZero(seenOn(line)) == line.height) {
                strokes(line) = 0;
            }
        }
    }
    return cv::countNonZero(strokes) > std::max(30, static_cast<int>(seenOn.total()) / 32);
}

} // namespace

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
        if (cv::countNonZero(turnedIf(true, drivenDots(geometry, pattern)) != drivenDots(geometry, nearest)) == 0) {
            refusePattern(pattern, phrase("shows %L1; a unit that lies upside down looks so too, and must be turned",
                                          nameOf(nearest)));
        }
        refusePattern(pattern, phrase("shows %L1", nameOf(nearest)));
    }
    if (geometry.kind != DisplayKind::Tft && (pattern == Pattern::AllOff || wrong > all / 4) &&
        isWriting(geometry, seenOn)) {
        refuseOtherContent(pattern);
    }
    if (wrong > all / 4) {
        refusePattern(pattern, phrase("differs in %1 of %2 dots", wrong, all));
    }
}

} // namespace lotgate::vision
