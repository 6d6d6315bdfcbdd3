#include "inspection/core/phrase.h"
#include "inspection/vision/files/formats.h"

#include <tiffio.h>

#include <cstring>
#include <memory>

namespace lotgate::vision {
namespace {

struct Source {
    std::string_view bytes;
    std::uint64_t at = 0;
    bool ranOut = false;
    std::string error;

    [[noreturn]] void refuse() const {
        if (ranOut) {
            refuseTruncated();
        }
        refuseDamaged(error);
    }
};

tmsize_t readFrom(thandle_t handle, void* target, tmsize_t wanted) {
    auto& source = *static_cast<Source*>(handle);
    const std::string_view part = source.bytes.substr(std::min<std::uint64_t>(source.at, source.bytes.size()), wanted);
    std::memcpy(target, part.data(), part.size());
    source.at += part.size();
    source.ranOut = source.ranOut || std::ssize(part) < wanted;
    return std::ssize(part);
}

toff_t seekIn(thandle_t handle, toff_t offset, int whence) {
    auto& source = *static_cast<Source*>(handle);
    if (whence != SEEK_SET) {
        offset += whence == SEEK_CUR ? source.at : source.bytes.size();
    }
    source.at = offset;
    return offset;
}

int keepError(TIFF* /*tiff*/, void* handle, const char* /*module*/, const char* format, va_list arguments) {
    std::array<char, 200> message{};
    if (std::vsnprintf(message.data(), message.size(), format, arguments) > 0) {
        static_cast<Source*>(handle)->error = message.data();
    }
    return 1;
}

using Tiff = std::unique_ptr<TIFF, decltype(&TIFFClose)>;

Tiff open(Source& source) {
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                   TIFFOpenOptionsFree);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), keepError, &source);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), keepError, &source);
    TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), mostPixels * 8);
    Tiff tiff(TIFFClientOpenExt(
                  "picture", "rm", &source, readFrom, [](thandle_t, void*, tmsize_t) -> tmsize_t { return 0; }, seekIn,
                  [](thandle_t) { return 0; },
                  [](thandle_t handle) -> toff_t { return static_cast<Source*>(handle)->bytes.size(); }, nullptr,
                  nullptr, options.get()),
              TIFFClose);
    if (!tiff) {
        source.refuse();
    }
    return tiff;
}

template <typename Value>
Value field(TIFF* tiff, ttag_t tag) {
    Value value{};
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

/// How the samples are cut into strips or tiles, both called blocks here.
struct Storage {
    int bits = 8;
    int colours = 1;
    int samplesInPixel = 1;
    int planes = 1;
    std::uint16_t photometric = PHOTOMETRIC_MINISBLACK;
    bool tiled = false;
    cv::Size block;
    std::array<std::uint16_t*, 3> palette{};
};

Storage storageOf(TIFF* tiff, cv::Size size) {
    Storage storage;
    storage.bits = field<std::uint16_t>(tiff, TIFFTAG_BITSPERSAMPLE);
    storage.photometric = field<std::uint16_t>(tiff, TIFFTAG_PHOTOMETRIC);
    if (storage.photometric == PHOTOMETRIC_YCBCR &&
        field<std::uint16_t>(tiff, TIFFTAG_COMPRESSION) == COMPRESSION_JPEG) {
        TIFFSetField(tiff, TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
        storage.photometric = PHOTOMETRIC_RGB;
    }
    if (field<std::uint16_t>(tiff, TIFFTAG_SAMPLEFORMAT) != SAMPLEFORMAT_UINT || storage.bits > 16) {
        refuseUnsupported(fixedPhrase("a TIFF of signed, floating-point or 32-bit samples"));
    }
    if (storage.photometric > PHOTOMETRIC_PALETTE) {
        refuseUnsupported(fixedPhrase("a TIFF in a colour space such as CMYK or Lab"));
    }
    storage.colours = storage.photometric == PHOTOMETRIC_RGB ? 3 : 1;
    const int samples = field<std::uint16_t>(tiff, TIFFTAG_SAMPLESPERPIXEL);
    if (samples < storage.colours || samples > 4) {
        refuseUnsupported(phrase("a TIFF of %1 samples a pixel", samples));
    }
    const bool planar = field<std::uint16_t>(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    storage.samplesInPixel = planar ? 1 : samples;
    storage.planes = planar ? storage.colours : 1;
    auto& [red, green, blue] = storage.palette;
    if (storage.photometric == PHOTOMETRIC_PALETTE && TIFFGetField(tiff, TIFFTAG_COLORMAP, &red, &green, &blue) == 0) {
        refuseDamaged(fixedPhrase("its palette is missing"));
    }

    storage.tiled = TIFFIsTiled(tiff) != 0;
    const std::int64_t width = storage.tiled ? field<std::uint32_t>(tiff, TIFFTAG_TILEWIDTH) : size.width;
    const std::int64_t height =
        storage.tiled ? field<std::uint32_t>(tiff, TIFFTAG_TILELENGTH)
                      : std::min<std::uint32_t>(field<std::uint32_t>(tiff, TIFFTAG_ROWSPERSTRIP), size.height);
    checkPictureSize(width, height);
    storage.block = {static_cast<int>(width), static_cast<int>(height)};
    return storage;
}

void checkComplete(TIFF* tiff, const Storage& storage, std::uint64_t fileSize) {
    const std::uint32_t blocks = storage.tiled ? TIFFNumberOfTiles(tiff) : TIFFNumberOfStrips(tiff);
    for (std::uint32_t block = 0; block < blocks; ++block) {
        const std::uint64_t start = TIFFGetStrileOffset(tiff, block);
        if (start > fileSize || TIFFGetStrileByteCount(tiff, block) > fileSize - start) {
            refuseTruncated();
        }
    }
}

/// libtiff gives 16-bit samples in the machine's byte order, and other depths packed with the highest bit first.
std::uint32_t sampleAt(const std::uint8_t* row, std::size_t index, int bits) {
    if (bits == 16) {
        std::uint16_t value = 0;
        std::memcpy(&value, row + 2 * index, 2);
        return value;
    }
    const std::uint8_t* first = row + index * bits / 8;
    const std::uint32_t window = first[0] << 16U | first[1] << 8U | first[2];
    return (window >> (24 - bits - index * bits % 8)) & ((1U << bits) - 1);
}

template <typename Sample>
void unpackRow(const std::uint8_t* row, const Storage& storage, int plane, int pixels, Sample* target) {
    constexpr std::uint32_t white = std::numeric_limits<Sample>::max();
    const std::uint32_t most = (1U << storage.bits) - 1;
    const int coloursHere = storage.colours / storage.planes;
    for (std::size_t x = 0; x < static_cast<std::size_t>(pixels); ++x) {
        for (int colour = 0; colour < coloursHere; ++colour) {
            const std::uint32_t value = sampleAt(row, x * storage.samplesInPixel + colour, storage.bits);
            if (storage.photometric == PHOTOMETRIC_PALETTE) {
                std::ranges::transform(storage.palette, target + 3 * x, [&](const std::uint16_t* entries) {
                    return static_cast<Sample>(entries[value] >> (16 - 8 * sizeof(Sample)));
                });
                continue;
            }
            const std::uint32_t level = storage.photometric == PHOTOMETRIC_MINISWHITE ? most - value : value;
            target[x * storage.colours + plane + colour] =
                static_cast<Sample>(most == white ? level : (level * white + most / 2) / most);
        }
    }
}

void readPlane(TIFF* tiff, const Source& source, const Storage& storage, std::uint16_t plane, cv::Mat& view) {
    const tmsize_t stride = storage.tiled ? TIFFTileRowSize(tiff) : TIFFScanlineSize(tiff);
    const tmsize_t size = stride * storage.block.height;
    // sampleAt reads up to two bytes past the last sample.
    std::vector<std::uint8_t> block(size + 2);
    for (int top = 0; top < view.rows; top += storage.block.height) {
        for (int left = 0; left < view.cols; left += storage.block.width) {
            const tmsize_t read =
                storage.tiled
                    ? TIFFReadEncodedTile(tiff, TIFFComputeTile(tiff, left, top, 0, plane), block.data(), size)
                    : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, top, plane), block.data(), size);
            const cv::Rect part = cv::Rect({left, top}, storage.block) & cv::Rect({}, view.size());
            if (stride <= 0 || read < stride * part.height) {
                source.refuse();
            }
            for (int y = 0; y < part.height; ++y) {
                const std::uint8_t* row = block.data() + y * stride;
                if (view.depth() == CV_8U) {
                    unpackRow(row, storage, plane, part.width, view.ptr<std::uint8_t>(top + y, left));
                } else {
                    unpackRow(row, storage, plane, part.width, view.ptr<std::uint16_t>(top + y, left));
                }
            }
        }
    }
}

} // namespace

StoredImage decodeTiff(std::string_view bytes) {
    Source source{bytes};
    const Tiff tiff = open(source);
    const auto width = field<std::uint32_t>(tiff.get(), TIFFTAG_IMAGEWIDTH);
    const auto height = field<std::uint32_t>(tiff.get(), TIFFTAG_IMAGELENGTH);
    checkPictureSize(width, height);
    const cv::Size size(static_cast<int>(width), static_cast<int>(height));
    const Storage storage = storageOf(tiff.get(), size);
    checkComplete(tiff.get(), storage, bytes.size());

    const int channels = storage.photometric == PHOTOMETRIC_PALETTE ? 3 : storage.colours;
    StoredImage stored{blankImage(size.width, size.height, channels, storage.bits),
                       field<std::uint16_t>(tiff.get(), TIFFTAG_ORIENTATION)};
    cv::Mat view = viewOf(stored.image);
    for (int plane = 0; plane < storage.planes; ++plane) {
        readPlane(tiff.get(), source, storage, static_cast<std::uint16_t>(plane), view);
    }
    return stored;
}

} // namespace lotgate::vision
