#include "tests/inspection/vision/render/glass.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::test {
namespace {

constexpr double bezel = 0.035;
constexpr double cornerRadius = 0.6;
constexpr double tftBlack = 0.025;
constexpr double tftFill = 0.85;

cv::Mat1d stripeLevels(const Unit& unit, Pattern pattern) {
    const Grid all = allDots(*unit.geometry);
    cv::Mat1d levels(all.rows, 3 * all.columns);
    for (int row = 0; row < levels.rows; ++row) {
        for (int stripe = 0; stripe < levels.cols; ++stripe) {
            const Dot dot{stripe / 3, row};
            const Colour colour = unit.isDead(dot) ? Colour{} : colourOf(*unit.geometry, pattern, dot);
            const double drive = std::array{colour.red, colour.green, colour.blue}.at(stripe % 3) / 255.0;
            levels(row, stripe) = tftBlack + (1 - tftBlack) * std::pow(drive, 2.2);
        }
    }
    return levels;
}

cv::Mat1d dotLevels(const Unit& unit, Pattern pattern) {
    const Grid all = allDots(*unit.geometry);
    const bool positive = unit.geometry->polarity == Polarity::Positive;
    const double on = positive ? 0.18 : 1;
    const double off = positive ? 0.96 : 0.13;
    cv::Mat1d levels(all.rows, all.columns);
    cv::RNG random(7);
    for (int row = 0; row < levels.rows; ++row) {
        for (int column = 0; column < levels.cols; ++column) {
            levels(row, column) = (unit.isOn(pattern, {column, row}) ? on : off) * (1 + random.gaussian(0.005));
        }
    }
    return levels;
}

/// The nearest dot along one axis, and the offset from its centre.
std::pair<int, double> nearestDot(double fromFirst, int cells, int dots, double pitch, double cellPitch) {
    const int cell = std::clamp(cvRound((fromFirst - (dots - 1) * pitch / 2) / cellPitch), 0, cells - 1);
    const double inCell = fromFirst - cell * cellPitch;
    const int dot = std::clamp(cvRound(inCell / pitch), 0, dots - 1);
    return {cell * dots + dot, inCell - dot * pitch};
}

/// From a line's middle, and how far along the line the nearest point is.
std::pair<double, double> distanceFrom(const std::vector<cv::Point2f>& middle, cv::Point2d place) {
    std::pair nearest(HUGE_VAL, 0.0);
    const double stride = cv::norm(middle[1] - middle[0]);
    for (std::size_t index = 1; index < middle.size(); ++index) {
        const cv::Point2d step = middle[index] - middle[index - 1];
        const cv::Point2d offset = place - cv::Point2d(middle[index - 1]);
        const double share = std::clamp(offset.dot(step) / step.dot(step), 0.0, 1.0);
        nearest =
            std::min(nearest, {cv::norm(offset - step * share), (static_cast<double>(index - 1) + share) * stride});
    }
    return nearest;
}

} // namespace

Glass::Glass(const Unit& unit, Pattern pattern, const cv::Vec3d& response, double footprint, double leak)
    : unit_(&unit), response_(response), footprint_(footprint),
      tft_(unit.geometry && unit.geometry->kind == DisplayKind::Tft) {
    if (unit.geometry) {
        bare_ = unit.geometry->polarity == Polarity::Positive ? 1 : 0.08;
        levels_ = tft_ ? stripeLevels(unit, pattern) : dotLevels(unit, pattern);
        bare_ += leak * (1 - bare_);
        levels_ = (levels_ * (1 - leak)) + leak;
    }
}

double Glass::overlap(double at, double from, double to) const {
    return std::max(0.0, std::min(at + footprint_ / 2, to) - std::max(at - footprint_ / 2, from)) / footprint_;
}

double Glass::dotMatrixAt(cv::Point2d place) const {
    const Geometry& geometry = *unit_->geometry;
    const cv::Point2d from = place - unit_->firstDot;
    const auto [column, across] =
        nearestDot(from.x, geometry.cells.columns, geometry.dots.columns, unit_->pitch.x, unit_->cellPitch.x);
    const auto [row, down] =
        nearestDot(from.y, geometry.cells.rows, geometry.dots.rows, unit_->pitch.y, unit_->cellPitch.y);
    const cv::Point2d half(geometry.dotSize.width.millimetres() / 2, geometry.dotSize.height.millimetres() / 2);
    const double light =
        bare_ + (levels_(row, column) - bare_) * overlap(across, -half.x, half.x) * overlap(down, -half.y, half.y);

    const cv::Point2d middle = cv::Point2d(unit_->zone) / 2;
    const cv::Point2d beyond(std::max(0.0, std::abs(place.x - middle.x) - middle.x + cornerRadius),
                             std::max(0.0, std::abs(place.y - middle.y) - middle.y + cornerRadius));
    return bezel + (light - bezel) * overlap(cv::norm(beyond), -1, cornerRadius);
}

double Glass::tftAt(cv::Point2d place, bool white) const {
    const cv::Point2d cell(unit_->pitch.x / 3, unit_->pitch.y);
    const int row = cvFloor(place.y / cell.y);
    const int first = cvFloor((place.x - footprint_ / 2) / cell.x);
    const double margin = (1 - tftFill) / 2;
    double light = 0;
    for (int stripe = std::max(first, 0); stripe <= std::min(first + 1, levels_.cols - 1); ++stripe) {
        if (row >= 0 && row < levels_.rows) {
            light += (white ? 1 : levels_(row, stripe)) * response_[stripe % 3] *
                     overlap(place.x, (stripe + margin) * cell.x, (stripe + 1 - margin) * cell.x);
        }
    }
    return light * overlap(place.y, (row + margin) * cell.y, (row + 1 - margin) * cell.y);
}

double Glass::at(cv::Point2d place) const {
    if (!unit_->geometry) {
        return 1;
    }
    return tft_ ? tftAt(place, false) : dotMatrixAt(place);
}

double Glass::marked(const Defect& defect, cv::Point2d place, double light) const {
    double share = 0;
    if (defect.kind == FindingKind::Mura) {
        share = std::exp2(-std::pow(2 * cv::norm(place - defect.centre) / defect.length, 2));
    } else if (defect.kind == FindingKind::Line) {
        const auto [distance, along] = distanceFrom(defect.points, place);
        share = std::fmod(along, 1 + defect.breaks) < 1 ? overlap(distance, -defect.width / 2, defect.width / 2) : 0;
    } else {
        share = overlap(cv::pointPolygonTest(defect.points, place, true), 0, HUGE_VAL);
    }
    double goal = 0;
    if (defect.kind == FindingKind::Pinhole) {
        goal = bare_;
    } else if (defect.shade == Shade::Bright) {
        goal = tft_ ? tftAt(place, true) : std::max(1.0, 1.4 * bare_);
    }
    return light + (goal - light) * share * defect.contrast;
}

} // namespace lotgate::test
