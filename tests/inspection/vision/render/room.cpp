#include "tests/inspection/vision/render/room.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::test {
namespace {

constexpr double ghostBlurMm = 0.08;

template <typename Change>
void applyPatch(const Patch& patch, cv::Mat1f& light, const Change& change) {
    for (int y = 0; y < light.rows; ++y) {
        for (int x = 0; x < light.cols; ++x) {
            const double share = patch.at({(x + 0.5) / light.cols, (y + 0.5) / light.rows});
            light(y, x) = static_cast<float>(change(light(y, x), share, cv::Point(x, y)));
        }
    }
}

} // namespace

double Patch::at(cv::Point2d share) const {
    const cv::Point2d away((share.x - centre.x) / spread.width, (share.y - centre.y) / spread.height);
    return away.dot(away) > 16 ? 0 : std::exp2(-away.dot(away));
}

void Room::addGhost(cv::Mat1f& sharp, double samplesPerMm) const {
    if (ghost == 0) {
        return;
    }
    cv::Mat1f image;
    cv::GaussianBlur(sharp, image, {}, ghostBlurMm * samplesPerMm);
    const cv::Point2d shift = ghostShiftMm * samplesPerMm;
    cv::warpAffine(image.clone(), image, cv::Matx23d(1, 0, shift.x, 0, 1, shift.y), image.size(), cv::INTER_LINEAR,
                   cv::BORDER_REPLICATE);
    cv::addWeighted(sharp, 1 - ghost, image, ghost, 0, sharp);
}

double Room::glowAt(cv::Point2d place) const {
    return glow == 0 ? 1 : 1 + (glow * std::exp(-std::hypot(place.x + 0.5, (place.y - 6) / 2) / 2.5));
}

void Room::spoil(cv::Mat1f& light) const {
    if (smear) {
        cv::Mat1f soft;
        cv::GaussianBlur(light, soft, {}, smear->strength);
        applyPatch(*smear, light, [&](double level, double share, cv::Point at) {
            return std::lerp(level, soft(at), std::min(2 * share, 1.0));
        });
    }
    for (const Patch& lamp : reflections) {
        applyPatch(lamp, light, [&](double level, double share, cv::Point) { return level + (lamp.strength * share); });
    }
    for (const Patch& speck : dust) {
        applyPatch(speck, light,
                   [&](double level, double share, cv::Point) { return level * (1 - (speck.strength * share)); });
    }
}

void Room::sharpen(cv::Mat1f& encoded) const {
    if (sharpening > 0) {
        cv::Mat1f soft;
        cv::GaussianBlur(encoded, soft, {}, 1.3);
        cv::addWeighted(encoded, 1 + sharpening, soft, -sharpening, 0, encoded);
    }
}

Room litRoom() {
    return {.glow = 0.3, .ghost = 0.12, .reflections = {{{0.65, 0.35}, {0.18, 0.05}, 0.04}}, .sharpening = 0.4};
}

} // namespace lotgate::test
