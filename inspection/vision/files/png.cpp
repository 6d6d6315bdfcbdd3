#include "inspection/core/errors.h"
#include "inspection/vision/files/formats.h"

#include <png.h>
#include <zlib.h>

#include <bit>
#include <cstring>

namespace lotgate::vision {
namespace {

// libpng's handler must not return. An exception unwinds its C frames, which own nothing, and unlike longjmp it
// runs our destructors.
[[noreturn]] void refuse(png_structp /*png*/, png_const_charp message) {
    refuseDamaged(message);
}

[[noreturn]] void failToWrite(png_structp /*png*/, png_const_charp message) {
    throw Fault(std::string("a PNG could not be encoded: ") + message);
}

void ignore(png_structp /*png*/, png_const_charp /*message*/) {}

struct Reader {
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, refuse, ignore);
    png_infop info = png_create_info_struct(png);

    Reader() = default;
    Reader(const Reader&) = delete;
    Reader& operator=(const Reader&) = delete;
    ~Reader() { png_destroy_read_struct(&png, &info, nullptr); }
};

struct Writer {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, failToWrite, ignore);
    png_infop info = png_create_info_struct(png);

    Writer() = default;
    Writer(const Writer&) = delete;
    Writer& operator=(const Writer&) = delete;
    ~Writer() { png_destroy_write_struct(&png, &info); }
};

void take(png_structp png, png_bytep target, std::size_t count) {
    auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
    if (count > rest.size()) {
        refuseTruncated();
    }
    std::memcpy(target, rest.data(), count);
    rest.remove_prefix(count);
}

void append(png_structp png, png_bytep source, std::size_t count) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<const char*>(source), count);
}

/// Walks the chunks without inflating any, so that a short file costs no time.
bool reachesItsEnd(std::string_view bytes) {
    constexpr std::size_t framing = 12;
    for (std::size_t at = 8; at + framing <= bytes.size();) {
        if (bytes.substr(at + 4, 4) == "IEND") {
            return true;
        }
        at += framing + png_get_uint_32(reinterpret_cast<png_const_bytep>(bytes.data() + at));
    }
    return false;
}

std::vector<png_bytep> rowsOf(cv::Mat view) {
    std::vector<png_bytep> rows(view.rows);
    for (int y = 0; y < view.rows; ++y) {
        rows[y] = view.ptr(y);
    }
    return rows;
}

} // namespace

StoredImage decodePng(std::string_view bytes) {
    Reader reader;
    std::string_view rest = bytes;
    png_set_read_fn(reader.png, &rest, take);
    png_read_info(reader.png, reader.info);
    const png_uint_32 width = png_get_image_width(reader.png, reader.info);
    const png_uint_32 height = png_get_image_height(reader.png, reader.info);
    checkPictureSize(width, height);
    if (!reachesItsEnd(bytes)) {
        refuseTruncated();
    }

    png_set_expand(reader.png);
    png_set_strip_alpha(reader.png);
    if constexpr (std::endian::native == std::endian::little) {
        png_set_swap(reader.png);
    }
    png_set_interlace_handling(reader.png);
    png_read_update_info(reader.png, reader.info);

    StoredImage stored{blankImage(static_cast<int>(width), static_cast<int>(height),
                                  png_get_channels(reader.png, reader.info),
                                  png_get_bit_depth(reader.png, reader.info))};
    png_read_image(reader.png, rowsOf(viewOf(stored.image)).data());
    png_read_end(reader.png, reader.info);

    png_bytep exif = nullptr;
    png_uint_32 length = 0;
    if (png_get_eXIf_1(reader.png, reader.info, &length, &exif) != 0) {
        stored.orientation = exifOrientation({reinterpret_cast<const char*>(exif), length});
    }
    return stored;
}

std::string encodePng(const Image& image) {
    const cv::Mat view = viewOf(image);
    std::string bytes;
    const Writer writer;
    png_set_write_fn(writer.png, &bytes, append, [](png_structp /*png*/) {});
    // Camera noise hardly compresses, so trying harder only costs time.
    png_set_compression_level(writer.png, 1);
    png_set_compression_strategy(writer.png, Z_RLE);
    png_set_filter(writer.png, PNG_FILTER_TYPE_BASE, PNG_FILTER_SUB);
    png_set_IHDR(writer.png, writer.info, image.width, image.height, view.depth() == CV_8U ? 8 : 16,
                 image.channels == 1 ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_write_info(writer.png, writer.info);
    if constexpr (std::endian::native == std::endian::little) {
        png_set_swap(writer.png);
    }
    png_write_image(writer.png, rowsOf(view).data());
    png_write_end(writer.png, nullptr);
    return bytes;
}

std::string encodePng(const RgbImage& image) {
    return encodePng(Image{image.width, image.height, 3, image.bytes});
}

} // namespace lotgate::vision
