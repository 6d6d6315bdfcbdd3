#include "aql/plan.h"
#include "tests/support/files.h"
#include "tests/support/refusal.h"

#include <rapidcheck/gtest.h>

namespace lotgate::aql {
namespace {

TEST(TableI, EveryCellMatchesTheReferenceAtBothEndsOfItsRange) {
    const auto file = test::sharedPath("sampling/code_letters.csv");
    SKIP_WITHOUT(file);
    const auto rows = test::rowsOf(file);
    ASSERT_EQ(rows.size(), 105U);
    for (auto row : rows) {
        const std::int64_t most = row["lot_max"].empty() ? largestLot : std::stoll(row["lot_max"]);
        EXPECT_EQ(codeLetterFor(std::stoll(row["lot_min"]), parseLevel(row["level"])), row["letter"][0]);
        EXPECT_EQ(codeLetterFor(most, parseLevel(row["level"])), row["letter"][0]);
    }
}

TEST(TableII, EveryCellMatchesTheReference) {
    const auto file = test::sharedPath("sampling/single_plans.csv");
    SKIP_WITHOUT(file);
    int cells = 0;
    for (auto row : test::rowsOf(file)) {
        // No lot has code letter S. Its one plan is checked through the arrows that lead to it.
        if (row["letter"] != "S") {
            const Plan expected{row["letter"][0], row["plan_letter"][0], std::stoi(row["n"]), std::stoi(row["ac"]),
                                std::stoi(row["re"])};
            EXPECT_EQ(tablePlan(row["letter"][0], parseAql(row["aql"]), parseSeverity(row["severity"])), expected)
                << row["severity"] << " " << row["letter"] << " " << row["aql"];
            ++cells;
        }
    }
    EXPECT_EQ(cells, 1248);
}

TEST(Plan, AnArrowBringsItsOwnSampleSize) {
    EXPECT_EQ(planFor(200, Level::II, Aql::Aql0_65, Severity::Normal), (Plan{'G', 'F', 20, 0, 1}));
    EXPECT_EQ(planFor(200, Level::II, Aql::Aql1_0, Severity::Normal), (Plan{'G', 'H', 50, 1, 2}));
    EXPECT_EQ(planFor(600'000, Level::III, Aql::Aql0_025, Severity::Tightened), (Plan{'R', 'S', 3150, 1, 2}));
}

TEST(Plan, ASmallLotIsInspectedWhole) {
    EXPECT_EQ(planFor(1, Level::II, Aql::Aql0_65, Severity::Normal), (Plan{'A', 'F', 1, 0, 1, true}));
    EXPECT_EQ(planFor(20, Level::II, Aql::Aql0_65, Severity::Normal), (Plan{'C', 'F', 20, 0, 1, true}));
    EXPECT_FALSE(planFor(21, Level::II, Aql::Aql0_65, Severity::Normal).fullInspection);
}

TEST(Plan, ReducedInspectionHasAGap) {
    const Plan plan = planFor(1000, Level::II, Aql::Aql1_0, Severity::Reduced);
    EXPECT_EQ(plan, (Plan{'J', 'J', 32, 1, 3}));
    EXPECT_EQ(outcomeOf(plan, 31, 0), Outcome::Undecided);
    EXPECT_EQ(outcomeOf(plan, 32, 1), Outcome::Accepted);
    EXPECT_EQ(outcomeOf(plan, 32, 2), Outcome::AcceptedInGap);
    EXPECT_EQ(outcomeOf(plan, 3, 3), Outcome::Rejected);
}

TEST(Plan, ValuesOutsideTheStandardAreRefused) {
    EXPECT_EQ(parseAql("1"), Aql::Aql1_0);
    EXPECT_EQ(parseAql("0,650 %"), Aql::Aql0_65);
    EXPECT_EQ(parseLevel("s3"), Level::S3);
    for (const char* text : {"0.7", "", "nan", "-1", "0.65x", "1 0", "%"}) {
        EXPECT_REFUSED(parseAql(text), "AQL");
    }
    EXPECT_REFUSED(parseLevel("IV"), "level");
    EXPECT_REFUSED(codeLetterFor(0, Level::II), "lot size");
    EXPECT_REFUSED(codeLetterFor(largestLot + 1, Level::II), "lot size");
}

RC_GTEST_PROP(Plan, AlwaysFitsItsLot, ()) {
    const auto lotSize = *rc::gen::inRange<std::int64_t>(1, std::int64_t{2} << *rc::gen::inRange(0, 22));
    const Severity severity = *rc::gen::elementOf(allSeverities());
    const Plan plan = planFor(lotSize, *rc::gen::elementOf(allLevels()), *rc::gen::elementOf(allAqls()), severity);
    RC_ASSERT(plan.sampleSize >= 1 && plan.sampleSize <= lotSize);
    RC_ASSERT(plan.fullInspection == (plan.sampleSize == lotSize));
    RC_ASSERT(plan.reject > plan.accept);
    RC_ASSERT(severity == Severity::Reduced || plan.reject == plan.accept + 1);
}

} // namespace
} // namespace lotgate::aql
