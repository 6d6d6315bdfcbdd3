#include "inspection/core/length.h"
#include "inspection/core/text.h"
#include "tests/support/refusal.h"

#include <rapidcheck/gtest.h>

namespace lotgate {
namespace {

TEST(Length, EverySpellingOfOneLengthIsEqual) {
    for (const char* text : {"0.15", "0,15", "0.150", "0,150", "0.15 mm", "0,15mm", " .15 MM ", "150 µm", "150 μm",
                             "150um", "1.5e-1", "+0.15", "0.15\u00A0mm", "0.15000000000000002"}) {
        EXPECT_EQ(Length::parse(text, "width").micrometres(), 150) << text;
    }
}

TEST(Length, WhatIsNoLengthIsRefusedByName) {
    for (const char* text : {"", " ", "NaN", "inf", "-inf", "mm", "0.1.5", "1,000.5", "0.15 cm", "0x10", "1e400", "1e9",
                             "0.3004", "0.5 µm", "1 2"}) {
        EXPECT_REFUSED(Length::parse(text, "width_mm"), "width_mm") << text;
    }
}

RC_GTEST_PROP(Length, ReadsBackWhatItWrites, ()) {
    const auto length = Length::fromMicrometres(*rc::gen::inRange<std::int64_t>(-99'999'999'999, 99'999'999'999));
    RC_ASSERT(Length::parse(length.text(), "length").micrometres() == length.micrometres());
}

TEST(Decimal, WritesEverySignificantDigit) {
    EXPECT_EQ(Decimal::parse("0,3005", "x").text(2), "0.3005");
    EXPECT_EQ(Decimal::whole(650).text(), "650");
    EXPECT_EQ(Decimal::parse("-0.5", "x").text(2), "-0.50");
    EXPECT_REFUSED(Decimal::parse("0.1234567", "x"), "decimal places");
}

TEST(WholeNumber, TakesOnlyDigitsWithinTheRange) {
    EXPECT_EQ(parseWholeNumber(" 010 ", "quantity", 1, 100), 10);
    for (const char* text : {"", "0", "-5", "101", "1.5", "1,2", "1e1", "ten", "99999999999999999999"}) {
        EXPECT_REFUSED(parseWholeNumber(text, "quantity", 1, 100), "quantity") << text;
    }
}

} // namespace
} // namespace lotgate
