#include "inspection/vision/overlay.h"

#include "inspection/core/errors.h"
#include "inspection/core/length.h"
#include "inspection/core/phrase.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int fractionBits = 4;
// Beyond this the labels would hide the picture.
constexpr std::size_t mostLabels = 200;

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
    }
    return label;
}

void write(cv::Mat& canvas, const std::string& text, cv::Point at, const cv::Scalar& ink, int pen) {
    const double scale = 0.45 * pen;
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

} // namespace

RgbImage drawOverlay(const Image& image, const Measurement& measurement, int frame) {
    if (frame < 0 || frame >= std::ssize(measurement.frames)) {
        throw Refusal(phrase("the measurement has no frame %1 to draw on", frame + 1));
    }
    RgbImage picture = toRgb(image);
    cv::Mat canvas(picture.height, picture.width, CV_8UC3, picture.bytes.data());
    const FrameView& view = measurement.frames[frame];
    const int pen = std::max(1, std::max(picture.width, picture.height) / 2000);

    std::vector<cv::Point> polygon;
    std::ranges::transform(view.corners, std::back_inserter(polygon), fixedPoint);
    cv::polylines(canvas, polygon, true, {0, 255, 0}, pen, cv::LINE_AA, fractionBits);

    std::size_t number = 0;
    for (const Finding& finding : measurement.findings) {
        const FrameMapping& source = measurement.frames.at(finding.bestFrame).mapping;
        polygon.clear();
        for (const Pixel point : finding.outline) {
            polygon.push_back(fixedPoint(view.mapping.toPixel(source.toPlace(point))));
        }
        cv::polylines(canvas, polygon, true, inkFor(finding.kind), pen, cv::LINE_AA, fractionBits);
        if (measurement.findings.size() <= mostLabels) {
            const cv::Rect box = cv::boundingRect(polygon);
            const cv::Point corner((box.br().x >> fractionBits) + 3 * pen, box.y >> fractionBits);
            write(canvas, labelFor(finding, ++number), corner, inkFor(finding.kind), pen);
        }
    }
    drawScaleBar(canvas, measurement.mmPerPixel, pen);
    return picture;
}

} // namespace lotgate::vision
