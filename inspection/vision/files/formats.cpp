#include "inspection/vision/files/formats.h"

#include "inspection/core/errors.h"

namespace lotgate::vision {

void refuseTruncated() {
    throw Refusal("is truncated; wait until it is fully written, or copy it again");
}

void refuseDamaged(std::string_view reason) {
    throw Refusal("is damaged (" + std::string(reason) + "); save or copy it again");
}

void refuseUnsupported(std::string_view what) {
    throw Refusal("is " + std::string(what) + ", which is not read; save it as grey or RGB of 8 to 16 bits");
}

void checkPictureSize(std::int64_t width, std::int64_t height) {
    if (width <= 0 || height <= 0) {
        refuseDamaged("it has no pixels");
    }
    if (width > mostPixels / height) {
        throw Refusal("has " + std::to_string(width) + " x " + std::to_string(height) + " pixels, above the limit of " +
                      std::to_string(mostPixels / 1'000'000) + " megapixels; crop it to the module");
    }
}

Image blankImage(int width, int height, int channels, int bits) {
    Image image{width, height, channels};
    const std::size_t count = static_cast<std::size_t>(width) * height * channels;
    if (bits > 8) {
        image.samples = std::vector<std::uint16_t>(count);
    } else {
        image.samples = std::vector<std::uint8_t>(count);
    }
    return image;
}

cv::Mat viewOf(const Image& image) {
    return std::visit(
        [&]<typename Sample>(const std::vector<Sample>& samples) {
            const std::int64_t pixels = static_cast<std::int64_t>(image.width) * image.height;
            if (image.width <= 0 || pixels <= 0 || pixels > mostPixels ||
                (image.channels != 1 && image.channels != 3) || std::ssize(samples) != pixels * image.channels) {
                throw Refusal("the picture's samples do not match its size; give width x height x 1 or 3 of them");
            }
            // OpenCV has no read-only matrix.
            return cv::Mat(image.height, image.width, CV_MAKETYPE(cv::DataType<Sample>::depth, image.channels),
                           const_cast<Sample*>(samples.data()));
        },
        image.samples);
}

} // namespace lotgate::vision
