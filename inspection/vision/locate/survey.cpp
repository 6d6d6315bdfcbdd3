#include "inspection/vision/locate/survey.h"

#include "inspection/vision/locate/grid_fit.h"
#include "inspection/vision/locate/lattice.h"
#include "inspection/vision/locate/locate.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Shares of the dots' edges. Wrong grids on real photos reach 0.6, or 0.7 on the gaps between cells that are all on.
constexpr double enoughAgreement = 0.75;
constexpr double hopefulAgreement = 0.4;
/// Fewer fit some grid by chance.
constexpr int fewestDotsOn = 16;
/// As shares of the file's range.
constexpr double faintestInk = 0.01;
constexpr double faintestWriting = 0.1;
constexpr double faintestBezel = 0.06;
constexpr double mostOverexposed = 0.1;

/// Dots that are off differ a little from the bare glass too. When no other dots show, they stand out as the ink.
bool areAllOff(const Light& light, const Survey& survey) {
    if (2 * cv::countNonZero(survey.on) < static_cast<int>(survey.on.total())) {
        return false;
    }
    const DotGrid& grid = survey.grid;
    std::vector<double> ratios;
    for (int column = 0; column < survey.on.cols; ++column) {
        for (const auto& [row, beyond] : {std::pair(1, -2.5), {survey.on.rows - 2, 2.5}}) {
            const Neighbourhood near(grid.mapping, grid.centre({column, row}));
            if (survey.on(row, column) != 0) {
                const double bare = sampleAt(light.values, near.at(0, beyond * grid.axes[1].pitch));
                ratios.push_back(sampleAt(light.values, near.centre) / (bare + light.encoding.stepAt(bare)));
            }
        }
    }
    return !ratios.empty() && (survey.polarity == Polarity::Positive ? median(ratios) > 0.75 : median(ratios) < 2.3);
}

/// Whether the glass just outside the grid is plain. It is not where the grid lies on a part of a larger panel, or on
/// the gaps between dots.
bool hasPlainMargin(const Light& light, const Survey& survey) {
    const DotGrid& grid = survey.grid;
    const auto levelAt = [&](cv::Point dot) { return sampleAt(light.values, pixelOf(grid.mapping, grid.centre(dot))); };
    const cv::Rect all({}, grid.dotCount());
    std::vector<float> steps;
    std::vector<cv::Point> dots;
    cv::findNonZero(survey.on, dots);
    for (const cv::Point dot : dots) {
        for (const cv::Point next : {dot + cv::Point(1, 0), dot + cv::Point(0, 1)}) {
            if (!all.contains(next) || survey.on(next) == 0) {
                steps.push_back(std::abs(levelAt(dot) - levelAt(next)));
            }
        }
    }
    const double contrast = median(steps);
    const auto isPlain = [&](cv::Point from, cv::Point step, int count) {
        std::vector<float> changes;
        for (int index = 0; index + 1 < count; ++index) {
            changes.push_back(std::abs(levelAt(from + step * (index + 1)) - levelAt(from + step * index)));
        }
        return quantile(changes, 0.8) < 0.5 * contrast;
    };
    return isPlain({0, -1}, {1, 0}, all.width) && isPlain({0, all.height}, {1, 0}, all.width) &&
           isPlain({-2, 0}, {0, 1}, all.height) && isPlain({all.width + 1, 0}, {0, 1}, all.height);
}

Survey fittedTo(const Light& light, const Geometry& geometry, const Quad& pane, const Ink& ink) {
    const DotGrid guess = latticeIn(ink, geometry);
    Survey survey{Showing::Dots, pane, guess, ink.sign > 0 ? Polarity::Negative : Polarity::Positive,
                  inkedDots(ink.inDots(guess))};
    for (int round = 0; round < 2 && cv::countNonZero(survey.on) >= fewestDotsOn; ++round) {
        const LooseFit fit = fitToContent({light.values, ink.sign, geometry.kind, survey.on}, survey.grid);
        const double strayed = cv::norm(cornersOf(fit.grid.mapping, fit.grid.bounds()),
                                        cornersOf(guess.mapping, guess.bounds()), cv::NORM_INF);
        if (!std::isfinite(strayed) || strayed * guess.mmPerPixel() > 4 * guess.axes[0].pitch) {
            survey.agreeing = 0;
            break;
        }
        survey.grid = fit.grid;
        survey.on = inkedDots(ink.inDots(fit.grid));
        survey.agreeing = fit.agreeing - 3.0 / std::max(cv::countNonZero(survey.on), 1);
    }
    // Writing vouches for its grid by its many edges. Solid blocks have few.
    const bool solid = 3 * cv::countNonZero(survey.on) > static_cast<int>(survey.on.total());
    if (survey.agreeing >= enoughAgreement && solid && !hasPlainMargin(light, survey)) {
        survey.agreeing = (hopefulAgreement + enoughAgreement) / 2;
    }
    return survey;
}

Survey bestFitIn(const Light& light, const Geometry& geometry, const Quad& pane) {
    Survey best;
    for (const Ink& ink : inkIn(light, geometry, pane)) {
        if (best.agreeing < sureAgreement && ink.strongest() > faintestInk) {
            best = std::max(best, fittedTo(light, geometry, pane, ink),
                            [](const Survey& one, const Survey& other) { return one.agreeing < other.agreeing; });
        }
    }
    return best;
}

/// With no dots to vouch for it, a pane must have the shape of zone A and be lit all round inside a darker frame.
bool isLitWindow(const Pane& pane, const Geometry& geometry, cv::Size frame) {
    const cv::Rect2d zone = zoneOf(geometry);
    const double longer = std::log(aspectOf(pane.quad) * zone.height / zone.width);
    const bool shaped = geometry.kind == DisplayKind::Tft ? std::abs(longer) < 0.12 : longer > -0.12 && longer < 0.34;
    // Any photo holds small bright oblongs.
    const double length = std::max(cv::norm(pane.quad[1] - pane.quad[0]), cv::norm(pane.quad[2] - pane.quad[1]));
    return shaped && length > 0.2 * std::max(frame.width, frame.height) && pane.step > faintestBezel &&
           pane.surround < 0.85;
}

/// Keeps the best fit over the panes that it is offered.
struct DotSearch {
    const Light* light = nullptr;
    const Geometry* geometry = nullptr;
    /// The likeliest lit window, or empty. A small patch in it is a character, and no module.
    Quad window;
    Survey best;

    bool isWithinWindow(const Quad& pane) const {
        return !window.empty() && cv::contourArea(pane) < cv::contourArea(window) / 4 &&
               cv::pointPolygonTest(window, (pane[0] + pane[2]) / 2, false) > 0;
    }

    /// True when no better one need be looked for.
    bool offer(const Quad& pane) {
        constexpr double fewestPixelsInPitch = 2.2;
        const cv::Rect2d zone = zoneOf(*geometry);
        if (cv::norm(pane[1] - pane[0]) * nominalAxes(*geometry)[0].pitch < fewestPixelsInPitch * zone.width ||
            isWithinWindow(pane)) {
            return false;
        }
        Survey found = bestFitIn(*light, *geometry, pane);
        if (found.agreeing > hopefulAgreement && found.agreeing < sureAgreement) {
            // A rough fit shows the glass more squarely than the pane's own sides did.
            const Survey again = bestFitIn(*light, *geometry, cornersOf(found.grid.mapping, zone));
            found = again.agreeing > found.agreeing ? again : found;
            found.pane = pane;
        }
        best = found.agreeing > best.agreeing ? found : best;
        return best.agreeing >= sureAgreement;
    }
};

std::optional<Survey> surveyDots(const Light& light, const Geometry& geometry, const std::vector<Pane>& panes) {
    const auto lit =
        std::ranges::find_if(panes, [&](const Pane& pane) { return isLitWindow(pane, geometry, light.values.size()); });
    DotSearch search{&light, &geometry, lit == panes.end() ? Quad() : lit->quad};
    if (std::ranges::none_of(panes, [&](const Pane& pane) { return search.offer(pane.quad); }) &&
        search.best.agreeing < enoughAgreement) {
        // A negative panel's window may be as dark as its bezel, and then only dots that fill it give its place.
        const cv::Rect2d dots = DotGrid{{}, nominalAxes(geometry)}.bounds();
        int left = 3;
        searchQuads(light.values, inkSign(geometry), dots.width / dots.height, [&](const Quad& quad) {
            return search.offer(cornersOf(mappingThrough(quad, cornersOf({}, dots)), zoneOf(geometry))) || --left == 0;
        });
    }
    if (search.best.agreeing < enoughAgreement) {
        return std::nullopt;
    }
    if (areAllOff(light, search.best)) {
        search.best.on = 0;
    }
    return search.best;
}

Survey surveyOfWindow(const Geometry& geometry, const Quad& pane, Showing showing) {
    const cv::Rect2d zone = zoneOf(geometry);
    const double height = std::min(zone.width / aspectOf(pane), zone.height);
    const cv::Rect2d seen(0, (zone.height - height) / 2, zone.width, height);
    const DotGrid grid{mappingThrough(pane, cornersOf({}, seen)), nominalAxes(geometry)};
    return {showing, pane, grid, geometry.polarity, cv::Mat1b(grid.dotCount(), 0)};
}

/// Nothing if the margin around the dots is not plain, as a window's is.
std::optional<Showing> showingIn(const Light& light, const Geometry& geometry, const Pane& pane) {
    double inMargin = HUGE_VAL;
    double inMiddle = 0;
    for (const Ink& ink : inkIn(light, geometry, pane.quad)) {
        const cv::Size size = ink.depth.size();
        const cv::Rect middle(size.width / 12, size.height / 7, size.width * 5 / 6, size.height * 5 / 7);
        cv::Mat1b mask(size, 0);
        mask(middle) = 255;
        std::vector<float> depths = valuesIn(ink.depth, mask);
        inMiddle = std::max<double>(inMiddle, quantile(depths, 0.98));
        depths = valuesIn(ink.depth, cv::Mat1b(~mask));
        inMargin = std::min<double>(inMargin, quantile(depths, 0.9));
    }
    if (inMiddle < faintestWriting) {
        return Showing::Nothing;
    }
    // Few things but a backlight are of so pure a colour.
    const double roughest = pane.purity > 0.6 ? 0.3 : 0.12;
    return inMargin < roughest * inMiddle ? std::optional(Showing::Unreadable) : std::nullopt;
}

std::optional<Survey> surveyTftPixels(const Light& light, const Geometry& geometry) {
    const std::optional<DotGrid> grid = searchGrid(light, geometry, Pattern::White);
    if (!grid) {
        return std::nullopt;
    }
    return Survey{Showing::Dots,     cornersOf(grid->mapping, zoneOf(geometry)), *grid,
                  geometry.polarity, cv::Mat1b(grid->dotCount(), 255),           1};
}

std::optional<Survey> surveyWindows(const Light& light, const Geometry& geometry, std::vector<Pane> panes) {
    std::erase_if(panes, [&](const Pane& pane) { return !isLitWindow(pane, geometry, light.values.size()); });
    for (const Pane& pane : panes) {
        // If the plainest window is not a module's, a fainter one elsewhere is a strip of the bench.
        const double width = cv::norm(pane.quad[1] - pane.quad[0]);
        if (cv::norm(pane.quad, panes.front().quad, cv::NORM_INF) > 0.06 * width) {
            continue;
        }
        const std::optional<Showing> showing =
            geometry.kind == DisplayKind::Tft ? Showing::Unreadable : showingIn(light, geometry, pane);
        if (showing) {
            return surveyOfWindow(geometry, pane.quad, *showing);
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Survey> surveyModule(const Light& light, const Geometry& geometry) {
    const cv::Rect2d zone = zoneOf(geometry);
    const std::vector<Pane> panes = findPanes(light, zone.width / zone.height);
    const std::optional<Survey> survey =
        geometry.kind == DisplayKind::Tft ? surveyTftPixels(light, geometry) : surveyDots(light, geometry, panes);
    return survey ? survey : surveyWindows(light, geometry, panes);
}

void checkExposure(const Light& light, const Quad& pane) {
    constexpr int steps = 100;
    const FrameMapping mapping = mappingThrough(pane, cornersOf({}, cv::Rect2d(0, 0, steps, steps)));
    const cv::Rect frame({}, light.samples.size());
    const double ceiling = std::pow(light.encoding.ceiling, 1 / light.encoding.gamma) / light.encoding.step;
    const int channels = light.samples.channels();
    int clipped = 0;
    for (int index = 0; index < steps * steps; ++index) {
        const cv::Point pixel = pixelOf(mapping, cv::Point2d(cv::Point(index % steps, index / steps)));
        int full = 0;
        for (int channel = 0; channel < channels && frame.contains(pixel); ++channel) {
            const int sample = light.samples.depth() == CV_8U
                                   ? light.samples.ptr<std::uint8_t>(pixel.y, pixel.x)[channel]
                                   : light.samples.ptr<std::uint16_t>(pixel.y, pixel.x)[channel];
            full += sample >= ceiling ? 1 : 0;
        }
        clipped += 2 * full > channels ? 1 : 0;
    }
    if (const double share = static_cast<double>(clipped) / squared(steps); share > mostOverexposed) {
        refuseOverexposed(share);
    }
}

} // namespace lotgate::vision
