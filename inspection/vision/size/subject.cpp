#include "inspection/vision/size/subject.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

namespace lotgate::vision {

Subject::Subject(const Scene& scene, const Significance& significance, const Detection& detection, int index)
    : scene_(&scene), significance_(&significance), detection_(&detection), blob_(&detection.blobs.at(index)),
      owner_(index + 1) {
    for (const cv::Point cell : blob_->cells) {
        level_ += significance.expected(cell);
    }
    level_ = std::max(level_ / static_cast<double>(blob_->cells.size()), scene.encoding.stepAt(0));
}

double Subject::depthAt(cv::Point2d pixel) const {
    const cv::Mat1f& repeats = significance_->repeats.level;
    const float repeated = repeats.empty() ? 0 : sampleAt(repeats, scene_->cellOfPixel(pixel));
    return blob_->sign * (sampleAt(scene_->light, pixel) - sampleAt(scene_->expected, pixel) - repeated);
}

double Subject::depthOfCell(cv::Point cell) const {
    const double carrier = blob_->sign < 0 ? std::max(significance_->expected(cell) / level_, 0.3) : 1;
    return blob_->sign * significance_->excess(cell) / carrier;
}

double Subject::carrierAt(cv::Point2d pixel) const {
    constexpr double least = 0.05;
    if (blob_->sign < 0) {
        return std::max(sampleAt(scene_->expected, pixel) / level_, least);
    }
    if (scene_->stripes) {
        return std::max<double>(scene_->stripes(pixel), least);
    }
    const double bright = scene_->brightLevel;
    if (bright <= level_ / 0.9) {
        return 1;
    }
    return std::max(1 - (sampleAt(scene_->expected, pixel) - level_) / std::max(bright - level_, 0.3 * bright), least);
}

double Subject::weightAt(cv::Point pixel) const {
    if (!cv::Rect({}, scene_->light.size()).contains(pixel)) {
        return 0;
    }
    const cv::Point cell = scene_->cellAt(pixel);
    const int owner = detection_->owners(cell);
    if (scene_->visible(cell) == 0 || (owner != 0 && owner != owner_)) {
        return 0;
    }
    return 1 / squared<double>(significance_->deviation(cell));
}

double Subject::deepestPossible() const {
    return blob_->sign < 0 ? 1.03 * level_ : HUGE_VAL;
}

bool Subject::isCut() const {
    const cv::Rect inner(1, 1, scene_->visible.cols - 2, scene_->visible.rows - 2);
    const auto depthOf = [&](cv::Point cell) { return depthOfCell(cell); };
    const double half = depthOfCell(std::ranges::max(blob_->cells, {}, depthOf)) / 2;
    return std::ranges::any_of(blob_->cells, [&](cv::Point cell) {
        const auto hidden = [&](int right, int down) { return scene_->visible(cell.y + down, cell.x + right) == 0; };
        return depthOfCell(cell) > half &&
               (!inner.contains(cell) || hidden(-1, 0) || hidden(1, 0) || hidden(0, -1) || hidden(0, 1));
    });
}

bool Subject::isClipped() const {
    return blob_->sign > 0 && std::ranges::any_of(blob_->cells, [&](cv::Point cell) {
               return scene_->light(cv::Point(scene_->pixelOfCell(cell))) >= scene_->encoding.ceiling;
           });
}

} // namespace lotgate::vision
