// The expected intervals are roots of binomial sums found by bisection, and Fisher's chances are sums of exact
// fractions. Neither used the incomplete beta function or any of the product's code.

#include "reports/figures/changes.h"
#include "reports/figures/grade.h"
#include "reports/figures/p_chart.h"
#include "reports/figures/period.h"
#include "tests/support/refusal.h"

#include <rapidcheck.h>

#include <cmath>

namespace lotgate::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

TEST(ExactInterval, AgreesWithTheBinomialSums) {
    for (const auto& [found, low, high] : {std::tuple{Proportion{3, 220}, 0.002821022949, 0.039331868177},
                                           {{37, 2710}, 0.009630797921, 0.018770366468},
                                           {{6000, 500'000}, 0.011700021103, 0.012305653366},
                                           {{0, 50}, 0, 1 - std::pow(0.025, 1.0 / 50)},
                                           {{1, 1}, 0.025, 1}}) {
        EXPECT_NEAR(exactInterval(found)->low, low, 1e-10);
        EXPECT_NEAR(exactInterval(found)->high, high, 1e-10);
    }
    EXPECT_FALSE(exactInterval({0, 0}));
}

TEST(ExactInterval, HoldsItsValueAndMirrors) {
    EXPECT_TRUE(rc::check([] {
        const int units = *rc::gen::inRange(1, 5'000'000);
        const int found = *rc::gen::inRange(0, units + 1);
        const Interval interval = *exactInterval({found, units});
        RC_ASSERT(interval.low <= 1.0 * found / units && 1.0 * found / units <= interval.high);
        RC_ASSERT(std::abs(exactInterval({units - found, units})->high + interval.low - 1) < 1e-9);
    }));
}

TEST(Fisher, AgreesWithExactFractions) {
    EXPECT_NEAR(fisherChance({3, 4}, {1, 4}), 34.0 / 70, 1e-12);
    EXPECT_NEAR(fisherChance({0, 5}, {5, 5}), 2.0 / 252, 1e-12);
    EXPECT_NEAR(fisherChance({1, 10}, {11, 14}), 0.002759456185, 1e-11);
    EXPECT_NEAR(fisherChance({2, 1000}, {12, 1000}), 0.012641030597, 1e-10);
    EXPECT_NEAR(fisherChance({0, 80}, {0, 20}), 1, 1e-12);
}

// The z-scores about 30/1560 have a chi-square of 23.669 on 7 degrees of freedom. Their mean moving range over 1.128
// is sigma z, which multiplies the three-sigma reach.
TEST(ControlChart, TakesLaneysLimitsWhereLotsVaryMoreThanBinomially) {
    const std::vector<Proportion> lots{{2, 200}, {1, 125}, {12, 315}, {0, 200}, {3, 80}, {9, 200}, {2, 315}, {1, 125}};
    EXPECT_NEAR(scatterOf(lots).chance(), 0.0013024618, 1e-9);
    const PChart chart = pChartOf(lots);
    EXPECT_TRUE(chart.laney);
    EXPECT_NEAR(*chart.sigmaZ, 2.2175, 0.00005);
    EXPECT_NEAR(chart.lots[0].upper, 0.08383, 0.000005);
    EXPECT_EQ(chart.lots[0].lower, 0);
    EXPECT_THAT(chart.lots, testing::Each(testing::Field(&ChartedLot::signal, Signal::None)));
}

TEST(ControlChart, MarksLotsOutsideBinomialLimitsAndLongRuns) {
    // The centre is 0.1, so the limits at 100 units are 0.1 ± 3 × 0.03.
    std::vector<Proportion> lots(40, {10, 100});
    lots[3].count = 20;
    lots[6].count = 0;
    for (int index = 0; index < 9; ++index) {
        lots[10 + index].count = 11;
        lots[25 + index].count = 9;
    }
    const PChart chart = pChartOf(lots);
    EXPECT_FALSE(chart.laney);
    EXPECT_NEAR(chart.lots[0].upper, 0.19, 1e-12);
    EXPECT_NEAR(chart.lots[0].lower, 0.01, 1e-12);
    const std::map<int, Signal> expected{
        {3, Signal::AboveLimit}, {6, Signal::BelowLimit}, {18, Signal::RunAboveCentre}};
    for (int index = 0; index < 40; ++index) {
        EXPECT_EQ(chart.lots[index].signal, expected.contains(index) ? expected.at(index) : Signal::None) << index;
    }
}

TEST(ControlChart, HasNoSignalAndNoSigmaWithoutVariation) {
    for (const std::vector<Proportion>& lots :
         {std::vector<Proportion>{}, {{3, 50}}, {{0, 50}, {0, 80}}, {{5, 5}, {2, 2}}}) {
        const PChart chart = pChartOf(lots);
        EXPECT_FALSE(chart.sigmaZ);
        EXPECT_THAT(chart.lots, testing::Each(testing::Field(&ChartedLot::signal, Signal::None)));
    }
}

TEST(PeriodBefore, IsAsManyMonthsOrElseAsManyDays) {
    const auto before = [](const char* from, const char* to) {
        const auto period = periodBefore(parsePeriod(from, to), std::chrono::year(2024) / 3 / 10);
        return period ? periodText(*period) : "none";
    };
    EXPECT_EQ(before("2024-03-01", "2024-03-31"), "2024-02-01 to 2024-02-29");
    EXPECT_EQ(before("2024-01-01", "2024-12-31"), "2023-01-01 to 2023-12-31");
    EXPECT_EQ(before("2024-03-01", ""), "2024-02-20 to 2024-02-29");
    EXPECT_EQ(before("2024-03-05", "2024-03-05"), "2024-03-04 to 2024-03-04");
    EXPECT_EQ(before("", "2024-03-05"), "none");
    EXPECT_EQ(before("2025-01-01", ""), "none");
    EXPECT_REFUSED(parsePeriod("2024-03-05", "2024-03-04"), "before it starts");
}

TEST(Grade, IsTheWeightedMeanOfWhatCanBeScored) {
    // 90 % accepted scores 90, and 10,000 DPPM of 50,000 scores 80.
    const SupplyTotals totals{.lots = 10, .rejected = 1, .unitsInspected = 1000, .defectiveUnits = 10};
    EXPECT_EQ(gradeOf(totals, {1, 2}, {})->score.text(), "80.5");
    EXPECT_EQ(gradeOf(totals, {}, {})->score.text(), "85.9");
    EXPECT_EQ(gradeOf(totals, {}, {1, 0, 0})->letter, 'A');
    EXPECT_EQ(gradeOf(totals, {}, {0, 1, 0})->letter, 'B');
    EXPECT_EQ(gradeOf(totals, {}, {0, 1, 0, 5000})->score.text(), "0.0");
    EXPECT_FALSE(gradeOf(totals, {}, {})->provisional);
    EXPECT_TRUE(gradeOf({.lots = 4, .unitsInspected = 9}, {}, {})->provisional);
    EXPECT_FALSE(gradeOf({}, {1, 1}, {}));
}

/// Lots of 100 inspected units, rejected from 3 defectives.
Supply supplyWith(const std::vector<int>& defectives, int firstId) {
    Supply supply;
    for (const int count : defectives) {
        const LotId id{firstId++};
        supply.lots.push_back({.id = id,
                               .verdict = count < 3 ? Verdict::Accepted : Verdict::Rejected,
                               .inspected = 100,
                               .defective = count});
        for (int unit = 1; unit <= count; ++unit) {
            supply.brokenLimits.push_back({{id, unit}, "P", "Flicker"});
        }
    }
    return supply;
}

std::vector<std::string> changesFrom(const std::vector<int>& before, const std::vector<int>& now) {
    return changesSince(supplyWith(now, 100), supplyWith(before, 1), parsePeriod("2026-01-01", "2026-01-31"));
}

TEST(Changes, AreClaimedOnlyWhereTheDataSupportsThem) {
    const std::vector good{1, 0, 1, 0, 1, 0};
    const std::vector bad{5, 4, 6, 5, 4, 6};
    EXPECT_THAT(
        changesFrom(good, bad),
        testing::IsSupersetOf({"DPPM rose from 5,000 to 50,000.", "The acceptance rate fell from 100.00 % to 0.00 %.",
                               "“Flicker” became more common: 30 of 600 units, against 3 of 600."}));
    EXPECT_THAT(changesFrom(bad, good), Contains("DPPM fell from 50,000 to 5,000."));
    EXPECT_THAT(changesFrom(good, good), Contains("DPPM is unchanged at 5,000."));
    EXPECT_THAT(changesFrom(good, {5, 4, 6, 5}), testing::ElementsAre(HasSubstr("Too few lots")));
    const auto noClaim =
        testing::Each(testing::Not(testing::AnyOf(HasSubstr("rose"), HasSubstr("fell"), HasSubstr("became"))));
    EXPECT_THAT(changesFrom(good, {1, 1, 2, 0, 1, 1}), noClaim);
    // The same 30 defectives in a single lot are one accident.
    EXPECT_THAT(changesFrom(good, {0, 0, 30, 0, 0, 0}), noClaim);
}

} // namespace
} // namespace lotgate::test
