#include "inspection/vision/overlay.h"

#include "inspection/core/errors.h"
#include "inspection/core/length.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/numeric/label_places.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lotgate::vision {
namespace {

constexpr int fractionBits = 4;
// Beyond this the labels would hide the picture.
constexpr std::size_t mostLabels = 200;
constexpr double letterScale = 0.45;

cv::Point fixedPoint(Pixel pixel) {
    return {cvRound(pixel.x * (1 << fractionBits)), cvRound(pixel.y * (1 << fractionBits))};
}

cv::Scalar inkFor(FindingKind kind) {
    switch (kind) {
    case FindingKind::Spot:
        return {255, 70, 70};
    case FindingKind::Line:
        return {255, 170, 0};
    case FindingKind::Pinhole:
        return {0, 220, 255};
    default:
        return {255, 80, 255};
    }
}

std::string labelFor(const Finding& finding, std::size_t number) {
    std::string label = std::to_string(number) + " " + std::string(nameOf(finding.kind));
    if (finding.kind == FindingKind::Line) {
        label += " " + Length::nearest(finding.size->length.mm).text() + " x " +
                 Length::nearest(finding.size->width.mm).text();
    } else if (finding.size) {
        label += " " + Length::nearest(finding.size->diameter.mm).text();
    } else if (finding.mura) {
        label += cv::format(" grade %.1f", finding.mura->grade);
    }
    return finding.suspect == Suspect::None ? label : label + "?";
}

void write(cv::Mat& canvas, const std::string& text, cv::Point at, const cv::Scalar& ink, int pen) {
    const double scale = letterScale * pen;
    const cv::Size size = cv::getTextSize(text, cv::FONT_HERSHEY_SIMPLEX, scale, pen, nullptr);
    at.x = std::max(0, std::min(at.x, canvas.cols - size.width));
    at.y = std::max(at.y, size.height);
    cv::putText(canvas, text, at, cv::FONT_HERSHEY_SIMPLEX, scale, {0, 0, 0}, pen + 2, cv::LINE_AA);
    cv::putText(canvas, text, at, cv::FONT_HERSHEY_SIMPLEX, scale, ink, pen, cv::LINE_AA);
}

void drawScaleBar(cv::Mat& canvas, double mmPerPixel, int pen) {
    const double mm = std::pow(10, std::floor(std::log10(canvas.cols * mmPerPixel / 4)));
    const cv::Point start(10 * pen, canvas.rows - 10 * pen);
    const cv::Scalar white(255, 255, 255);
    cv::rectangle(canvas, cv::Rect(start, cv::Size(cvRound(mm / mmPerPixel), 3 * pen)), white, cv::FILLED);
    write(canvas, Length::nearest(mm).text() + " mm", start - cv::Point(0, 5 * pen), white, pen);
}

void hatchUnseen(cv::Mat& canvas, const Measurement& measurement, const FrameMapping& mapping, int pen) {
    if (measurement.unseen.empty()) {
        return;
    }
    cv::Mat1b unseen(canvas.size(), 0);
    for (const std::vector<Place>& area : measurement.unseen) {
        std::vector<cv::Point> polygon;
        std::ranges::transform(area, std::back_inserter(polygon),
                               [&](Place place) { return fixedPoint(mapping.toPixel(place)); });
        cv::fillPoly(unseen, polygon, 255, cv::LINE_8, fractionBits);
    }
    cv::Mat1b hatching(canvas.size(), 0);
    for (int x = -canvas.rows; x < canvas.cols; x += 10 * pen) {
        cv::line(hatching, {x, canvas.rows}, {x + canvas.rows, 0}, 255, pen);
    }
    canvas.setTo(cv::Scalar(255, 230, 0), unseen & hatching);
}

/// Where there is no room for all, the largest marks come first. `boxes` has one for each finding.
void drawLabels(cv::Mat& canvas, const std::vector<Finding>& findings, const std::vector<cv::Rect>& boxes, int pen) {
    std::vector<std::size_t> order(findings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) { return boxes[index].area(); });
    order.resize(std::min(order.size(), mostLabels));
    // A label may lie inside a wide mark, but not on a small one.
    std::vector<cv::Rect> taken;
    std::ranges::copy_if(boxes, std::back_inserter(taken),
                         [&](const cv::Rect& box) { return box.area() < 2500 * pen * pen; });
    for (const std::size_t index : order) {
        const std::string label = labelFor(findings[index], index + 1);
        int below = 0;
        const cv::Size size = cv::getTextSize(label, cv::FONT_HERSHEY_SIMPLEX, letterScale * pen, pen + 2, &below);
        const cv::Rect& box = boxes[index];
        if (const auto place = placeLabel(size + cv::Size(0, below), box, canvas.size(), taken)) {
            const cv::Scalar ink = inkFor(findings[index].kind);
            const bool right = place->x > box.x;
            cv::line(canvas, {right ? box.br().x : box.x, box.y + box.height / 2},
                     {right ? place->x : place->br().x, place->y + place->height / 2}, ink, pen, cv::LINE_AA);
            write(canvas, label, {place->x, place->y + size.height}, ink, pen);
            taken.push_back(*place);
        }
    }
}

} // namespace

RgbImage drawOverlay(const Image& image, const Measurement& measurement, int frame) {
    if (frame < 0 || frame >= std::ssize(measurement.frames)) {
        throw Refusal(phrase("the measurement has no frame %1 to draw on", frame + 1));
    }
    RgbImage picture = toRgb(image);
    cv::Mat canvas(picture.height, picture.width, CV_8UC3, picture.bytes.data());
    const FrameView& view = measurement.frames[frame];
    const int pen = std::max(1, cvRound(std::max(picture.width, picture.height) / 2000.0));

    std::vector<cv::Point> polygon;
    std::ranges::transform(view.corners, std::back_inserter(polygon), fixedPoint);
    cv::polylines(canvas, polygon, true, {0, 255, 0}, pen, cv::LINE_AA, fractionBits);

    hatchUnseen(canvas, measurement, view.mapping, pen);
    std::vector<cv::Rect> boxes;
    for (const Finding& finding : measurement.findings) {
        const FrameMapping& source = measurement.frames.at(finding.bestFrame).mapping;
        polygon.clear();
        for (const Pixel point : finding.outline) {
            polygon.push_back(fixedPoint(view.mapping.toPixel(source.toPlace(point))));
        }
        cv::polylines(canvas, polygon, true, inkFor(finding.kind), pen, cv::LINE_AA, fractionBits);
        const cv::Rect box = cv::boundingRect(polygon);
        boxes.emplace_back(box.x >> fractionBits, box.y >> fractionBits, (box.width >> fractionBits) + 2,
                           (box.height >> fractionBits) + 2);
    }
    drawLabels(canvas, measurement.findings, boxes, pen);
    drawScaleBar(canvas, measurement.mmPerPixel, pen);
    return picture;
}

} // namespace lotgate::vision
