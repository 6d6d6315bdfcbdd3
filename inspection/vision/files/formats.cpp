#include "inspection/vision/files/formats.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

namespace lotgate::vision {

void refuseTruncated() {
    throw Refusal(phrase("%1 is truncated; wait until it is fully written, or copy it again", nameToCome));
}

void refuseDamaged(std::string_view reason) {
    throw Refusal(phrase("%1 is damaged (%L2); save or copy it again", nameToCome, reason));
}

void refuseUnsupported(std::string_view what) {
    throw Refusal(phrase("%1 is %L2, which is not read; save it as grey or RGB of 8 to 16 bits", nameToCome, what));
}

void checkPictureSize(std::int64_t width, std::int64_t height) {
    if (width <= 0 || height <= 0) {
        refuseDamaged(fixedPhrase("it has no pixels"));
    }
    if (width > mostPixels / height) {
        throw Refusal(phrase("%1 has %2 x %3 pixels, above the limit of %4 megapixels; crop it to the module",
                             nameToCome, width, height, mostPixels / 1'000'000));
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
