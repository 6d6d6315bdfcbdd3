#include "inspection/vision/locate/quads.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <numbers>
#include <optional>
#include <span>

namespace lotgate::vision {
namespace {

constexpr int searchSide = 900;
constexpr std::size_t mostQuads = 12;
using Contour = std::vector<cv::Point>;

/// Otsu's threshold among the levels from `low` to `high`.
int split(const cv::Mat1f& histogram, int low, int high) {
    double count = 0;
    double sum = 0;
    for (int level = low; level <= high; ++level) {
        count += histogram(level);
        sum += static_cast<double>(level) * histogram(level);
    }
    int best = low;
    double bestSpread = 0;
    double countBelow = 0;
    double sumBelow = 0;
    for (int level = low; level < high; ++level) {
        countBelow += histogram(level);
        sumBelow += static_cast<double>(level) * histogram(level);
        const double pairs = countBelow * (count - countBelow);
        const double spread = pairs > 0 ? squared(sumBelow * count - sum * countBelow) / pairs : 0;
        if (spread > bestSpread) {
            bestSpread = spread;
            best = level;
        }
    }
    return best;
}

/// Bench, bezel, glass and dots are up to four levels in an unknown order, so each class is split again.
std::vector<int> thresholdsOf(const cv::Mat1b& picture) {
    cv::Mat1f histogram(256, 1, 0.0F);
    for (const std::uint8_t level : std::span(picture.ptr(), picture.total())) {
        ++histogram(level);
    }
    const int middle = split(histogram, 0, 255);
    const int upper = split(histogram, middle + 1, 255);
    const int lower = split(histogram, 0, middle);
    return {middle,
            upper,
            lower,
            split(histogram, middle + 1, upper),
            split(histogram, lower + 1, middle),
            split(histogram, upper + 1, 255),
            split(histogram, 0, lower)};
}

/// Drops specks, and whatever reaches the border: the dots of a module that is in view do not.
cv::Mat1b islandsOf(const cv::Mat1b& ink) {
    cv::Mat1i labels;
    cv::Mat1i boxes;
    cv::Mat centres;
    std::vector<std::uint8_t> keep(cv::connectedComponentsWithStats(ink, labels, boxes, centres, 4));
    const cv::Rect inner(1, 1, ink.cols - 2, ink.rows - 2);
    for (int label = 1; label < boxes.rows; ++label) {
        const cv::Rect box(boxes(label, 0), boxes(label, 1), boxes(label, 2), boxes(label, 3));
        keep[label] = (box & inner) == box && boxes(label, cv::CC_STAT_AREA) >= 4 ? 255 : 0;
    }
    cv::Mat1b islands(ink.size());
    std::transform(labels[0], labels[0] + labels.total(), islands.ptr(), [&](int label) { return keep[label]; });
    return islands;
}

/// The line that most of one side's outermost points lie on, by Theil and Sen, in homogeneous coordinates.
cv::Vec3d sideOf(const Contour& contour, cv::Point2d from, cv::Point2d to) {
    constexpr int stretches = 9;
    const double length = cv::norm(to - from);
    const cv::Point2d along = (to - from) / length;
    const cv::Point2d inwards(-along.y, along.x);
    std::vector<cv::Point2d> outermost(stretches, {0, HUGE_VAL});
    for (const cv::Point point : contour) {
        const cv::Point2d local(along.dot(cv::Point2d(point) - from), inwards.dot(cv::Point2d(point) - from));
        const int stretch = cvFloor((local.x / length - 0.05) / 0.9 * stretches);
        if (stretch >= 0 && stretch < stretches && local.y < outermost[stretch].y) {
            outermost[stretch] = local;
        }
    }
    std::erase_if(outermost, [](cv::Point2d point) { return std::isinf(point.y); });
    std::vector<double> slopes;
    for (std::size_t first = 0; first < outermost.size(); ++first) {
        for (std::size_t second = first + 2; second < outermost.size(); ++second) {
            const cv::Point2d step = outermost[second] - outermost[first];
            slopes.push_back(step.y / step.x);
        }
    }
    const double slope = median(slopes);
    std::vector<double> offsets;
    std::ranges::transform(outermost, std::back_inserter(offsets),
                           [&](cv::Point2d point) { return point.y - slope * point.x; });
    const cv::Point2d start = from + inwards * median(offsets);
    const cv::Point2d end = start + along + inwards * slope;
    return cv::Vec3d(start.x, start.y, 1).cross({end.x, end.y, 1});
}

/// Closing joins the dots into one patch. How wide a gap it must bridge depends on the unknown scale.
std::vector<Quad> quadsIn(const cv::Mat1b& islands, double bridgedShare) {
    const int side = std::max(islands.cols, islands.rows);
    const int bridge = cvRound(side * bridgedShare) | 1;
    cv::Mat1b joined;
    cv::copyMakeBorder(islands, joined, bridge, bridge, bridge, bridge, cv::BORDER_CONSTANT, 0);
    cv::morphologyEx(joined, joined, cv::MORPH_CLOSE, cv::Mat1b(bridge, bridge, 1));
    std::vector<Contour> contours;
    cv::findContours(joined, contours, cv::RETR_LIST, cv::CHAIN_APPROX_NONE, {-bridge, -bridge});
    std::vector<Quad> quads;
    for (const Contour& contour : contours) {
        // Outer boundaries run anticlockwise, and holes the other way.
        if (-cv::contourArea(contour, true) > squared(side / 16.0)) {
            if (const auto quad = quadOf(contour)) {
                quads.push_back(*quad);
            }
        }
    }
    return quads;
}

std::vector<Quad> turnsWithAspect(Quad quad, double aspect) {
    const double seen = (cv::norm(quad[1] - quad[0]) + cv::norm(quad[2] - quad[3])) /
                        (cv::norm(quad[3] - quad[0]) + cv::norm(quad[2] - quad[1]));
    constexpr double slack = 0.21;
    if (std::abs(std::log(seen / aspect)) < slack) {
        return {quad};
    }
    if (std::abs(std::log(seen * aspect)) < slack) {
        return {{quad[1], quad[2], quad[3], quad[0]}, {quad[3], quad[0], quad[1], quad[2]}};
    }
    return {};
}

/// Passes each quad on once, in the frame's own pixels.
struct Offers {
    int shrink = 1;
    double aspect = 1;
    std::function<bool(const Quad&)> accept;
    std::vector<Quad> made;

    /// True when the search should stop.
    bool offer(Quad quad) {
        for (cv::Point2f& corner : quad) {
            corner = (corner + cv::Point2f(0.5F, 0.5F)) * shrink - cv::Point2f(0.5F, 0.5F);
        }
        const auto same = [&](const Quad& other) { return cv::norm(other, quad, cv::NORM_INF) < 1.2 * shrink; };
        const std::vector<Quad> turns = turnsWithAspect(quad, aspect);
        if (turns.empty() || std::ranges::any_of(made, same)) {
            return false;
        }
        made.push_back(quad);
        return std::ranges::any_of(turns, accept) || made.size() >= mostQuads;
    }
};

} // namespace

std::optional<Quad> quadOf(const std::vector<cv::Point>& contour) {
    Quad box(4);
    cv::minAreaRect(contour).points(box.data());
    const auto goesRight = [&](int side) {
        const cv::Point2f step = box[(side + 1) % 4] - box[side];
        return step.x >= std::abs(step.y);
    };
    for (int turn = 0; turn < 3 && !goesRight(0); ++turn) {
        std::ranges::rotate(box, box.begin() + 1);
    }
    std::array<cv::Vec3d, 4> sides;
    for (int side = 0; side < 4; ++side) {
        sides.at(side) = sideOf(contour, box[side], box[(side + 1) % 4]);
    }
    Quad quad;
    for (int corner = 0; corner < 4; ++corner) {
        const cv::Vec3d crossing = sides.at((corner + 3) % 4).cross(sides.at(corner));
        quad.emplace_back(crossing[0] / crossing[2], crossing[1] / crossing[2]);
    }
    const double filled = cv::contourArea(contour) / cv::contourArea(quad);
    return filled > 0.7 && filled < 1.15 ? std::optional(quad) : std::nullopt;
}

void searchQuads(const cv::Mat1f& light, float sign, double aspect, const std::function<bool(const Quad&)>& accept) {
    const int shrink = (std::max(light.cols, light.rows) + searchSide - 1) / searchSide;
    const cv::Size size(light.cols / shrink, light.rows / shrink);
    if (std::min(size.width, size.height) < 8) {
        return;
    }
    cv::Mat1f small;
    cv::resize(light(cv::Rect({}, size * shrink)), small, size, 0, 0, cv::INTER_AREA);
    // The square root spreads the dark levels, where bench and unlit glass lie close together.
    cv::sqrt(small, small);
    cv::Mat1b picture;
    cv::normalize(small, picture, 0, 255, cv::NORM_MINMAX, CV_8U);

    Offers offers{shrink, aspect, accept};
    for (const int threshold : thresholdsOf(picture)) {
        const cv::Mat1b islands = islandsOf(cv::Mat1b(sign > 0 ? picture > threshold : picture <= threshold));
        for (const double bridgedShare : {0.022, 0.045, 0.011, 0.09}) {
            if (std::ranges::any_of(quadsIn(islands, bridgedShare), [&](const Quad& q) { return offers.offer(q); })) {
                return;
            }
        }
    }
}

double blurAround(const cv::Mat1f& light, const Quad& quad) {
    const int reach = std::max(8, cvRound(cv::norm(quad[1] - quad[0]) / 80));
    std::vector<double> blurs;
    for (const int side : {0, 2}) {
        const cv::Point2d step = quad[side + 1] - quad[side];
        const cv::Point2d along = step / cv::norm(step);
        for (int station = 1; station < 16; ++station) {
            const cv::Point2d middle = cv::Point2d(quad[side]) + step * (station / 16.0);
            std::vector<double> profile(2 * reach + 1);
            for (int across = -reach; across <= reach; ++across) {
                for (int offset = -8; offset <= 8; ++offset) {
                    profile[across + reach] +=
                        sampleAt(light, middle + along * offset + cv::Point2d(-along.y, along.x) * across);
                }
            }
            double steepest = 1e-9;
            for (std::size_t index = 1; index < profile.size(); ++index) {
                steepest = std::max(steepest, std::abs(profile[index] - profile[index - 1]));
            }
            const auto [least, most] = std::ranges::minmax(profile);
            blurs.push_back((most - least) / steepest / std::sqrt(2 * std::numbers::pi));
        }
    }
    return median(blurs);
}

} // namespace lotgate::vision
