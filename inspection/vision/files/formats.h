#pragma once

#include "inspection/vision/image.h"

#include <opencv2/core.hpp>

namespace lotgate::vision {

/// A picture as its file stores it, and the EXIF orientation (1 to 8) that turns it upright.
struct StoredImage {
    Image image;
    int orientation = 1;
};

/// Each throws Refusal with a message that reads on from the file's name: " is truncated; ...".
StoredImage decodePng(std::string_view bytes);
StoredImage decodeJpeg(std::string_view bytes);
StoredImage decodeTiff(std::string_view bytes);
StoredImage decodeBmp(std::string_view bytes);

/// A decoder does not know its picture's name. Its refusals begin with this, and decodeImage() puts the name there.
inline constexpr std::string_view nameToCome;

[[noreturn]] void refuseTruncated();
[[noreturn]] void refuseDamaged(std::string_view reason);
[[noreturn]] void refuseUnsupported(std::string_view what);

/// Throws Refusal for a size that is empty or above `mostPixels`.
void checkPictureSize(std::int64_t width, std::int64_t height);

/// A black picture of 8 or 16 bits.
Image blankImage(int width, int height, int channels, int bits);

/// Shares the picture's samples. Throws Refusal if they do not match its stated size.
cv::Mat viewOf(const Image& image);

/// The orientation in an EXIF block, with or without its "Exif" prefix; 1 if it holds none.
int exifOrientation(std::string_view block);

Image upright(StoredImage stored);

} // namespace lotgate::vision
