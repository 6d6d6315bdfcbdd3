#include "tests/inspection/vision/render/camera.h"

#include "tests/inspection/vision/render/glass.h"

#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include <numbers>

namespace lotgate::test {
namespace {

cv::Matx33d rotation(int axis, double degrees) {
    const double angle = degrees * std::numbers::pi / 180;
    const int first = (axis + 1) % 3;
    const int second = (axis + 2) % 3;
    cv::Matx33d matrix = cv::Matx33d::eye();
    matrix(first, first) = matrix(second, second) = std::cos(angle);
    matrix(second, first) = std::sin(angle);
    matrix(first, second) = -std::sin(angle);
    return matrix;
}

class Optics {
public:
    Optics(const Camera& camera, const Unit& unit)
        : middle_(cv::Point2d(unit.zone) / 2), centre_(cv::Point2d(camera.frameFor(unit) - cv::Size(1, 1)) / 2),
          lensCentre_(centre_ * 1.04), distortion_(camera.distortion / centre_.dot(centre_)),
          oversampling_(camera.oversampling) {
        const double distance = 5 * cv::norm(centre_) * camera.mmPerPixel;
        const double focal = distance / camera.mmPerPixel;
        cv::Matx33d pose =
            rotation(2, camera.turnDegrees) * rotation(1, camera.tiltDegrees.x) * rotation(0, camera.tiltDegrees.y);
        pose(0, 2) = camera.offset.x * camera.mmPerPixel;
        pose(1, 2) = camera.offset.y * camera.mmPerPixel;
        pose(2, 2) = distance;
        toIdeal_ = cv::Matx33d(focal, 0, centre_.x, 0, focal, centre_.y, 0, 0, 1) * pose;
        toGlass_ = toIdeal_.inv();
    }

    cv::Point2d placeOf(cv::Point2d pixel) const {
        const cv::Point2d ideal = pixel + bending(pixel);
        const cv::Vec3d ray = toGlass_ * cv::Vec3d(ideal.x, ideal.y, 1);
        return middle_ + cv::Point2d(ray[0], ray[1]) * (1 / ray[2]);
    }

    cv::Point2d pixelOf(cv::Point2d place) const {
        const cv::Vec3d ray = toIdeal_ * cv::Vec3d(place.x - middle_.x, place.y - middle_.y, 1);
        const cv::Point2d ideal(ray[0] / ray[2], ray[1] / ray[2]);
        cv::Point2d pixel = ideal;
        for (int round = 0; round < 12; ++round) {
            pixel = ideal - bending(pixel);
        }
        return pixel;
    }

    cv::Point2d placeOfSample(int x, int y) const {
        return placeOf({(x + 0.5) / oversampling_ - 0.5, (y + 0.5) / oversampling_ - 0.5});
    }

private:
    cv::Point2d bending(cv::Point2d pixel) const {
        const cv::Point2d offset = pixel - lensCentre_;
        return offset * (distortion_ * offset.dot(offset));
    }

    cv::Point2d middle_;
    cv::Point2d centre_;
    cv::Point2d lensCentre_;
    double distortion_;
    int oversampling_;
    cv::Matx33d toIdeal_;
    cv::Matx33d toGlass_;
};

template <typename Work>
void forEachSample(cv::Mat1f& samples, cv::Rect box, const Work& work) {
    box &= cv::Rect({}, samples.size());
    cv::parallel_for_(cv::Range(box.y, box.br().y), [&](const cv::Range& rows) {
        for (int y = rows.start; y < rows.end; ++y) {
            for (int x = box.x; x < box.br().x; ++x) {
                samples(y, x) = static_cast<float>(work(x, y));
            }
        }
    });
}

cv::Mat1f sharpPicture(const Camera& camera, const Unit& unit, Pattern pattern, const cv::Vec3d& response,
                       double leak) {
    const int oversampling = camera.oversampling;
    const Optics optics(camera, unit);
    const Glass glass(unit, pattern, response, camera.mmPerPixel / oversampling, leak);
    cv::Mat1f samples(camera.frameFor(unit) * oversampling);
    forEachSample(samples, {{}, samples.size()}, [&](int x, int y) { return glass.at(optics.placeOfSample(x, y)); });
    camera.room.addGhost(samples, oversampling / camera.mmPerPixel);
    for (const Defect& defect : unit.defects) {
        if (defect.points.empty() && defect.kind != FindingKind::Mura) {
            continue;
        }
        const double reach = defect.length * (defect.kind == FindingKind::Mura ? 1.6 : 0.65) / camera.mmPerPixel + 3;
        const cv::Point2d centre = optics.pixelOf(defect.centre);
        const cv::Rect box((centre - cv::Point2d(reach, reach)) * oversampling,
                           (centre + cv::Point2d(reach, reach)) * oversampling);
        forEachSample(samples, box,
                      [&](int x, int y) { return glass.marked(defect, optics.placeOfSample(x, y), samples(y, x)); });
    }
    if (camera.room.glow > 0) {
        forEachSample(samples, {{}, samples.size()},
                      [&](int x, int y) { return samples(y, x) * camera.room.glowAt(optics.placeOfSample(x, y)); });
    }
    return samples;
}

cv::Mat1f throughLens(const cv::Mat1f& samples, double blur, int oversampling) {
    cv::Mat1f core;
    const int side = 2 * cvCeil(3.2 * blur * oversampling) + 1;
    cv::GaussianBlur(samples, core, {side, side}, blur * oversampling);
    cv::resize(core, core, samples.size() / oversampling, 0, 0, cv::INTER_AREA);
    cv::Mat1f skirt;
    cv::GaussianBlur(core, skirt, {}, blur * std::numbers::sqrt3);
    return cv::Mat1f(core * 0.9 + skirt * 0.1);
}

/// The backlight's slope and ripple, the lens's fall-off, and the grain of the diffuser.
cv::Mat1f lighting(const Camera& camera, cv::Size size) {
    cv::RNG random(static_cast<std::uint64_t>(camera.seed) + 11);
    cv::Mat1f light(size / 6);
    random.fill(light, cv::RNG::NORMAL, 1, 0.006);
    const double phase = random.uniform(0.0, 6.0);
    forEachSample(light, {{}, light.size()}, [&](int x, int y) {
        const cv::Point2d at((x + 0.5) / light.cols - 0.5, (y + 0.5) / light.rows - 0.5);
        const double fall = 0.5 + at.x + 0.1 * std::sin(5 * at.x + 3 * at.y + phase) + at.dot(at);
        return light(y, x) * camera.exposure * (1 - camera.unevenness * fall);
    });
    cv::resize(light, light, size, 0, 0, cv::INTER_CUBIC);
    return light;
}

cv::Mat exposed(const Camera& camera, cv::Mat1f light, cv::RNG& random) {
    camera.room.spoil(light);
    cv::Mat1f noise(light.size());
    random.fill(noise, cv::RNG::NORMAL, 0, camera.noise);
    forEachSample(noise, {{}, noise.size()}, [&](int x, int y) {
        // Shot noise, over a floor of read noise.
        const double level = light(y, x) + noise(y, x) * std::sqrt(0.02 + std::abs(light(y, x)) / camera.exposure);
        return camera.gamma == 1 ? level : std::pow(std::max(level, 0.0), 1 / camera.gamma);
    });
    camera.room.sharpen(noise);
    cv::Mat samples;
    noise.convertTo(samples, camera.bits > 8 ? CV_16U : CV_8U, (1 << camera.bits) - 1);
    return cv::min(samples, (1 << camera.bits) - 1);
}

} // namespace

cv::Size Camera::frameFor(const Unit& unit) const {
    if (!frame.empty()) {
        return frame;
    }
    if (!unit.geometry) {
        return unit.zone / mmPerPixel;
    }
    const cv::RotatedRect turned({}, unit.zone / mmPerPixel, static_cast<float>(turnDegrees));
    return cv::Size2d(turned.boundingRect().size()) * 1.06 + cv::Size2d(100, 100);
}

cv::Point2d Camera::pixelOf(const Unit& unit, cv::Point2d place) const {
    return Optics(*this, unit).pixelOf(place);
}

vision::Image Camera::photograph(const Unit& unit, Pattern pattern) const {
    cv::RNG random(0x9E3779B97F4A7C15ULL * (static_cast<std::uint64_t>(seed) * 16 + static_cast<int>(pattern) + 1));
    const cv::Mat1f light = lighting(*this, frameFor(unit));
    const auto lit = [&](const cv::Vec3d& stripes, double leak = 0) {
        return cv::Mat1f(throughLens(sharpPicture(*this, unit, pattern, stripes, leak), blur, oversampling).mul(light));
    };
    std::vector<cv::Mat> channels;
    if (colour && unit.geometry && unit.geometry->kind == DisplayKind::Tft) {
        for (const cv::Vec3d& stripes : {cv::Vec3d(1, 0.1, 0.03), cv::Vec3d(0.1, 1, 0.15), cv::Vec3d(0.03, 0.15, 1)}) {
            channels.push_back(exposed(*this, lit(stripes), random));
        }
    } else {
        const cv::Mat1f plain = lit(response);
        for (int channel = 0; channel < (colour ? 3 : 1); ++channel) {
            const cv::Mat1f own = colour && colours.leak[channel] > 0 ? lit(response, colours.leak[channel]) : plain;
            channels.push_back(exposed(*this, cv::Mat1f(own * (colour ? colours.bright[channel] : 1)), random));
        }
    }
    cv::Mat pixels;
    if (jpegQuality == 0) {
        cv::merge(channels, pixels);
        return imageOf(pixels);
    }
    std::ranges::reverse(channels);
    cv::merge(channels, pixels);
    std::vector<std::uint8_t> file;
    cv::imencode(".jpg", pixels, file, {cv::IMWRITE_JPEG_QUALITY, jpegQuality});
    return vision::decodeImage(std::string(file.begin(), file.end()), "rendered.jpg");
}

std::vector<vision::Frame> Camera::photograph(const Unit& unit, const std::vector<Pattern>& patterns) const {
    std::vector<vision::Frame> frames;
    frames.reserve(patterns.size());
    for (const Pattern pattern : patterns) {
        frames.push_back({pattern, photograph(unit, pattern)});
    }
    return frames;
}

Camera harshCamera(const Unit& unit, double mmPerPixel, int seed) {
    cv::RNG random(0xD1B54A32D192ED03ULL * (static_cast<std::uint64_t>(seed) + 1));
    Camera camera{mmPerPixel * random.uniform(0.95, 1.05)};
    camera.seed = seed;
    camera.oversampling = 2;
    camera.blur = random.uniform(0.6, 1.8);
    camera.exposure = random.uniform(0.5, 0.85);
    camera.noise = random.uniform(0.006, 0.02);
    camera.unevenness = random.uniform(0.05, 0.3);
    camera.turnDegrees = 0;
    // A plain surface gives no hint of tilt or distortion, so no method could allow for them.
    if (unit.geometry) {
        camera.turnDegrees = random.uniform(-5.0, 5.0);
        camera.tiltDegrees = {random.uniform(-8.0, 8.0), random.uniform(-8.0, 8.0)};
        camera.distortion = random.uniform(-0.02, 0.02);
        camera.offset = {random.uniform(-25.0, 25.0), random.uniform(-25.0, 25.0)};
    }
    const int encoding = random.uniform(0, 4);
    camera.bits = encoding == 0 ? 16 : 8;
    camera.jpegQuality = encoding >= 2 ? 90 : 0;
    camera.colour = encoding == 3;
    camera.gamma = camera.colour ? 2.2 : 1;
    return camera;
}

vision::Image imageOf(const cv::Mat& pixels) {
    const cv::Mat flat = pixels.clone().reshape(1, 1);
    vision::Image image{pixels.cols, pixels.rows, pixels.channels()};
    if (pixels.depth() == CV_8U) {
        image.samples = std::vector<std::uint8_t>(flat);
    } else {
        image.samples = std::vector<std::uint16_t>(flat);
    }
    return image;
}

} // namespace lotgate::test
