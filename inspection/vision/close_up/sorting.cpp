#include "inspection/vision/close_up/sorting.h"

#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Dirt takes a like share of every colour. A pin hole in a white dot on blue keeps this much more of one.
constexpr double holeColourShift = 0.45;
constexpr double countsFromMm = 0.1;

/// In linear light, the median of the inner half of the mark over the brightest quarter of a ring about it.
double shareLeft(const Light& light, const Finding& finding, int channel) {
    std::array<std::vector<double>, 2> levels;
    for (const Pixel rim : finding.outline) {
        for (const double out : {0.2, 0.5, 1.6, 2.0}) {
            const int x = std::clamp(cvRound(std::lerp(finding.centre.x, rim.x, out)), 0, light.samples.cols - 1);
            const int y = std::clamp(cvRound(std::lerp(finding.centre.y, rim.y, out)), 0, light.samples.rows - 1);
            levels.at(out < 1 ? 0 : 1)
                .push_back(light.samples.depth() == CV_8U ? light.samples.ptr<std::uint8_t>(y, x)[channel]
                                                          : light.samples.ptr<std::uint16_t>(y, x)[channel]);
        }
    }
    return std::pow(median(levels[0]) / std::max(quantile(levels[1], 0.75), 1.0), light.encoding.gamma);
}

bool changesColour(const Light& light, const Finding& finding) {
    std::vector<double> shares(light.samples.channels());
    for (int channel = 0; channel < std::ssize(shares); ++channel) {
        shares[channel] = shareLeft(light, finding, channel);
    }
    const auto [least, most] = std::ranges::minmax(shares);
    return most - least > holeColourShift;
}

/// A dot that is half on, as while the content changes, differs from both states by just its own rectangle.
bool isWholeDot(const DotGrid& grid, const Mark& mark) {
    const cv::Point dot(grid.axes[0].nearest(mark.centre.x), grid.axes[1].nearest(mark.centre.y));
    const double diagonal = std::hypot(grid.axes[0].size, grid.axes[1].size);
    return cv::norm(mark.centre - grid.centre(dot)) < 0.06 * diagonal &&
           std::abs((mark.size.length.mm / diagonal) - 0.95) < 0.15;
}

/// The edges of the dots, of the bezel and of a film all run along the rows or the columns. A scratch seldom does.
bool runsAlongGrid(const Mark& mark) {
    constexpr double mostSlope = 0.05;
    constexpr double leastAsideMm = 0.05;
    if (mark.kind != FindingKind::Line || mark.middle.empty()) {
        return false;
    }
    const cv::Point2d run = mark.middle.back() - mark.middle.front();
    const double along = std::max(std::abs(run.x), std::abs(run.y));
    return std::min(std::abs(run.x), std::abs(run.y)) < leastAsideMm + (mostSlope * along);
}

} // namespace

void sortPinholes(const Light& light, Measurement& measurement) {
    for (Finding& finding : measurement.findings) {
        if (finding.kind == FindingKind::Pinhole && finding.shade == Shade::Dark && !changesColour(light, finding)) {
            finding.kind = FindingKind::Spot;
        }
        // They count from the side of the picture, not of the module.
        finding.column.reset();
        finding.row.reset();
    }
}

void doubtDotsAndBezel(const FrameAnalysis& analysis, Measurement& measurement) {
    const bool tft = analysis.geometry.kind == DisplayKind::Tft;
    for (const Mark& mark : analysis.channels.front().marks.marks) {
        if (!mark.cut && !runsAlongGrid(mark) && (tft || !isWholeDot(analysis.grid, mark))) {
            continue;
        }
        for (Finding& finding : measurement.findings) {
            if (cv::Point2d(finding.position.x, finding.position.y) == mark.centre) {
                finding.suspect = Suspect::Ghost;
            }
        }
    }
}

bool isCrowded(const Measurement& measurement) {
    return std::ranges::count_if(measurement.findings, [](const Finding& finding) {
               return finding.size && finding.size->diameter.mm >= countsFromMm;
           }) > static_cast<std::ptrdiff_t>(thresholds.mostMarksInCloseUp);
}

} // namespace lotgate::vision
