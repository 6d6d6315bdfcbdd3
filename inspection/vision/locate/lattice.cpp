#include "inspection/vision/locate/lattice.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// A profile has this many samples to a pixel of the ink.
constexpr int fineness = 2;

/// Where the dots lie along one axis of the ink.
struct Comb {
    Axis axis;
    /// Pixels for a millimetre, and the pixel of the axis's middle.
    double scale = 1;
    double middle = 0;
    /// By how many pixels perspective moves both ends.
    double bend = 0;
    /// Pixels moved for each pixel along the other axis.
    double shear = 0;
    double score = 0;

    double offsetOf(double place) const {
        const double from = place - axis.middle;
        return from * scale + bend * squared(2 * from / (axis.end() - axis.start()));
    }
};

/// The energy that a dot would account for at each place along the rows, summed over lines that lean by `shear`.
std::vector<float> energyAlong(const cv::Mat1f& energy, double shear) {
    cv::Mat1f sums(1, energy.cols, 0.0F);
    for (int y = 0; y < energy.rows; y += 2) {
        const int shift = cvRound(shear * (y - energy.rows / 2.0));
        for (int x = std::max(0, -shift); x < std::min(energy.cols, energy.cols - shift); ++x) {
            sums(x) += energy(y, x + shift);
        }
    }
    std::vector<float> profile(static_cast<std::size_t>(fineness) * energy.cols);
    for (int index = 0; index < std::ssize(profile); ++index) {
        profile[index] = (sums(index / fineness) + sums(std::min((index + 1) / fineness, energy.cols - 1))) / 2;
    }
    return profile;
}

/// A pane's sides are not quite parallel to the dots. Summed along the dots, the profile is sharpest.
double sharpestShear(const cv::Mat1f& energy, double pitchPixels) {
    double best = 0;
    double sharpest = 0;
    for (int step = -8; step <= 8; ++step) {
        const double shear = step * 0.25 * pitchPixels / energy.rows;
        const std::vector<float> profile = energyAlong(energy, shear);
        double sharpness = 0;
        for (std::size_t index = fineness; index < profile.size(); ++index) {
            sharpness += squared(profile[index] - profile[index - fineness]);
        }
        sharpness *= 1 - 0.001 * squared(step);
        if (sharpness > sharpest) {
            sharpest = sharpness;
            best = shear;
        }
    }
    return best;
}

/// Tries the comb at each place near the middle of the profile. Blank cells fit anywhere, so the middle is preferred.
void slide(Comb comb, const std::vector<float>& profile, double pitchPixels, double liking, Comb& best) {
    const int length = static_cast<int>(profile.size());
    const double span = (comb.axis.end() - comb.axis.start()) * comb.scale * fineness;
    const int reach = cvRound(std::min((length - span) / 2, 0.08 * length) + pitchPixels * fineness / 2);
    if (reach < 0) {
        return;
    }
    std::vector<float> sums(2 * reach + 1);
    const float* const energy = profile.data();
    float* const sum = sums.data();
    for (int dot = 0; dot < comb.axis.count(); ++dot) {
        const int first = length / 2 - reach + cvRound(comb.offsetOf(comb.axis.centre(dot)) * fineness);
        for (int index = std::max(0, -first), end = std::min(2 * reach + 1, length - first); index < end; ++index) {
            sum[index] += energy[first + index];
        }
    }
    for (int index = 0; index <= 2 * reach; ++index) {
        const double aside = (index - reach) / (0.06 * length);
        comb.score = sums[index] * comb.scale * liking * (1 - 0.03 * squared(aside));
        if (comb.score > best.score) {
            const int middle = length / 2 + index - reach;
            comb.middle = static_cast<double>(middle) / fineness;
            best = comb;
        }
    }
}

/// `depth` has the axis along its rows. `expected` is the likeliest scale, and `slack` a logarithm.
Comb combIn(const cv::Mat1f& depth, const Axis& nominal, double expected, double slack) {
    const double pitchPixels = nominal.pitch * expected;
    cv::Mat1f energy;
    cv::blur(depth, energy, {cvRound(0.85 * pitchPixels) | 1, 3});
    energy = energy.mul(energy);
    const double shear = sharpestShear(energy, pitchPixels);
    const std::vector<float> profile = energyAlong(energy, shear);

    const double pitches = (nominal.end() - nominal.start()) / nominal.pitch;
    const int scales = cvCeil(slack * pitches / 0.25);
    const int bends = pitches > 30 ? 3 : 0;
    const int gaps = nominal.cells > 1 ? 5 : 0;
    Comb best{nominal, expected, depth.cols / 2.0};
    // With many cells, the gap hardly moves a dot within its cell.
    for (int gap = -std::min(gaps, 3); gap <= gaps; gap += nominal.cells > 4 ? 2 : 1) {
        Axis axis = nominal;
        axis.cellPitch += 0.16 * gap * axis.pitch;
        for (int step = -scales; step <= scales; ++step) {
            const double away = static_cast<double>(step) / scales;
            for (int bend = -bends; bend <= bends; ++bend) {
                const double liking = 1 - 0.03 * squared(away) - 0.0008 * (squared(gap) + squared(bend));
                slide({axis, expected * std::exp(slack * away), 0, 0.3 * bend * pitchPixels, shear}, profile,
                      pitchPixels, liking, best);
            }
        }
    }
    return best;
}

} // namespace

FrameMapping mappingThrough(const std::vector<cv::Point2f>& pixels, const std::vector<cv::Point2f>& places) {
    const cv::Rect box = cv::boundingRect(pixels);
    const cv::Point2d centre = cv::Point2d(box.tl() + box.br()) / 2;
    FrameMapping mapping{{centre.x, centre.y}, std::hypot(box.width, box.height) / 2};
    std::vector<cv::Point2f> reduced;
    reduced.reserve(pixels.size());
    for (const cv::Point2d pixel : pixels) {
        reduced.emplace_back((pixel - centre) / mapping.radius);
    }
    if (const cv::Mat1d plane = cv::findHomography(reduced, places); !plane.empty()) {
        std::copy_n(plane.begin(), mapping.plane.size(), mapping.plane.begin());
    }
    return mapping;
}

DotGrid latticeIn(const Ink& ink, const Geometry& geometry) {
    // A root gives the faint dots that are off a say in where the blank cells lie.
    cv::Mat1f depth;
    cv::pow(cv::min(cv::Mat(ink.depth), ink.strongest()), 0.8, depth);
    const std::array<Axis, 2> nominal = nominalAxes(geometry);
    // A bezel covers more of the view area's height than of its width.
    const Comb across = combIn(depth, nominal[0], ink.pixelsInMm[0], 0.14);
    const Comb down = combIn(cv::Mat1f(depth.t()), nominal[1], 1.02 * ink.pixelsInMm[1], 0.22);
    const auto inInk = [&](cv::Point2d place) {
        const cv::Point2d at(across.middle + across.offsetOf(place.x), down.middle + down.offsetOf(place.y));
        return at + cv::Point2d(across.shear * (at.y - depth.rows / 2.0), down.shear * (at.x - depth.cols / 2.0));
    };

    DotGrid grid{{}, {across.axis, down.axis}};
    const cv::Rect2d dots = grid.bounds();
    const cv::Matx33d toFrame = ink.fromFrame.inv();
    std::vector<cv::Point2f> pixels;
    std::vector<cv::Point2f> places;
    for (const double right : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        for (const double y : {dots.y, dots.br().y}) {
            places.emplace_back(dots.x + right * dots.width, y);
            const cv::Point3d pixel = toFrame * inInk(places.back());
            pixels.emplace_back(pixel.x / pixel.z, pixel.y / pixel.z);
        }
    }
    grid.mapping = mappingThrough(pixels, places);
    return grid;
}

} // namespace lotgate::vision
