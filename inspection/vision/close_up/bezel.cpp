#include "inspection/vision/close_up/bezel.h"

#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Something that lies along this much of the picture's side is the bezel or the end of the glass.
constexpr double bezelFromMm = 2;
/// Of the bare glass's level, and of the bright level.
constexpr double brightestBezel = 0.3;
constexpr double unlikeFrom = 0.25;

/// Wider than a dot, so that it always takes in a gap.
cv::Mat overOneDot(const DotGrid& grid, double mmPerCell) {
    const int side = cvRound(1.5 * grid.axes[1].pitch / mmPerCell) | 1;
    return cv::getStructuringElement(cv::MORPH_RECT, {side, side});
}

/// The parts of `patches` that lie along enough of the picture's sides, widened by `margin`.
cv::Mat1b alongSides(const cv::Mat1b& patches, double mmPerCell, const cv::Mat& margin) {
    cv::Mat1i labels;
    std::vector<int> lengths(cv::connectedComponents(patches, labels));
    for (const cv::Mat1i& side :
         {labels.row(0), labels.row(labels.rows - 1), labels.col(0), labels.col(labels.cols - 1)}) {
        for (const int label : side) {
            ++lengths[label];
        }
    }
    cv::Mat1b found(patches.size(), 0);
    for (int label = 1; label < std::ssize(lengths); ++label) {
        if (lengths[label] * mmPerCell > bezelFromMm) {
            found |= labels == label;
        }
    }
    cv::dilate(found, found, margin);
    return found;
}

} // namespace

void coverBezel(const DotGrid& grid, float inkSign, Scene& scene) {
    const cv::Mat square = overOneDot(grid, grid.mmPerPixel());
    cv::Mat1f soft;
    cv::GaussianBlur(scene.light, soft, {}, 1);
    cv::Mat1f brightest;
    cv::dilate(soft, brightest, square);
    cv::Mat1f bare = brightest;
    if (inkSign > 0) {
        // Between lit dots, the darkest pixels are brighter than the glass, so a low quantile is taken.
        bare = cv::Mat1f();
        cv::erode(soft, bare, square);
    }
    const cv::Mat1f middle = bare(cv::Rect(bare.cols / 3, bare.rows / 3, bare.cols / 3, bare.rows / 3));
    std::vector<float> levels(middle.begin(), middle.end());
    const float glass = quantile(levels, inkSign > 0 ? 0.1 : 0.9);
    cv::Mat1b bezel = alongSides(cv::Mat1b(brightest < brightestBezel * glass), grid.mmPerPixel(), square);
    if (cv::countNonZero(bezel) == 0) {
        return;
    }
    cv::dilate(bezel, bezel, square(cv::Rect({}, square.size() / 3)));
    cv::Mat1b beside;
    cv::dilate(bezel, beside, square);
    scene.light = scene.light.clone();
    scene.light.setTo(cv::mean(soft, beside & ~bezel), bezel);
    cv::resize(bezel, bezel, scene.visible.size(), 0, 0, cv::INTER_NEAREST);
    scene.visible.setTo(0, bezel);
}

void hideSides(const DotGrid& grid, Scene& scene) {
    const double mmPerCell = grid.mmPerPixel() * scene.bin;
    cv::Mat1f excess;
    cv::resize(cv::Mat1f(scene.light - scene.expected), excess, scene.visible.size(), 0, 0, cv::INTER_AREA);
    if (scene.stripes) {
        cv::GaussianBlur(excess, excess, {}, grid.axes[0].pitch / mmPerCell / 3);
    }
    cv::Mat1b unlike((cv::abs(excess) > unlikeFrom * scene.brightLevel) & scene.visible);
    // Taken for dots, a bezel is unlike the glass only at the gaps between them.
    const cv::Mat square = overOneDot(grid, mmPerCell);
    cv::morphologyEx(unlike, unlike, cv::MORPH_CLOSE, square);
    scene.visible.setTo(0, alongSides(unlike, mmPerCell, square));
    // A camera's filters have nothing to work on beyond the sides.
    const int rim = cvCeil(std::max(2 * scene.blur.value_or(0), 0.04 / grid.mmPerPixel()) / scene.bin);
    cv::rectangle(scene.visible, cv::Rect({}, scene.visible.size()), 0, (2 * rim) + 1);
}

} // namespace lotgate::vision
