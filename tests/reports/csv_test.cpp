#include "reports/sheets/formats.h"

#include <gtest/gtest.h>

namespace lotgate::test {
namespace {

TEST(CsvText, IsNeverRunOrConverted) {
    const auto cellOf = [](const std::string& text) {
        return csvOf({.summary = {"summary", "", {{"key", "Heading"}}, {{text}}}})
            .split('\n')
            .at(1)
            .chopped(1)
            .toStdString();
    };
    for (const std::string formula : {"=1+1", "+1", "-2+3", "@SUM(A1)", " =1", "＝1"}) {
        EXPECT_EQ(cellOf(formula), "\"'" + formula + "\"");
    }
    for (const std::string convertible :
         {"000123", "12E3", "3-4", "12345678901234567890", "MAR1", "2 Jan", "(7)", "5%", "12:30", "TRUE", "#N/A"}) {
        EXPECT_EQ(cellOf(convertible), "\"\t" + convertible + "\"");
    }
    EXPECT_EQ(cellOf("WC1602A"), "\"WC1602A\"");
    EXPECT_EQ(cellOf("a \"b\", c"), "\"a \"\"b\"\", c\"");
}

} // namespace
} // namespace lotgate::test
