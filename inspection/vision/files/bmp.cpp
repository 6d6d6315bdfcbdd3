#include "inspection/core/phrase.h"
#include "inspection/vision/files/formats.h"

#include <bit>

namespace lotgate::vision {
namespace {

constexpr std::size_t fileHeaderSize = 14;
constexpr std::uint32_t infoHeaderSize = 40;
constexpr std::uint32_t uncompressed = 0;
constexpr std::uint32_t bitFields = 3;

using Rgb = std::array<std::uint8_t, 3>;
using Masks = std::array<std::uint32_t, 3>;

std::uint32_t littleEndian(std::string_view bytes, std::size_t at, int count) {
    if (at + count > bytes.size()) {
        refuseTruncated();
    }
    std::uint32_t value = 0;
    for (int index = count - 1; index >= 0; --index) {
        value = value << 8U | static_cast<std::uint8_t>(bytes[at + index]);
    }
    return value;
}

std::vector<Rgb> paletteOf(std::string_view bytes, std::size_t at, int bits) {
    std::vector<Rgb> palette(std::size_t{1} << bits);
    const std::size_t used = littleEndian(bytes, 46, 4);
    const std::size_t count = used == 0 ? palette.size() : std::min(used, palette.size());
    for (std::size_t index = 0; index < count; ++index) {
        const std::uint32_t entry = littleEndian(bytes, at + 4 * index, 3);
        palette[index] = {static_cast<std::uint8_t>(entry >> 16U), static_cast<std::uint8_t>(entry >> 8U),
                          static_cast<std::uint8_t>(entry)};
    }
    return palette;
}

Masks masksOf(std::string_view bytes, std::uint32_t compression, int bits) {
    if (compression != bitFields) {
        return bits == 16 ? Masks{0x7C00, 0x03E0, 0x001F} : Masks{0xFF0000, 0x00FF00, 0x0000FF};
    }
    const Masks masks{littleEndian(bytes, 54, 4), littleEndian(bytes, 58, 4), littleEndian(bytes, 62, 4)};
    if (std::ranges::count(masks, 0U) != 0) {
        refuseDamaged(fixedPhrase("a colour has no bits"));
    }
    return masks;
}

Rgb unpacked(std::uint32_t value, const Masks& masks) {
    Rgb colour{};
    std::ranges::transform(masks, colour.begin(), [&](std::uint32_t mask) {
        const std::uint64_t most = mask >> std::countr_zero(mask);
        const std::uint64_t level = (value & mask) >> std::countr_zero(mask);
        return static_cast<std::uint8_t>(most == 255 ? level : (level * 255 + most / 2) / most);
    });
    return colour;
}

} // namespace

StoredImage decodeBmp(std::string_view bytes) {
    const std::size_t start = littleEndian(bytes, 10, 4);
    const std::uint32_t headerSize = littleEndian(bytes, fileHeaderSize, 4);
    const std::int64_t width = static_cast<std::int32_t>(littleEndian(bytes, 18, 4));
    const std::int64_t signedHeight = static_cast<std::int32_t>(littleEndian(bytes, 22, 4));
    const int bits = static_cast<int>(littleEndian(bytes, 28, 2));
    const std::uint32_t compression = littleEndian(bytes, 30, 4);
    const bool knownDepth = bits == 1 || bits == 4 || bits == 8 || bits == 16 || bits == 24 || bits == 32;
    if (headerSize < infoHeaderSize || !knownDepth || (compression != uncompressed && compression != bitFields)) {
        refuseUnsupported(fixedPhrase("a compressed or OS/2 BMP"));
    }
    const std::int64_t height = std::abs(signedHeight);
    checkPictureSize(width, height);
    const std::size_t stride = (width * bits + 31) / 32 * 4;
    if (start + stride * height > bytes.size()) {
        refuseTruncated();
    }

    const auto palette = bits <= 8 ? paletteOf(bytes, fileHeaderSize + headerSize, bits) : std::vector<Rgb>{};
    const Masks masks = masksOf(bytes, compression, bits);
    const bool grey =
        bits <= 8 && std::ranges::all_of(palette, [](const Rgb& rgb) { return rgb[0] == rgb[1] && rgb[1] == rgb[2]; });
    StoredImage stored{blankImage(static_cast<int>(width), static_cast<int>(height), grey ? 1 : 3, 8)};
    std::uint8_t* target = viewOf(stored.image).ptr();
    for (std::int64_t y = 0; y < height; ++y) {
        const std::size_t row = start + stride * (signedHeight < 0 ? y : height - 1 - y);
        for (std::int64_t bit = 0; bit < width * bits; bit += bits) {
            const std::uint32_t value = littleEndian(bytes, row + bit / 8, (bits + 7) / 8);
            const Rgb colour =
                bits <= 8 ? palette[(value >> (8 - bits - bit % 8)) % palette.size()] : unpacked(value, masks);
            target = std::copy_n(colour.begin(), stored.image.channels, target);
        }
    }
    return stored;
}

} // namespace lotgate::vision
