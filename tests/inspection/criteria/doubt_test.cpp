#include "inspection/criteria/judge/doubt.h"
#include "tests/inspection/criteria/judging.h"

#include <rapidcheck/gtest.h>

namespace lotgate::test {
namespace {

Uncertainty within(int size, int position = 0) {
    const Length length = Length::fromMicrometres(size);
    return {length, length, length, Length::fromMicrometres(position)};
}

Assessment assessed(const char* part, const std::vector<FindingText>& rows, Uncertainty uncertainty) {
    const Specification specification = builtIn(part);
    return judgeWithDoubt(specification, findingsOf(specification, rows), std::vector(rows.size(), uncertainty));
}

TEST(Doubt, ArisesOnlyWhereTheUncertaintyReachesALimitThatMatters) {
    EXPECT_TRUE(assessed("WC1602A", {spot("point", "0.295")}, within(5)).doubts.empty());
    EXPECT_THAT(assessed("WC1602A", {spot("point", "0.296", "2", "3")}, within(5)).doubts.at(0).text,
                testing::AllOf(testing::HasSubstr("x 2.00, y 3.00"), testing::HasSubstr("± 0.005 mm")));
    EXPECT_FALSE(assessed("WC1602A", {spot("point", "0.305")}, within(5)).surelyFails);
    EXPECT_TRUE(assessed("WC1602A", {spot("point", "0.306")}, within(5)).surelyFails);
    // One spot is allowed in either row.
    EXPECT_TRUE(assessed("WC1602A", {spot("point", "0.25")}, within(5)).doubts.empty());
}

TEST(Doubt, IsNotRaisedOnAUnitThatFailsThatClassAnyway) {
    const Assessment assessment = assessed("WC1602A", {spot("point", "0.3"), spot("point", "0.6")}, within(5));
    EXPECT_TRUE(assessment.surelyFails);
    EXPECT_TRUE(assessment.doubts.empty());
}

TEST(Doubt, IsFoundWhereBothEndsOfTheUncertaintyFail) {
    // All three in either row is too many, but two in the lower and one in the upper conform.
    const Assessment assessment = assessed("T20B01", std::vector(3, spot("lit-dot", "0.25")), within(5));
    EXPECT_FALSE(assessment.surelyFails);
    EXPECT_EQ(assessment.doubts.size(), 3U);
}

TEST(Doubt, CoversALinesWidthTheSpacingAndTheEdgeOfZoneA) {
    EXPECT_EQ(assessed("WC1602A", {sized("line", "2.5", "0.028")}, within(4)).doubts.size(), 1U);
    EXPECT_EQ(assessed("WC1602A", {spot("point", "0.15", "2", "2"), spot("point", "0.15", "12.03", "2")}, within(2, 20))
                  .doubts.size(),
              2U);
    EXPECT_TRUE(
        assessed("WC1602A", {spot("point", "0.15", "2", "2"), spot("point", "0.15", "12.05", "2")}, within(2, 20))
            .doubts.empty());
    EXPECT_EQ(assessed("WC1602A", {spot("point", "0.5", "-0.01", "2")}, within(2, 20)).doubts.size(), 1U);
}

TEST(Doubt, ManyMarksOnALimitAreBoundedAndNeverPassed) {
    const Assessment assessment = assessed("WC1602A", std::vector(150, spot("point", "0.098")), within(5));
    EXPECT_TRUE(assessment.verdict.conforms());
    EXPECT_EQ(assessment.doubts.size(), 150U);
}

TEST(Doubt, AMarkIsNegligibleOnlyIfItsLargestSizeIs) {
    const Specification part = builtIn("WC1602A");
    EXPECT_TRUE(isNegligible(part, parseFinding(part, spot("point", "0.094")), within(5)));
    EXPECT_FALSE(isNegligible(part, parseFinding(part, spot("point", "0.095")), within(5)));
    EXPECT_FALSE(isNegligible(part, parseFinding(part, spot("point", "0.5", "-2", "2")), within(5)));
}

RC_GTEST_PROP(Doubt, WithoutItTheTrueSizesGiveTheSameClasses, ()) {
    static const Specification part = builtIn("T20B01");
    std::vector<Finding> measured;
    std::vector<Finding> truth;
    const auto dot = [](int micrometres) {
        const Length size = Length::fromMicrometres(micrometres);
        return Finding{"lit-dot", {{column::length, size}, {column::width, size}}};
    };
    for (int count = *rc::gen::inRange(1, 5); count > 0; --count) {
        const int size = *rc::gen::element(150, 250, 300) + *rc::gen::resize(100, rc::gen::inRange(-25, 25));
        measured.push_back(dot(size));
        truth.push_back(dot(size + *rc::gen::resize(100, rc::gen::inRange(-10, 11))));
    }
    const Assessment assessment = judgeWithDoubt(part, measured, std::vector(measured.size(), within(10)));
    RC_ASSERT(!assessment.doubts.empty() || judge(part, truth).classes == assessment.verdict.classes);
    RC_ASSERT(!assessment.surelyFails || !judge(part, truth).conforms());
}

} // namespace
} // namespace lotgate::test
