#pragma once

#include <stdexcept>
#include <string_view>

/// Each runs a parser on any bytes, and throws only if the parser breaks an invariant or throws what it may not.
namespace lotgate::test {

/// A whole file, read as receipts and as findings.
void fuzzTable(std::string_view bytes);

/// A workbook's rows, texts and styles, with form feeds between them. A fuzzer cannot get past a ZIP checksum.
void fuzzWorkbook(std::string_view bytes);

void fuzzLabel(std::string_view bytes);

/// Both ends of the link. Each gets the bytes as they are, and then cut into frames with sound checksums.
void fuzzBridge(std::string_view bytes);

inline void requireInvariant(bool holds, const char* invariant) {
    if (!holds) {
        throw std::logic_error(invariant);
    }
}

} // namespace lotgate::test
