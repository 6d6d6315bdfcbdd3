#include "inspection/core/file.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <array>
#include <cerrno>
#include <fstream>

namespace lotgate {

std::string readFile(const std::filesystem::path& file, std::size_t mostMegabytes) {
    const std::size_t mostBytes = mostMegabytes << 20U;
    const auto tooLarge = [&] {
        return Refusal(phrase("%1 is larger than the limit of %2 MB", file.string(), mostMegabytes));
    };
    std::error_code noSize;
    if (const auto size = std::filesystem::file_size(file, noSize); !noSize && size > mostBytes) {
        throw tooLarge();
    }
    // A pipe has no size, so the limit is also held while reading.
    std::ifstream stream(file, std::ios::binary);
    std::string contents;
    std::array<char, 65536> block{};
    while (stream) {
        stream.read(block.data(), block.size());
        contents.append(block.data(), stream.gcount());
        if (contents.size() > mostBytes) {
            throw tooLarge();
        }
    }
    if (!stream.eof()) {
        throw Refusal(phrase("cannot read %1: %2", file.string(), std::generic_category().message(errno)));
    }
    return contents;
}

} // namespace lotgate
