#include "inspection/vision/locate/panes.h"

#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int paneSearchSide = 800;
constexpr std::size_t mostPanes = 8;
/// In pixels of the reduced picture.
constexpr int narrowestPane = 12;
/// As a logarithm. It allows for tilt, and for a bezel that covers some of the view area.
constexpr double paneAspectSlack = 0.36;

/// A window is brighter than its bezel, or else of a purer blue or green than anything around it.
std::vector<cv::Mat1b> viewsOf(const cv::Mat3f& colours, bool grey) {
    std::array<cv::Mat, 3> rgb;
    cv::split(colours, rgb.data());
    const cv::Mat most = cv::max(cv::max(rgb[0], rgb[1]), rgb[2]);
    std::vector<cv::Mat> mixes{most};
    if (!grey) {
        mixes.insert(mixes.end(), {rgb[1], most - cv::min(cv::min(rgb[0], rgb[1]), rgb[2]), rgb[1] - rgb[2]});
    }
    std::vector<cv::Mat1b> views(mixes.size());
    for (std::size_t index = 0; index < mixes.size(); ++index) {
        cv::normalize(mixes[index], views[index], 0, 255, cv::NORM_MINMAX, CV_8U);
        cv::medianBlur(views[index], views[index], 3);
    }
    return views;
}

/// Bright where the picture has no edge. It outlines a window that is much like its bezel, or is unevenly lit.
cv::Mat1b smoothnessOf(const cv::Mat3f& colours) {
    cv::Mat steps;
    cv::morphologyEx(colours, steps, cv::MORPH_GRADIENT, cv::Mat());
    std::array<cv::Mat, 3> rgb;
    cv::split(steps, rgb.data());
    cv::Mat1b smoothness;
    cv::Mat(cv::max(cv::max(rgb[0], rgb[1]), rgb[2])).convertTo(smoothness, CV_8U, -255, 255);
    return smoothness;
}

/// Starts the quad at the side that gives it the nearer shape.
std::optional<Quad> turnedToAspect(Quad quad, double aspect) {
    if (std::abs(std::log(aspectOf(quad) / aspect)) > std::abs(std::log(aspectOf(quad) * aspect))) {
        std::ranges::rotate(quad, quad.begin() + 1);
    }
    const bool fits = std::abs(std::log(aspectOf(quad) / aspect)) < paneAspectSlack;
    const auto alike = [&](int side) {
        return std::abs(std::log(cv::norm(quad[side + 1] - quad[side]) /
                                 cv::norm(quad[(side + 3) % 4] - quad[side + 2]))) < 0.35;
    };
    return fits && alike(0) && alike(1) && cv::isContourConvex(quad) ? std::optional(quad) : std::nullopt;
}

Pane paneAt(const cv::Mat3f& colours, const Quad& quad) {
    constexpr int stations = 15;
    const cv::Rect picture({}, colours.size());
    Pane pane{quad, HUGE_VAL, 0};
    // Far enough from the edge to be clear of its blur, and near enough to be on the bezel.
    const double clear = std::max(4.0, 0.07 * std::min(cv::norm(quad[1] - quad[0]), cv::norm(quad[2] - quad[1])));
    std::vector<double> purities;
    int sidesInView = 0;
    for (int side = 0; side < 4; ++side) {
        const cv::Point2d along = quad[(side + 1) % 4] - quad[side];
        const cv::Point2d inwards = cv::Point2d(-along.y, along.x) / cv::norm(along);
        std::vector<double> steps;
        std::vector<double> shares;
        for (int station = 1; station <= stations; ++station) {
            const cv::Point2d at = cv::Point2d(quad[side]) + along * (station / (stations + 1.0));
            if (picture.contains(at + inwards * clear) && picture.contains(at - inwards * clear)) {
                const auto colourAt = [&](double depth) { return colours(cv::Point(at + inwards * depth)); };
                steps.push_back(cv::norm(colourAt(2) - colourAt(-2), cv::NORM_INF));
                const cv::Vec3f inside = colourAt(clear);
                const auto shareAt = [&](double depth) {
                    return cv::norm(colourAt(-depth)) / (cv::norm(colourAt(depth)) + 1e-6);
                };
                shares.push_back(std::min(shareAt(4), shareAt(clear)));
                purities.push_back(1 - (std::ranges::min(inside.val) + 0.02) / (std::ranges::max(inside.val) + 0.02));
            }
        }
        if (2 * steps.size() > stations) {
            ++sidesInView;
            pane.step = std::min(pane.step, quantile(steps, 0.3));
            pane.surround = std::max(pane.surround, median(shares));
        }
    }
    // The border of the picture is no side, and a patch that it cuts has an unknown size.
    pane.step = sidesInView < 2 ? 0 : pane.step * (sidesInView == 4 ? 1 : 0.3);
    pane.purity = median(purities);
    pane.surround = sidesInView == 4 ? pane.surround : 1;
    return pane;
}

void addPanesAbove(const cv::Mat1b& view, int level, const cv::Mat3f& colours, double aspect,
                   std::vector<Pane>& panes) {
    cv::Mat1b bright(view > level);
    // Cuts the threads by which a glint on the bezel joins the window to something else.
    cv::morphologyEx(bright, bright, cv::MORPH_OPEN, cv::Mat());
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(bright, contours, cv::RETR_LIST, cv::CHAIN_APPROX_NONE);
    const double leastArea = squared(narrowestPane) * std::max({aspect, 1 / aspect, 4.0});
    for (const auto& contour : contours) {
        // A hole is a dark patch, as the window of a negative panel is on a pale bench.
        if (cv::contourArea(contour) < leastArea) {
            continue;
        }
        const std::optional<Quad> quad = quadOf(contour);
        if (const auto turned = quad ? turnedToAspect(*quad, aspect) : std::nullopt) {
            panes.push_back(paneAt(colours, *turned));
        }
    }
}

} // namespace

double aspectOf(const Quad& quad) {
    return (cv::norm(quad[1] - quad[0]) + cv::norm(quad[2] - quad[3])) /
           (cv::norm(quad[3] - quad[0]) + cv::norm(quad[2] - quad[1]));
}

cv::Mat3f reducedColours(const Light& light, cv::Rect part, int shrink) {
    const cv::Size size(part.width / shrink, part.height / shrink);
    cv::Mat small;
    cv::resize(light.samples(cv::Rect(part.tl(), size * shrink)), small, size, 0, 0, cv::INTER_AREA);
    if (small.channels() == 1) {
        cv::cvtColor(small, small, cv::COLOR_GRAY2RGB);
    }
    cv::Mat3f colours;
    small.convertTo(colours, CV_32F, light.encoding.step / std::pow(light.encoding.ceiling, 1 / light.encoding.gamma));
    return colours;
}

std::vector<Pane> findPanes(const Light& light, double aspect) {
    const cv::Size frame = light.samples.size();
    const int shrink = (std::max(frame.width, frame.height) + paneSearchSide - 1) / paneSearchSide;
    if (std::min(frame.width, frame.height) / shrink < narrowestPane) {
        return {};
    }
    cv::Mat3f colours = reducedColours(light, {{}, frame}, shrink);
    // A linear camera's bezel and dark glass lie too close together to be told apart.
    cv::pow(colours, std::min(1.0, light.encoding.gamma / 2), colours);
    std::vector<Pane> found;
    for (const cv::Mat1b& view : viewsOf(colours, light.samples.channels() == 1)) {
        for (int level = 8; level < 250; level += level < 60 ? 8 : 16) {
            addPanesAbove(view, level, colours, aspect, found);
        }
    }
    const cv::Mat1b smoothness = smoothnessOf(colours);
    for (const int step : {10, 16, 26, 42}) {
        addPanesAbove(smoothness, 255 - step, colours, aspect, found);
    }
    const auto merit = [&](const Pane& pane) {
        const double misshapen = std::log(aspectOf(pane.quad) / aspect) / paneAspectSlack;
        return pane.step * std::sqrt(cv::contourArea(pane.quad)) * (1 - 0.6 * squared(misshapen)) *
               (pane.surround < 1 ? 1 : 0.3);
    };
    std::ranges::stable_sort(found, std::greater{}, merit);

    std::vector<Pane> panes;
    for (Pane& pane : found) {
        for (cv::Point2f& corner : pane.quad) {
            corner = (corner + cv::Point2f(0.5F, 0.5F)) * shrink - cv::Point2f(0.5F, 0.5F);
        }
        const double near = 0.06 * std::sqrt(cv::contourArea(pane.quad));
        const auto same = [&](const Pane& other) { return cv::norm(other.quad, pane.quad, cv::NORM_INF) < near; };
        if (pane.step > 0 && panes.size() < mostPanes && std::ranges::none_of(panes, same)) {
            panes.push_back(pane);
        }
    }
    return panes;
}

} // namespace lotgate::vision
