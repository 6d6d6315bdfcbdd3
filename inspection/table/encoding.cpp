#include "inspection/table/encoding.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/table/code_pages.h"
#include "inspection/table/spelling.h"
#include "inspection/table/unsettled.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace lotgate::table {
namespace {

struct Conversion {
    /// Up to the first byte that is not of the encoding.
    std::string text;
    bool whole = false;
};

Conversion convert(std::string_view bytes, const std::string& encoding) {
    // iconv takes "//IGNORE" after a name as leave to drop what it cannot read.
    const bool isName = encoding.find('/') == std::string::npos;
    // GB 18030 is GBK and the characters that were added to it.
    iconv_t opened = isName ? iconv_open("UTF-8", keyOf(encoding) == "gbk" ? "GB18030" : encoding.c_str()) : nullptr;
    if (!isName || reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw Refusal(phrase("unknown encoding %1; try utf-8, windows-1252 or gbk", inQuotes(encoding)));
    }
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);
    Conversion result;
    char* input = const_cast<char*>(bytes.data());
    std::size_t left = bytes.size();
    std::array<char, 16384> block{};
    // The last turn, with no input, brings out a letter that the converter held back for an accent.
    while (!result.whole) {
        char* output = block.data();
        std::size_t room = block.size();
        const bool isLast = left == 0;
        const bool stopped = iconv(opened, isLast ? nullptr : &input, &left, &output, &room) == SIZE_MAX;
        const bool failed = stopped && errno != E2BIG;
        result.text.append(block.data(), output);
        if (failed) {
            break;
        }
        result.whole = isLast;
    }
    return result;
}

std::string placeAfter(const std::string& fileName, std::string_view text) {
    return phrase("%1, row %2", fileName, 1 + std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r')));
}

std::string markedEncoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    static constexpr std::array<std::pair<std::string_view, const char*>, 5> marks{{{"\xEF\xBB\xBF", "UTF-8"},
                                                                                    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                                    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                                    {"\xFF\xFE", "UTF-16LE"},
                                                                                    {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, name] : marks) {
        if (bytes.starts_with(mark)) {
            return name;
        }
    }
    return {};
}

/// Without a mark, UTF-16 shows by the zero that goes with every digit and separator.
std::string unmarkedUtf16(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < start.size(); ++at) {
        zeros.at(at % 2) += start[at] == 0 ? 1 : 0;
    }
    const auto [fewer, more] = std::ranges::minmax(zeros);
    if (more * 8 <= start.size() || fewer * 8 > more) {
        return {};
    }
    return zeros[1] == more ? "UTF-16LE" : "UTF-16BE";
}

std::string evidentEncoding(std::string_view bytes, const std::string& fileName) {
    if (std::string wide = unmarkedUtf16(bytes); !wide.empty()) {
        return wide;
    }
    if (isValidUtf8(bytes)) {
        return "UTF-8";
    }
    if (bytes.find('\0') != std::string_view::npos) {
        throw Refusal(phrase("%1 is neither text nor an XLSX workbook", fileName));
    }
    const bool western = looksLikeWindows1252(bytes);
    if (western != looksLikeGbk(bytes)) {
        return western ? "Windows-1252" : "GBK";
    }
    throw Unsettled(Question::Encoding,
                    placeAfter(fileName, convert(bytes, "UTF-8").text) + ": " +
                        (western ? phrase("the text is not UTF-8, and could be Windows-1252 or GBK")
                                 : phrase("the text is not UTF-8, and its encoding cannot be told")),
                    fixedPhrase("save the file as UTF-8, or name the encoding with --encoding"));
}

} // namespace

DecodedText decodeText(std::string_view bytes, const std::string& fileName, const std::string& encoding) {
    std::string name = markedEncoding(bytes);
    if (name.empty()) {
        name = encoding.empty() ? evidentEncoding(bytes, fileName) : encoding;
    }
    Conversion result =
        name == "UTF-8" && isValidUtf8(bytes) ? Conversion{std::string(bytes), true} : convert(bytes, name);
    if (!result.whole || !isValidUtf8(result.text)) {
        throw Refusal(
            phrase("%L1: this is not %2 text; save the file as UTF-8", placeAfter(fileName, result.text), name));
    }
    if (const auto zero = result.text.find('\0'); zero != std::string::npos) {
        throw Refusal(phrase("%L1: a NUL byte has no place in text; save the file as UTF-8",
                             placeAfter(fileName, std::string_view(result.text).substr(0, zero))));
    }
    result.text.erase(0, result.text.size() - withoutByteOrderMark(result.text).size());
    return {std::move(result.text), name};
}

} // namespace lotgate::table
