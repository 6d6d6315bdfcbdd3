#include "inspection/vision/close_up/cell_gaps.h"

#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lotgate::vision {
namespace {

constexpr int binsInPitch = 32;

/// How much more ink than the bare glass each strip across one axis has.
class InkProfile {
public:
    InkProfile(const std::vector<ViewSample>& samples, float inkSign, const Axis& axis, bool across)
        : start_(axis.start()), step_(axis.pitch / binsInPitch) {
        const int bins = cvCeil((axis.end() - start_) / step_);
        cv::Mat1f ink(1, bins, 0.0F);
        cv::Mat1f counts(1, bins, 0.0F);
        for (const ViewSample& sample : samples) {
            if (const int bin = cvFloor(((across ? sample.place.x : sample.place.y) - start_) / step_);
                bin >= 0 && bin < bins) {
                ink(bin) += inkSign * sample.light;
                ++counts(bin);
            }
        }
        // A bin may be narrower than a pixel.
        cv::GaussianBlur(ink, ink, {7, 1}, 0.8);
        cv::GaussianBlur(counts, counts, {7, 1}, 0.8);
        const cv::Mat1b unseen(counts < 0.1 * cv::norm(counts, cv::NORM_INF));
        ink /= counts + 1e-9;
        // Any stretch as long as a character takes in some bare glass.
        ink.setTo(1, unseen);
        const int stretch = cvCeil((axis.dots + widestCellGap) * binsInPitch) | 1;
        cv::morphologyEx(ink, ink, cv::MORPH_TOPHAT, cv::Mat1b(1, stretch, 1));
        ink.setTo(0, unseen);
        // So that dots that are off count too.
        cv::sqrt(ink, ink);
        sums_.resize(bins + 1);
        std::partial_sum(ink.begin(), ink.end(), sums_.begin() + 1);
    }

    /// What dots of any levels at these places would explain of the profile, as a sum of squares.
    double explainedBy(const Axis& axis) const {
        double explained = 0;
        for (int dot = 0; dot < axis.count(); ++dot) {
            explained += squared(sumTo(axis.centre(dot) + (axis.size / 2)) - sumTo(axis.centre(dot) - (axis.size / 2)));
        }
        return explained;
    }

private:
    double sumTo(double place) const {
        const double index = std::clamp((place - start_) / step_, 0.0, static_cast<double>(sums_.size()) - 1.001);
        const auto before = static_cast<std::size_t>(index);
        return std::lerp(sums_[before], sums_[before + 1], index - static_cast<double>(before));
    }

    double start_;
    double step_;
    std::vector<double> sums_;
};

bool placeGapsOn(const InkProfile& profile, Axis& axis) {
    // Where no gap is in view, or the dots beside it are blank, any place is as good as the one there is.
    constexpr double clearlyBetter = 1.004;
    const Axis first = axis;
    double most = clearlyBetter * profile.explainedBy(first);
    Axis trial = first;
    const double step = first.pitch / binsInPitch;
    for (int gap = cvCeil(narrowestCellGap * binsInPitch); gap < widestCellGap * binsInPitch; ++gap) {
        trial.cellPitch = (first.dots * first.pitch) + (gap * step);
        for (int shift = -cvCeil(trial.cellPitch / step / 2); shift * step < trial.cellPitch / 2; ++shift) {
            trial.middle = first.middle + (shift * step);
            if (const double explained = profile.explainedBy(trial); explained > most) {
                most = explained;
                axis = trial;
            }
        }
    }
    const bool moved = std::abs(axis.middle - first.middle) + std::abs(axis.cellPitch - first.cellPitch) > 3 * step;
    axis = moved ? axis : first;
    return moved;
}

} // namespace

bool placeCellGaps(const std::vector<ViewSample>& samples, float inkSign, DotGrid& grid) {
    bool moved = false;
    for (const bool across : {true, false}) {
        if (Axis& axis = grid.axes.at(across ? 0 : 1); axis.cells > 1) {
            moved = placeGapsOn(InkProfile(samples, inkSign, axis, across), axis) || moved;
        }
    }
    return moved;
}

} // namespace lotgate::vision
