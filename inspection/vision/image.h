#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace lotgate::vision {

/// A larger picture is refused from its header, before any of it is decoded.
constexpr std::int64_t mostPixels = 120'000'000;

/// An upright picture, still in the encoding of its file or camera.
struct Image {
    int width = 0;
    int height = 0;
    /// 1 for grey, 3 for red, green, blue.
    int channels = 1;
    /// Rows from the top, channels interleaved, no padding. Depths from 9 to 15 bits are scaled up to 16.
    std::variant<std::vector<std::uint8_t>, std::vector<std::uint16_t>> samples;
};

/// An upright picture for the screen: rows of 3 x width bytes, red first, with no padding.
struct RgbImage {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> bytes;
};

/// Decodes PNG, JPEG, TIFF or BMP, told apart by content, and turns it upright. Transparency is ignored.
/// Throws Refusal, naming `name`, for a file that is truncated, damaged, too large or of another kind.
Image decodeImage(std::string_view bytes, std::string_view name);

/// As decodeImage. A file that cannot be opened is a Refusal too.
Image readImage(const std::filesystem::path& file);

/// The gamma to assume when none is stated: 2.2 for 8-bit colour, which ordinary cameras save, and 1 for grey or
/// deeper pictures, which come from machine-vision cameras.
double usualGamma(const Image& image);

/// Deep pictures are stretched so that their brightest sample is white, as many hold 10 or 12 bits in 16.
/// Throws Refusal if the samples do not match the stated size.
RgbImage toRgb(const Image& image);

/// The bytes of a PNG file, at the picture's own depth. Throws Refusal if the samples do not match the stated size.
std::string encodePng(const Image& image);
std::string encodePng(const RgbImage& image);

} // namespace lotgate::vision
