#include "inspection/vision/expect/edge_shape.h"

#include "inspection/vision/locate/landmarks.h"
#include "inspection/vision/numeric/least_squares.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr int binCount = 96;
/// In pitches, to each side of the boundary between two dots.
constexpr double reach = 0.42;

/// Raw pixels by their distance into the dot. Interpolating instead would add blur of its own.
struct Profile {
    struct Bin {
        double level = 0;
        double distance = 0;
        double weight = 0;
    };
    std::array<Bin, binCount> bins;
};

/// Across edges, then across gaps.
using Profiles = std::array<Profile, 2>;

void gather(const Located& frame, const Landmark& landmark, double contrast, double bare, Profile& profile) {
    const DotGrid& grid = frame.grid;
    const cv::Point2d along(1 - landmark.axis, landmark.axis);
    const double pitch = grid.axes.at(landmark.axis).pitch;
    // A TFT's stripes cancel only over a whole pixel.
    const double breadth = (frame.geometry.kind == DisplayKind::Tft ? 1 : 0.4) * grid.axes.at(1 - landmark.axis).pitch;
    const Neighbourhood near(grid.mapping, grid.centre(landmark.dot) + along * (landmark.side * pitch / 2));
    const cv::Point2d inwards = (landmark.axis == 0 ? near.right : near.down) * (-landmark.side * pitch * reach);
    const cv::Point2d aside = (landmark.axis == 0 ? near.down : near.right) * (breadth / 2);
    const cv::Point2d half(std::abs(inwards.x) + std::abs(aside.x) + 1, std::abs(inwards.y) + std::abs(aside.y) + 1);
    const cv::Rect box = cv::Rect(near.centre - half, near.centre + half) & cv::Rect({}, frame.light.values.size());
    const cv::Matx22d toLocal = cv::Matx22d(inwards.x, aside.x, inwards.y, aside.y).inv();
    for (int y = box.y; y < box.br().y; ++y) {
        for (int x = box.x; x < box.br().x; ++x) {
            const cv::Point2d local = toLocal * (cv::Point2d(x, y) - near.centre);
            if (std::abs(local.x) < 0.999 && std::abs(local.y) < 1) {
                Profile::Bin& bin = profile.bins[cvFloor((local.x + 1) / 2 * binCount)];
                bin.level += (frame.light.values(y, x) - bare) * contrast;
                bin.distance += local.x * reach * contrast * contrast;
                bin.weight += contrast * contrast;
            }
        }
    }
}

/// Lengths are in pitches.
double modelled(bool isGap, double distance, double blur, double gap) {
    const auto dot = [&](double into) {
        return normalCdf((into - gap / 2) / blur) - normalCdf((into - 1 + gap / 2) / blur);
    };
    return dot(distance) + dot(distance - 1) + (isGap ? dot(-distance) + dot(-distance - 1) : 0);
}

/// A TFT pixel's level is a mean over its gap too, and a dot's is taken in its middle.
EdgeShape fitted(const Profiles& profiles, double usualGap, bool levelIncludesGap) {
    double blur = 0.07;
    double gap = usualGap;
    double height = 1;
    double floor = 0;
    for (int round = 0; round < 16; ++round) {
        LeastSquares step(4);
        for (const bool isGap : {false, true}) {
            for (const Profile::Bin& bin : profiles.at(isGap ? 1 : 0).bins) {
                if (bin.weight <= 0) {
                    continue;
                }
                constexpr double nudge = 1e-3;
                const double distance = bin.distance / bin.weight;
                const double value = modelled(isGap, distance, blur, gap);
                const std::array slopes{height * (modelled(isGap, distance, blur + nudge, gap) - value) / nudge,
                                        height * (modelled(isGap, distance, blur, gap + nudge) - value) / nudge, value,
                                        1.0};
                step.add(slopes, bin.level / bin.weight - floor - height * value, 1 / squared(0.01));
            }
        }
        // Under a wide blur the profile is a mere slope, which a free height and floor could explain as well.
        step.expect(2, (levelIncludesGap ? 1 / (1 - gap) : 1) - height, 0.01);
        step.expect(3, -floor, 0.01);
        const std::vector<double> change = step.solve(0.01);
        blur = std::clamp(blur + std::clamp(change[0], -0.3 * blur, 0.5 * blur), 0.004, 0.6);
        gap = std::clamp(gap + change[1], -0.1, 0.5);
        height += change[2];
        floor += change[3];
    }
    return {blur, gap};
}

} // namespace

EdgeShape fitEdgeShape(const Located& frame, int axis, const cv::Mat1b& shown, const cv::Mat1f& contrast,
                       const cv::Mat1f& bare) {
    Profiles profiles;
    for (const Landmark& landmark : boundariesOf(frame.grid, shown, axis)) {
        gather(frame, landmark, contrast(landmark.dot), bare(landmark.dot),
               profiles.at(landmark.kind == Landmark::Kind::Gap ? 1 : 0));
    }
    const Axis& own = frame.grid.axes.at(axis);
    const EdgeShape shape =
        fitted(profiles, std::max(0.06, 1 - own.size / own.pitch), frame.geometry.kind == DisplayKind::Tft);
    return {shape.blur * own.pitch, shape.gap * own.pitch};
}

} // namespace lotgate::vision
