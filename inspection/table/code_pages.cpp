#include "inspection/table/code_pages.h"

#include "inspection/table/spelling.h"

#include <algorithm>
#include <bitset>

namespace lotgate::table {
namespace {

unsigned byteAt(std::string_view bytes, std::size_t at) {
    return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0;
}

bool isWesternLetter(char byte) {
    const auto code = static_cast<unsigned char>(byte);
    // Š Œ Ž š œ ž Ÿ stand apart, and × and ÷ among the others.
    return (code >= 0xC0 && code != 0xD7 && code != 0xF7) ||
           std::string_view("\x8A\x8C\x8E\x9A\x9C\x9E\x9F").find(byte) != std::string_view::npos;
}

/// € „ … ‘ ’ “ ” • – — ™, the no-break space, and £ ¥ § © ª « ® ° ± ² ³ ´ µ · º » ¼ ½ ¾ ×.
bool isWesternSign(char byte) {
    return std::string_view("\x80\x84\x85\x91\x92\x93\x94\x95\x96\x97\x99\xA0\xA3\xA5\xA7\xA9\xAA\xAB\xAE\xB0\xB1\xB2"
                            "\xB3\xB4\xB5\xB7\xBA\xBB\xBC\xBD\xBE\xD7")
               .find(byte) != std::string_view::npos;
}

/// Mac OS Roman, in which Excel for the Mac saves, has ä å é ü ß where Windows-1252 has Š Œ Ž Ÿ §.
/// No lower-case word holds those.
bool isMacLetter(std::string_view bytes, std::size_t at) {
    const auto isLower = [](unsigned byte) { return byte >= 'a' && byte <= 'z'; };
    const unsigned before = at > 0 ? byteAt(bytes, at - 1) : 0;
    const bool followsLetter = at > 0 && (isAsciiLetter(bytes[at - 1]) || isWesternLetter(bytes[at - 1]));
    return std::string_view("\x8A\x8C\x8E\x9F\xA7").find(bytes[at]) != std::string_view::npos &&
           (isLower(before) || (followsLetter && isLower(byteAt(bytes, at + 1))));
}

/// For the bytes outside ASCII from `start` to `end`.
bool isWesternRun(std::string_view bytes, std::size_t start, std::size_t end) {
    const std::string_view run = bytes.substr(start, end - start);
    const auto letters = static_cast<std::size_t>(std::ranges::count_if(run, isWesternLetter));
    const auto signs = static_cast<std::size_t>(std::ranges::count_if(run, isWesternSign));
    const auto spaces = static_cast<std::size_t>(std::ranges::count(run, '\xA0'));
    const bool afterLetter = start > 0 && isAsciiLetter(bytes[start - 1]);
    const bool beforeLetter = end < bytes.size() && isAsciiLetter(bytes[end]);
    for (std::size_t at = start; at < end; ++at) {
        const unsigned byte = byteAt(bytes, at);
        // "Ã©" is UTF-8. "£", "¥" and "³" before a letter are Polish, in Windows-1250.
        const bool isUtf8 = (byte == 0xC2 || byte == 0xC3) && (byteAt(bytes, at + 1) & 0xC0U) == 0x80;
        const bool letterFollows = at + 1 < end ? isWesternLetter(bytes[at + 1]) : beforeLetter;
        if (isUtf8 || isMacLetter(bytes, at) || ((byte == 0xA3 || byte == 0xA5 || byte == 0xB3) && letterFollows)) {
            return false;
        }
    }
    return letters + signs == run.size() && run.size() - spaces <= 3 &&
           (letters == 0 || run.size() - spaces == 1 || afterLetter || beforeLetter);
}

/// The pairs of bytes of a text, by where they stand in GBK.
struct PairCounts {
    std::size_t all = 0;
    /// The signs and the 3,755 most used characters of GB 2312.
    std::size_t common = 0;
    /// Alone in a Latin word, as two accented letters or one and the letter after it would be.
    std::size_t stranded = 0;
    std::size_t inHangulRows = 0;
    std::size_t likeCyrillic = 0;
    bool hasSpaceBetween = false;
    std::bitset<0x10000> seen;

    void add(std::string_view bytes, std::size_t at, bool followsPair) {
        const unsigned lead = byteAt(bytes, at);
        const unsigned trail = byteAt(bytes, at + 1);
        const bool inGb2312 = lead >= 0xA1 && lead <= 0xF7 && trail >= 0xA1;
        const bool isSign = inGb2312 && lead <= 0xA9 && lead != 0xA4 && lead != 0xA5;
        const bool alone = !followsPair && byteAt(bytes, at + 2) < 0x80;
        const bool inWord =
            at > 0 && isAsciiLetter(bytes[at - 1]) && at + 2 < bytes.size() && isAsciiLetter(bytes[at + 2]);
        ++all;
        common += isSign || (inGb2312 && lead >= 0xB0 && lead <= 0xD7) ? 1 : 0;
        stranded += alone && !isSign && (!inGb2312 || inWord) ? 1 : 0;
        inHangulRows += inGb2312 && lead >= 0xB0 && lead <= 0xC8 ? 1 : 0;
        likeCyrillic += lead >= (followsPair ? 0xE0U : 0xC0U) && trail >= 0xE0 ? 1 : 0;
        hasSpaceBetween = hasSpaceBetween || (byteAt(bytes, at + 2) == ' ' && byteAt(bytes, at + 3) >= 0x80);
        seen.set((lead << 8U) | trail);
    }
};

} // namespace

bool looksLikeWindows1252(std::string_view bytes) {
    std::size_t runs = 0;
    std::size_t odd = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const std::size_t start = at;
        while (at < bytes.size() && !isAscii(bytes[at])) {
            ++at;
        }
        if (at != start) {
            ++runs;
            odd += isWesternRun(bytes, start, at) ? 0 : 1;
        }
    }
    return odd * 50 < runs;
}

bool looksLikeGbk(std::string_view bytes) {
    PairCounts pairs;
    bool followsPair = false;
    for (std::size_t at = 0; at < bytes.size(); at += followsPair ? 2 : 1) {
        const bool isPair = !isAscii(bytes[at]);
        if (isPair) {
            if (byteAt(bytes, at + 1) < '0') {
                return false;
            }
            pairs.add(bytes, at, followsPair);
        }
        followsPair = isPair;
    }
    // Korean shares these rows, but has only 25 of the 40, and puts spaces between its words.
    const bool mayBeKorean = pairs.inHangulRows == pairs.all && (pairs.hasSpaceBetween || pairs.seen.count() >= 8);
    const bool mayBeRussian = pairs.likeCyrillic == pairs.all && pairs.all >= 2;
    return pairs.common * 2 >= pairs.all && pairs.stranded * 10 < pairs.all && !mayBeKorean && !mayBeRussian;
}

} // namespace lotgate::table
