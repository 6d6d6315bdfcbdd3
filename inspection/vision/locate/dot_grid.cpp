#include "inspection/vision/locate/dot_grid.h"

#include "inspection/vision/numeric/sampling.h"

namespace lotgate::vision {

double Axis::cellOffset(int dot) const {
    const int cell = std::clamp(dot / dots, 0, cells - 1);
    return cell - (cells - 1) / 2.0;
}

double Axis::centre(int dot) const {
    const int inCell = dot - std::clamp(dot / dots, 0, cells - 1) * dots;
    return middle + cellOffset(dot) * cellPitch + (inCell - (dots - 1) / 2.0) * pitch;
}

int Axis::nearest(double place) const {
    const int cell = std::clamp(cvRound((place - middle) / cellPitch + (cells - 1) / 2.0), 0, cells - 1);
    return cell * dots + std::clamp(cvRound((place - centre(cell * dots)) / pitch), 0, dots - 1);
}

bool Axis::sameCell(int dot, int other) const {
    return std::min(dot, other) >= 0 && std::max(dot, other) < count() && dot / dots == other / dots;
}

cv::Rect2d DotGrid::bounds() const {
    return {cv::Point2d(axes[0].start(), axes[1].start()), cv::Point2d(axes[0].end(), axes[1].end())};
}

double DotGrid::mmPerPixel() const {
    return mapping.mmPerPixelAt(mapping.toPixel({axes[0].middle, axes[1].middle}));
}

void DotGrid::remap(int axis, double factor, double shift) {
    const std::array<double, 3> depth{mapping.plane[6], mapping.plane[7], 1};
    for (int term = 0; term < 3; ++term) {
        double& element = mapping.plane.at(3 * axis + term);
        element = factor * element + shift * depth.at(term);
    }
}

void DotGrid::stretch(int axis, double factor) {
    Axis& own = axes.at(axis);
    remap(axis, factor, (1 - factor) * own.middle);
    own.pitch *= factor;
    own.cellPitch *= factor;
    own.size *= factor;
}

std::array<Axis, 2> nominalAxes(const Geometry& geometry) {
    const auto axis = [&](int cells, int dots, Length Extent::*side, double cellGapInDots) {
        constexpr double usualPitchOverSize = 1.08;
        const double size = (geometry.dotSize.*side).millimetres();
        const double pitch = geometry.dotPitch ? (*geometry.dotPitch.*side).millimetres() : size * usualPitchOverSize;
        return Axis{cells,
                    dots,
                    pitch,
                    (dots + cellGapInDots) * pitch,
                    geometry.kind == DisplayKind::Tft ? pitch : size,
                    (geometry.zoneA.*side).millimetres() / 2};
    };
    return {axis(geometry.cells.columns, geometry.dots.columns, &Extent::width, 0.85),
            axis(geometry.cells.rows, geometry.dots.rows, &Extent::height, 0.65)};
}

cv::Mat1b drivenDots(const Geometry& geometry, Pattern pattern) {
    const Grid all = allDots(geometry);
    cv::Mat1b driven(all.rows, all.columns);
    for (int row = 0; row < all.rows; ++row) {
        for (int column = 0; column < all.columns; ++column) {
            const bool on = geometry.kind == DisplayKind::Tft ? colourOf(geometry, pattern, {column, row}) != Colour{}
                                                              : isDotOn(geometry, pattern, {column, row});
            driven(row, column) = on ? 255 : 0;
        }
    }
    return driven;
}

float inkSign(const Geometry& geometry) {
    return geometry.kind == DisplayKind::Tft || geometry.polarity == Polarity::Negative ? 1.0F : -1.0F;
}

std::vector<cv::Point2f> cornersOf(const FrameMapping& mapping, const cv::Rect2d& rectangle) {
    return {pixelOf(mapping, rectangle.tl()), pixelOf(mapping, {rectangle.br().x, rectangle.y}),
            pixelOf(mapping, rectangle.br()), pixelOf(mapping, {rectangle.x, rectangle.br().y})};
}

double centralScale(const FrameMapping& mapping) {
    const Neighbourhood near(mapping, placeOf(mapping, {mapping.centre.x, mapping.centre.y}));
    return 1 / std::max(cv::norm(near.right), cv::norm(near.down));
}

cv::Rect2d zoneOf(const Geometry& geometry) {
    return {0, 0, geometry.zoneA.width.millimetres(), geometry.zoneA.height.millimetres()};
}

} // namespace lotgate::vision
