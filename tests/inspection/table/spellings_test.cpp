#include "inspection/table/dates.h"
#include "inspection/table/numbers.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace lotgate::test {
namespace {

using table::DateOrder;
using table::DecimalMark;

std::string dateReadings(std::string_view text) {
    std::string readings;
    for (const auto& date : table::writtenDate(text, table::Sheet().epoch).readings) {
        readings += date ? isoText(*date) + " " : "- ";
    }
    return readings;
}

TEST(WrittenDate, UsualSpellingsGiveOneDate) {
    for (const char* text : {"2026-11-03",
                             "2026/11/3",
                             "2026.11.03",
                             "20261103",
                             "20261103143000",
                             "20261103T1430",
                             "2026年11月3日",
                             "26年11月3日",
                             "２０２６－１１－０３",
                             "2026年11月3日 下午2时30分",
                             "2026/11/3 下午 2:30:00",
                             "2026-11-03 23:59",
                             "2026-11-03T23:30:00.5-05:00",
                             "3 Nov 2026",
                             "03-NOV-26",
                             "Nov 3, 2026 2:30 PM",
                             "Tuesday, 3rd of November 2026",
                             "3. Nov. 2026",
                             "2026-Nov-03",
                             "46329",
                             "46329.75"}) {
        EXPECT_EQ(dateReadings(text), "2026-11-03 2026-11-03 2026-11-03 ") << text;
    }
}

TEST(WrittenDate, AnOpenOrderGivesEveryReadingThatExists) {
    EXPECT_EQ(dateReadings("03/11/2026 08:00"), "2026-11-03 2026-03-11 - ");
    EXPECT_EQ(dateReadings("24.11.2026"), "2026-11-24 - - ");
    EXPECT_EQ(dateReadings("11-24-26"), "- 2026-11-24 - ");
    EXPECT_EQ(dateReadings("03/11/26"), "2026-11-03 2026-03-11 2003-11-26 ");
}

TEST(WrittenDate, WhatIsNoDateHasNoReading) {
    for (const char* text :
         {"", "2026-02-29", "31/31/2026", "2026-11", "3/11", "Nov 2026", "1200", "1989-12-31", "00.00.0000",
          "2026-11-03 25:00", "2026-11-03:00", "about 2026-11-03", "2026-11-03 to 2026-11-04", "14:30", "2026-11-257",
          "99999999999-1-1", "-46329", "3 Nov Dec 2026"}) {
        EXPECT_EQ(dateReadings(text), "- - - ") << text;
    }
}

RC_GTEST_PROP(WrittenDate, ReadsBackInItsOwnOrder, ()) {
    const Date date(std::chrono::sys_days(std::chrono::days(*rc::gen::inRange(7305, 47846))));
    const std::string mark(1, *rc::gen::elementOf(std::string("/-.")));
    const std::string day = std::to_string(static_cast<unsigned>(date.day())) + mark;
    const std::string month = std::to_string(static_cast<unsigned>(date.month())) + mark;
    const std::string year = std::to_string(static_cast<int>(date.year()));
    RC_ASSERT(table::writtenDate(day + month + year, {}).in(DateOrder::DayFirst) == std::optional(date));
    RC_ASSERT(table::writtenDate(month + day + year, {}).in(DateOrder::MonthFirst) == std::optional(date));
}

TEST(PlainNumber, EachMarkAdmitsOnlyWellFormedNumbers) {
    const std::vector<std::array<const char*, 3>> byPointAndByComma{{"1,200", "1200", "1.200"},
                                                                    {"1.200,50-", "-", "-1200.50"},
                                                                    {"1,234,567.5", "1234567.5", "-"},
                                                                    {"1 200,5", "-", "1200.5"},
                                                                    {"1'200", "1200", "1200"},
                                                                    {"1,20,000", "120000", "-"},
                                                                    {"0,150", "-", "0.150"},
                                                                    {"1200,000", "-", "1200.000"},
                                                                    {"(40)", "-40", "-40"},
                                                                    {"1.2E+03", "1.2E+03", "-"},
                                                                    {"12E3", "-", "-"},
                                                                    {"1,2,3", "-", "-"},
                                                                    {"12 34", "-", "-"},
                                                                    {"1.200 000", "-", "-"},
                                                                    {"-", "-", "-"},
                                                                    {"5.", "-", "-"}};
    for (const auto& [text, byPoint, byComma] : byPointAndByComma) {
        EXPECT_EQ(table::plainNumber(text, DecimalMark::Point).value_or("-"), byPoint) << text;
        EXPECT_EQ(table::plainNumber(text, DecimalMark::Comma).value_or("-"), byComma) << text;
    }
}

RC_GTEST_PROP(PlainNumber, AGroupedCountReadsBack, (bool byPoint, bool withDecimals)) {
    const auto count = *rc::gen::inRange<std::int64_t>(0, 100'000'001);
    const char thousands = *rc::gen::element(byPoint ? ',' : '.', ' ', '\'');
    std::string text = std::to_string(count);
    for (auto place = std::ssize(text) - 3; place > 0; place -= 3) {
        text.insert(place, 1, thousands);
    }
    text += withDecimals ? std::string(1, byPoint ? '.' : ',') + "000" : "";
    RC_ASSERT(table::wholeNumber(text, byPoint ? DecimalMark::Point : DecimalMark::Comma).value_or(-1) == count);
}

} // namespace
} // namespace lotgate::test
