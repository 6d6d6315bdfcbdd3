#include "inspection/core/phrase.h"
#include "inspection/vision/files/formats.h"

// Each of these needs the one before it.
// clang-format off
#include <cstdio>
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

namespace lotgate::vision {
namespace {

// libjpeg's handler must not return. An exception unwinds its C frames, which own nothing, and unlike longjmp it
// runs our destructors.
[[noreturn]] void refuse(j_common_ptr state) {
    if (state->err->msg_code == JWRN_JPEG_EOF) {
        refuseTruncated();
    }
    if (state->err->msg_code == JERR_BAD_PRECISION) {
        refuseUnsupported(fixedPhrase("a JPEG of more than 8 bits"));
    }
    std::array<char, JMSG_LENGTH_MAX> message{};
    state->err->format_message(state, message.data());
    refuseDamaged(message.data());
}

/// libjpeg only warns of lost data and paints it grey, which could hide a defect or make one.
void refuseLoss(j_common_ptr state, int level) {
    const int code = state->err->msg_code;
    const bool harmless = code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR || code == JWRN_NOT_SEQUENTIAL;
    if (level < 0 && !harmless) {
        refuse(state);
    }
}

struct Decoder {
    jpeg_error_mgr errors{};
    jpeg_decompress_struct state{};

    Decoder() {
        state.err = jpeg_std_error(&errors);
        errors.error_exit = refuse;
        errors.emit_message = refuseLoss;
        jpeg_create_decompress(&state);
    }
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    ~Decoder() { jpeg_destroy_decompress(&state); }
};

int orientationOf(const jpeg_decompress_struct& state) {
    for (const auto* marker = state.marker_list; marker != nullptr; marker = marker->next) {
        const std::string_view block(reinterpret_cast<const char*>(marker->data), marker->data_length);
        if (block.starts_with("Exif")) {
            return exifOrientation(block);
        }
    }
    return 1;
}

} // namespace

StoredImage decodeJpeg(std::string_view bytes) {
    Decoder decoder;
    jpeg_decompress_struct& state = decoder.state;
    jpeg_mem_src(&state, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    jpeg_save_markers(&state, JPEG_APP0 + 1, 0xFFFF);
    jpeg_read_header(&state, TRUE);
    checkPictureSize(state.image_width, state.image_height);
    // The search starts after the header, because a thumbnail in it has an end marker of its own.
    if (bytes.find("\xFF\xD9", bytes.size() - state.src->bytes_in_buffer) == std::string_view::npos) {
        refuseTruncated();
    }
    if (state.num_components != 1 && state.num_components != 3) {
        refuseUnsupported(fixedPhrase("a CMYK JPEG"));
    }

    StoredImage stored{
        blankImage(static_cast<int>(state.image_width), static_cast<int>(state.image_height), state.num_components, 8),
        orientationOf(state)};
    cv::Mat view = viewOf(stored.image);
    jpeg_start_decompress(&state);
    while (state.output_scanline < state.output_height) {
        JSAMPROW row = view.ptr(static_cast<int>(state.output_scanline));
        jpeg_read_scanlines(&state, &row, 1);
    }
    jpeg_finish_decompress(&state);
    return stored;
}

} // namespace lotgate::vision
