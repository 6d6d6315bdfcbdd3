#pragma once

#include <string>
#include <string_view>

namespace lotgate::table {

struct DecodedText {
    /// UTF-8, without a byte-order mark.
    std::string text;
    std::string encoding;
};

/// Reads UTF-8, UTF-16 and UTF-32, and Windows-1252 or GBK where the text makes sense in just one of the two.
/// `encoding` is empty, or any name that iconv knows. A byte-order mark overrules it.
/// Throws Unsettled if the encoding cannot be told, and Refusal, naming the row, if the bytes are not text in it.
DecodedText decodeText(std::string_view bytes, const std::string& fileName, const std::string& encoding = {});

} // namespace lotgate::table
