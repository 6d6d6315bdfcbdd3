#include "inspection/core/text.h"

#include <gtest/gtest.h>

namespace lotgate {
namespace {

TEST(Text, TellsUtf8FromOtherEncodings) {
    EXPECT_TRUE(isValidUtf8("Müller 盈达顺 🙂"));
    for (const char* text : {"M\xFCller", "\xC0\x80", "\xE7\x9B", "\xED\xA0\x80", "\x80"}) {
        EXPECT_FALSE(isValidUtf8(text));
    }
}

TEST(Text, ALongQuotationIsCutBetweenCharacters) {
    std::string text;
    for (int count = 0; count < 100; ++count) {
        text += "盈";
    }
    EXPECT_LT(inQuotes(text).size(), 100U);
    EXPECT_TRUE(isValidUtf8(inQuotes(text)));
}

} // namespace
} // namespace lotgate
