#include "inspection/vision/image.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/files/formats.h"

#include <opencv2/imgproc.hpp>

#include <fstream>

namespace lotgate::vision {
namespace {

// The largest picture, uncompressed, at four channels of 16 bits, with room for its tags.
constexpr std::uintmax_t mostBytes = mostPixels * 9;

StoredImage decodeByContent(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\x89PNG")) {
        return decodePng(bytes);
    }
    if (bytes.starts_with("\xFF\xD8")) {
        return decodeJpeg(bytes);
    }
    for (const std::string_view magic : {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv}) {
        if (bytes.starts_with(magic)) {
            return decodeTiff(bytes);
        }
    }
    if (bytes.starts_with("BM")) {
        return decodeBmp(bytes);
    }
    throw Refusal(phrase("%1 is not a PNG, JPEG, TIFF or BMP picture; save it as one of those", nameToCome));
}

} // namespace

Image decodeImage(std::string_view bytes, std::string_view name) {
    try {
        return upright(decodeByContent(bytes));
    } catch (const Refusal& refusal) {
        throw Refusal(std::string(name) + refusal.what());
    }
}

Image readImage(const std::filesystem::path& file) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(file, error);
    if (error) {
        throw Refusal(phrase("%1 cannot be read (%2); check the path", file.string(), error.message()));
    }
    if (size > mostBytes) {
        throw Refusal(phrase("%1 is larger than any picture of %2 megapixels; crop it to the module", file.string(),
                             mostPixels / 1'000'000));
    }
    std::string bytes(size, '\0');
    std::ifstream stream(file, std::ios::binary);
    if (!stream.read(bytes.data(), static_cast<std::streamsize>(size))) {
        throw Refusal(phrase("%1 cannot be read; check its permissions", file.string()));
    }
    return decodeImage(bytes, file.string());
}

double usualGamma(const Image& image) {
    return image.channels == 3 && std::holds_alternative<std::vector<std::uint8_t>>(image.samples) ? 2.2 : 1.0;
}

RgbImage toRgb(const Image& image) {
    cv::Mat source = viewOf(image);
    if (source.depth() == CV_16U) {
        cv::Mat narrow;
        source.convertTo(narrow, CV_8U, 255 / std::max(1.0, cv::norm(source, cv::NORM_INF)));
        source = narrow;
    }
    RgbImage picture{image.width, image.height, std::vector<std::uint8_t>(source.total() * 3)};
    cv::Mat target(image.height, image.width, CV_8UC3, picture.bytes.data());
    if (image.channels == 1) {
        cv::cvtColor(source, target, cv::COLOR_GRAY2RGB);
    } else {
        source.copyTo(target);
    }
    return picture;
}

} // namespace lotgate::vision
