#include "inspection/vision/locate/unfound.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/locate/proportions.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/locate/turn.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/smooth_field.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

std::string sizeOf(const Geometry& geometry) {
    if (geometry.kind == DisplayKind::Character) {
        return phrase("%1 x %2 characters", geometry.cells.columns, geometry.cells.rows);
    }
    return phrase("%1 x %2 dots", geometry.dots.columns, geometry.dots.rows);
}

/// How like itself the picture is when moved, from -1 to 1, with no movement at the middle.
cv::Mat1f likenessOf(const cv::Mat1f& picture) {
    cv::Mat1f detail;
    cv::GaussianBlur(picture, detail, {}, std::min(picture.cols, picture.rows) / 10.0);
    detail = picture - detail;
    const cv::Rect middle(picture.cols / 4, picture.rows / 4, picture.cols - picture.cols / 4 * 2,
                          picture.rows - picture.rows / 4 * 2);
    cv::Mat1f likeness;
    cv::matchTemplate(detail, detail(middle), likeness, cv::TM_CCOEFF_NORMED);
    return likeness;
}

bool hasDetailAllOver(const cv::Mat1f& picture) {
    std::vector<double> spreads;
    for (int tile = 0; tile < 9; ++tile) {
        cv::Scalar mean;
        cv::Scalar spread;
        cv::meanStdDev(picture(tileOf(picture.size(), {3, 3}, tile % 3, tile / 3)), mean, spread);
        spreads.push_back(spread[0]);
    }
    const auto [least, most] = std::ranges::minmax(spreads);
    return least > 0.25 * most;
}

/// Whether the frame repeats itself in two directions, in steps too long for all of the part's dots to be in view.
bool isCloseUp(const Light& light, const Geometry& geometry) {
    constexpr double side = 400;
    constexpr double leastLikeness = 0.45;
    const double shrink = std::max(1.0, std::max(light.values.cols, light.values.rows) / side);
    const cv::Size size(cvRound(light.values.cols / shrink), cvRound(light.values.rows / shrink));
    if (std::min(size.width, size.height) < 32) {
        return false;
    }
    cv::Mat1f small;
    cv::resize(light.values, small, size, 0, 0, cv::INTER_AREA);
    if (!hasDetailAllOver(small)) {
        return false;
    }
    const cv::Mat1f likeness = likenessOf(small);
    cv::Mat1f highest;
    cv::dilate(likeness, highest, cv::Mat1b(5, 5, 1));
    std::vector<cv::Point> steps;
    cv::findNonZero((likeness >= highest) & (likeness > leastLikeness), steps);
    const cv::Point middle(size.width / 4, size.height / 4);
    for (cv::Point& step : steps) {
        step -= middle;
    }
    // A ridge, as an edge gives, is no repeat: the picture must be unlike itself on the way there.
    std::erase_if(steps, [&](cv::Point step) {
        cv::LineIterator way(likeness, middle, middle + step);
        float least = 1;
        for (int index = 0; index < way.count; ++index, ++way) {
            least = std::min(least, likeness(way.pos()));
        }
        return least > likeness(middle + step) - 0.15;
    });
    std::ranges::sort(steps, {}, [](cv::Point step) { return step.dot(step); });
    const auto across = std::ranges::find_if(steps, [&](cv::Point step) {
        return std::abs(step.cross(steps.front())) > 0.5 * cv::norm(step) * cv::norm(steps.front());
    });
    const Grid dots = allDots(geometry);
    return across != steps.end() &&
           cv::norm(steps.front()) * std::max(dots.columns, dots.rows) > 1.5 * std::max(size.width, size.height);
}

bool showsOtherContent(const Geometry& geometry, Pattern pattern, const Survey& survey) {
    if (geometry.kind == DisplayKind::Tft || survey.showing == Showing::Unreadable) {
        return false;
    }
    const cv::Mat1b driven = drivenDots(geometry, pattern);
    const int differing =
        std::min(cv::countNonZero(driven != survey.on), cv::countNonZero(turnedIf(true, driven) != survey.on));
    return differing > static_cast<int>(driven.total()) / 32;
}

/// The window's edge stands above the dots and may glow, so only a gross blur is blamed.
void checkFocus(const Light& light, const Survey& survey, Length smallestSpot) {
    const double blurMm = blurAround(light.values, survey.pane) * centralScale(survey.grid.mapping);
    if (blurMm > 0.8 * smallestSpot.millimetres()) {
        checkBlur(blurMm, smallestSpot);
    }
}

/// A shorter or longer module with the same dots would otherwise pass for one with other content.
void checkWindowWidth(const Geometry& geometry, const Survey& survey) {
    const auto lengthOf = [&](int side) {
        const FrameMapping& mapping = survey.grid.mapping;
        return cv::norm(placeOf(mapping, survey.pane[side]) - placeOf(mapping, survey.pane[side + 1]));
    };
    const double widthMm = (lengthOf(0) + lengthOf(2)) / 2;
    if (std::abs(widthMm / geometry.zoneA.width.millimetres() - 1) > 0.1) {
        throw Refusal(phrase("wrong part: by its dots the window is about %1 mm wide, and this part's is %2 mm; check "
                             "the part number, and that all of the window is in view",
                             cvRound(widthMm), cvRound(geometry.zoneA.width.millimetres())));
    }
}

[[noreturn]] void refuseBlank(const Geometry& geometry, Pattern pattern) {
    throw Refusal(geometry.kind == DisplayKind::Tft
                      ? phrase("no module found: the dots do not show in the %L1 frame; give a white frame of the "
                               "unit with it, from the same place",
                               nameOf(pattern))
                      : phrase("no module found: the dots do not show in the %L1 frame; give an all-on frame of "
                               "the unit with it, from the same place",
                               nameOf(pattern)));
}

[[noreturn]] void refuseOtherPartOrPattern(const Geometry& geometry, Pattern pattern) {
    throw Refusal(phrase("no module found with %L1 showing %L2: it may be the wrong part or the wrong pattern; check "
                         "both, and that the dots fill most of the frame, lit and in focus",
                         sizeOf(geometry), nameOf(pattern)));
}

} // namespace

void refuseOtherContent(Pattern pattern) {
    throw Refusal(phrase("wrong pattern: the frame should show %L1, but the module shows other content; show the "
                         "pattern, or measure the frame as \"any\". If the fixture does drive this pattern, the unit "
                         "has a display fault",
                         nameOf(pattern)));
}

void refuseNoModule(const Light& light, const Geometry& geometry, std::optional<Pattern> pattern, Length smallestSpot) {
    if (isCloseUp(light, geometry)) {
        throw Refusal(phrase("no whole module found: this looks like a close-up of a few dots; measure it as a "
                             "close-up, or move back until all of zone A is in view"));
    }
    if (!pattern) {
        throw Refusal(phrase("no module found with %L1: check the part number, light the module, and have all of its "
                             "window in view and square to the camera",
                             sizeOf(geometry)));
    }
    const cv::Rect2d zone = zoneOf(geometry);
    const int needed = cvCeil(std::max(zone.width, zone.height) / coarsestScale(geometry, smallestSpot));
    if (std::hypot(light.values.cols, light.values.rows) < 0.8 * needed) {
        throw Refusal(phrase("no module found with %L1, and too few pixels: the picture is %2 x %3, and sizing a spot "
                             "of %4 mm needs %5 along zone A; check the part number, and use a finer camera",
                             sizeOf(geometry), light.values.cols, light.values.rows, smallestSpot.text(), needed));
    }
    if (mayHideGrid(geometry, *pattern)) {
        refuseBlank(geometry, *pattern);
    }
    refuseOtherPartOrPattern(geometry, *pattern);
}

void refuseUnfound(const Light& light, const Geometry& geometry, Pattern pattern, const std::optional<Survey>& survey,
                   Length smallestSpot) {
    if (!survey) {
        refuseNoModule(light, geometry, pattern, smallestSpot);
    }
    const bool otherContent = survey->showing == Showing::Dots && showsOtherContent(geometry, pattern, *survey);
    checkExposure(light, survey->pane);
    DotGrid grid = survey->grid;
    allowForTallDots(grid, light.values.size());
    try {
        checkResolution(geometry, centralScale(grid.mapping), smallestSpot);
    } catch (const Refusal& coarse) {
        // More pixels alone would only bring the next refusal.
        throw Refusal(otherContent
                          ? phrase("%L1. The module also shows other content than %L2; for a coarse review of "
                                   "this picture, measure it as \"any\"",
                                   coarse.what(), nameOf(pattern))
                          : phrase("%L1. For a coarse review of this picture, measure it as \"any\"", coarse.what()));
    }
    if (survey->polarity != geometry.polarity) {
        throw Refusal(phrase("wrong part: %L1; check the part number, or measure the frame as \"any\"",
                             polarityText(survey->polarity)));
    }
    if (otherContent) {
        checkWindowWidth(geometry, *survey);
        refuseOtherContent(pattern);
    }
    checkSaturation(light, survey->pane);
    checkFocus(light, *survey, smallestSpot);
    if (geometry.kind == DisplayKind::Tft && mayHideGrid(geometry, pattern)) {
        refuseBlank(geometry, pattern);
    }
    if (survey->showing == Showing::Nothing) {
        throw Refusal(pattern == Pattern::AllOff
                          ? phrase("the window is lit, but the dots do not show in the %L1 frame; give an all-on frame "
                                   "of the unit with it, from the same place, or measure the frame as \"any\"",
                                   nameOf(pattern))
                          : phrase("wrong pattern: the frame should show %L1, but the window is blank; check the "
                                   "contrast and the contacts. If they are good, the unit has a display fault",
                                   nameOf(pattern)));
    }
    if (survey->showing == Showing::Dots) {
        throw Refusal(phrase("the dots show, but their edges are too unclear to be fitted; take off any film, focus on "
                             "the dots and hold the camera square, or measure the frame as \"any\""));
    }
    throw Refusal(phrase("a lit window was found, but not %L1 showing %L2: it may be the wrong part or the wrong "
                         "pattern; check both, or measure the frame as \"any\"",
                         sizeOf(geometry), nameOf(pattern)));
}

} // namespace lotgate::vision
