#include "inspection/vision/files/formats.h"

#include <libexif/exif-data.h>

#include <memory>

namespace lotgate::vision {

int exifOrientation(std::string_view block) {
    const std::string prefix("Exif\0\0", 6);
    const std::string whole = block.starts_with(prefix) ? std::string(block) : prefix + std::string(block);
    const std::unique_ptr<ExifData, decltype(&exif_data_unref)> data(
        exif_data_new_from_data(reinterpret_cast<const unsigned char*>(whole.data()),
                                static_cast<unsigned>(whole.size())),
        exif_data_unref);
    const ExifEntry* entry = data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
    if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2) {
        return 1;
    }
    return exif_get_short(entry->data, exif_data_get_byte_order(data.get()));
}

Image upright(StoredImage stored) {
    if (stored.orientation < 2 || stored.orientation > 8) {
        return std::move(stored.image);
    }
    // Orientations 5 to 8 are 1 to 4 with rows and columns exchanged first.
    Image image = std::move(stored.image);
    if (stored.orientation >= 5) {
        const cv::Mat source = viewOf(image);
        Image turned = blankImage(image.height, image.width, image.channels, source.depth() == CV_8U ? 8 : 16);
        cv::Mat target = viewOf(turned);
        cv::transpose(source, target);
        image = std::move(turned);
    }
    const int mirror = (stored.orientation - 1) % 4;
    if (mirror != 0) {
        constexpr std::array<int, 3> flipCodes{1, -1, 0};
        cv::Mat view = viewOf(image);
        cv::flip(view, view, flipCodes.at(mirror - 1));
    }
    return image;
}

} // namespace lotgate::vision
