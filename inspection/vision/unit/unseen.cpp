#include "inspection/vision/unit/unseen.h"

#include "inspection/core/phrase.h"
#include "inspection/vision/locate/quality.h"
#include "inspection/vision/numeric/smooth_field.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Stands for a spot that would not be found at any size.
constexpr float neverMm = 100;
constexpr std::size_t mostUnseenAreas = 100;

/// Behind a Gaussian blur, a round spot's middle keeps 1 - exp(-(diameter / blur)^2 / 8) of its contrast. This is the
/// diameter at which that is just reported.
float smallestSeen(float sight, float blurMm) {
    const float share = 1 / (sight * static_cast<float>(thresholds.sightContrast) + 1e-9F);
    return share < 0.95F ? blurMm * std::sqrt(-8 * std::log(1 - share)) : neverMm;
}

/// The worst that any frame shows, on the lattice of the sight. The focus does not change between patterns.
cv::Mat1f defocusOver(const std::vector<FrameAnalysis>& frames, const GlassMap& lattice) {
    GlassMap worst;
    for (const FrameAnalysis& frame : frames) {
        const GlassMap& defocus = frame.channels.front().sight.defocus;
        if (worst.values.empty()) {
            worst = {defocus.values.clone(), defocus.origin, defocus.stepMm};
        } else if (!defocus.values.empty()) {
            worst.values = cv::max(cv::Mat(worst.values), cv::Mat(defocus.values));
        }
    }
    if (worst.values.empty()) {
        return {lattice.values.size(), 1.0F};
    }
    cv::Mat1f spread;
    cv::resize(worst.values, spread, {}, worst.stepMm / lattice.stepMm, worst.stepMm / lattice.stepMm);
    cv::copyMakeBorder(spread, spread, 0, 1, 0, 1, cv::BORDER_REPLICATE);
    return spread(cv::Rect({}, lattice.values.size()));
}

/// For each place, the diameter from which both a dark and a bright spot would be found in some frame.
cv::Mat1f smallestSpots(const std::vector<FrameAnalysis>& frames, const GlassMap& lattice, const cv::Mat1b& inspected) {
    const cv::Mat1f defocus = defocusOver(frames, lattice);
    cv::Mat1f smallest(lattice.values.size(), 0.0F);
    // Glass that is lit in every pattern has no more light to let through, so it can have no bright spot.
    cv::Mat1b everUnlit(smallest.size(), 0);
    for (const FrameAnalysis& frame : frames) {
        everUnlit |= frame.channels.front().sight.unlit;
    }
    inParallel(smallest.rows, [&](int y) {
        std::vector<float> best(smallest.cols);
        std::vector<float> blurs(smallest.cols);
        for (const Shade shade : {Shade::Dark, Shade::Bright}) {
            std::ranges::fill(best, 0.0F);
            std::ranges::fill(blurs, 1.0F);
            for (const FrameAnalysis& frame : frames) {
                for (const ChannelAnalysis& channel : frame.channels) {
                    const cv::Mat1f& sight = channel.sight.of(shade).values;
                    for (int x = 0; x < sight.cols; ++x) {
                        blurs[x] = sight(y, x) > best[x] ? static_cast<float>(channel.sight.blurMm) : blurs[x];
                        best[x] = std::max(best[x], sight(y, x));
                    }
                }
            }
            for (int x = 0; x < smallest.cols; ++x) {
                if (shade == Shade::Dark || everUnlit(y, x) != 0) {
                    smallest(y, x) = std::max(smallest(y, x), smallestSeen(best[x], blurs[x] * defocus(y, x)));
                }
            }
        }
    });
    // A spot cannot hide in a sliver that is narrower than itself.
    smallest.setTo(0, ~inspected);
    cv::erode(smallest, smallest, cv::Mat1b(2, 2, 1), {0, 0}, 1, cv::BORDER_CONSTANT, 0);
    cv::dilate(smallest, smallest, cv::Mat1b(2, 2, 1), {1, 1});
    return smallest;
}

std::vector<std::vector<Place>> outlinesOf(const cv::Mat1b& unseen, const GlassMap& lattice) {
    // Neighbouring patches are shown as one, and with a margin, since the outline runs through their outermost places.
    cv::Mat1b joined;
    cv::dilate(unseen, joined, cv::Mat1b(3, 3, 1));
    std::vector<std::vector<cv::Point>> contours;
    for (int bridge = 5; bridge == 5 || contours.size() > mostUnseenAreas; bridge += 6) {
        cv::morphologyEx(joined, joined, cv::MORPH_CLOSE, cv::Mat1b(bridge, bridge, 1));
        cv::findContours(joined, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    }
    std::vector<std::vector<Place>> outlines;
    for (std::vector<cv::Point>& contour : contours) {
        cv::approxPolyDP(contour, contour, 0.8, true);
        std::vector<Place>& outline = outlines.emplace_back();
        for (const cv::Point cell : contour) {
            outline.push_back({lattice.placeOf(cell).x, lattice.placeOf(cell).y});
        }
    }
    return outlines;
}

} // namespace

void addUnseen(const std::vector<FrameAnalysis>& frames, Length smallestSpot, const std::vector<BlindSpot>& blind,
               Measurement& measurement) {
    const GlassMap& lattice = frames.front().channels.front().sight.dark;
    cv::Mat1b inspected(lattice.values.size(), 0);
    double finest = 0;
    for (const FrameAnalysis& frame : frames) {
        inspected |= frame.channels.front().sight.inspected;
        finest = std::max(finest, fewestPixelsAcrossSpot * frame.grid.mmPerPixel());
    }
    cv::Mat1f smallest = smallestSpots(frames, lattice, inspected);
    for (const BlindSpot& spot : blind) {
        if (spot.diameter < smallestSpot.millimetres()) {
            continue;
        }
        cv::circle(smallest, lattice.cellOf(spot.centre), cvCeil(spot.diameter / 2 / lattice.stepMm), neverMm,
                   cv::FILLED);
    }

    double claimed = std::max(smallestSpot.millimetres(), finest);
    if (!frames.front().pattern) {
        // Such a picture passes no unit, and is of more use if it says what most of it does show.
        std::vector<float> sizes = valuesIn(smallest, cv::Mat1b(inspected & (smallest < neverMm)));
        claimed = std::max<double>(claimed, quantile(sizes, 0.9));
    }
    const cv::Mat1b unseen(inspected & (smallest > claimed));
    double largest = 0;
    cv::minMaxLoc(smallest, nullptr, &largest, nullptr, nullptr, inspected & ~unseen);
    measurement.smallestSpotMm = largest > 0 ? std::max(largest, finest) : claimed;
    if (cv::countNonZero(unseen) == 0) {
        return;
    }
    measurement.unseen = outlinesOf(unseen, lattice);
    const double percent = 100.0 * cv::countNonZero(unseen) / cv::countNonZero(inspected);
    measurement.caveats.push_back(
        {CaveatKind::Unseen,
         phrase("on %1 % of the glass a spot of %2 mm would not have shown; check the hatched area by eye, or remove "
                "glare and dust, focus, and set the exposure so that no colour is clipped or black",
                cv::format("%.1f", std::max(percent, 0.1)), cv::format("%.2f", claimed))});
}

} // namespace lotgate::vision
