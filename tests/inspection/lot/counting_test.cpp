#include "inspection/lot/disposition.h"
#include "inspection/lot/severity.h"
#include "inspection/lot/wording.h"
#include "inspection/parts/built_in.h"
#include "tests/support/refusal.h"

namespace lotgate {
namespace {

using testing::ElementsAre;

/// A lot on normal inspection in which the given units break the given classes.
Lot lotOf(const char* part, std::int64_t quantity, int inspected, std::map<int, std::vector<std::string>> broken = {}) {
    Lot lot{.receipt = {.quantity = quantity}, .inspection = Inspection{}};
    lot.inspection->specification = std::make_shared<Specification>(Catalogue(builtInFiles()).specification(part));
    lot.inspection->plans = plansFor(lot, aql::Level::II, classStates(lot.inspection->specification->standard, {}));
    for (int unit = 1; unit <= inspected; ++unit) {
        lot.units.push_back({.number = unit, .verdict = {.classes = broken[unit]}});
    }
    return lot;
}

std::vector<int> defectivesOf(const Lot& lot) {
    std::vector<int> numbers;
    for (const ClassCount& count : countsOf(lot)) {
        numbers.push_back(count.defectives());
    }
    return numbers;
}

// A lot of 200 takes 20 units (0/1) for major and 50 (1/2) for minor.

TEST(Counting, AUnitWithBothIsAMajorDefectiveOnly) {
    EXPECT_THAT(defectivesOf(lotOf("WC1602A", 200, 50, {{20, {"major", "minor"}}})), ElementsAre(1, 0));
}

TEST(Counting, BeyondItsSampleAMajorDefectIsNotCountedButTheMinorOneIs) {
    const Lot lot = lotOf("WC1602A", 200, 50, {{21, {"major", "minor"}}, {22, {"major"}}});
    EXPECT_THAT(defectivesOf(lot), ElementsAre(0, 1));
    EXPECT_EQ(verdictOf(countsOf(lot)), Verdict::Accepted);
    EXPECT_EQ(nonconformingUnits(lot), 2);
    EXPECT_EQ(countingText(lot.inspection->plans, 22, {"major"}),
              "Not counted as Major, whose sample ended at unit 20.");
}

TEST(Counting, AcceptanceNeedsEveryUnitAndRejectionDoesNot) {
    EXPECT_EQ(verdictOf(countsOf(lotOf("WC1602A", 200, 49))), std::nullopt);
    const auto counts = countsOf(lotOf("WC1602A", 200, 2, {{1, {"minor"}}, {2, {"minor"}}}));
    EXPECT_EQ(verdictOf(counts), Verdict::Rejected);
    EXPECT_EQ(counts.at(0).outcome, aql::Outcome::Undecided);
}

TEST(Counting, TotalsTakeEitherClassAndGroupsAreApart) {
    const Lot lot =
        lotOf("T20B01", 1000, 80,
              {{1, {"appearance-major", "appearance-minor", "electro-optical-minor"}}, {2, {"appearance-minor"}}});
    EXPECT_THAT(defectivesOf(lot), ElementsAre(1, 1, 2, 0, 1, 1));
}

TEST(Counting, ACriterionIsAskedWhileItsClassOrItsTotalIsOpen) {
    const auto asked = [](const char* part, const char* criterion, int unit) {
        const Inspection inspection = *lotOf(part, 200, 0).inspection;
        return isStillAsked(inspection.plans, inspection.specification->criterion(criterion), unit);
    };
    EXPECT_TRUE(asked("WC1602A", "flicker", 20));
    EXPECT_FALSE(asked("WC1602A", "flicker", 21));
    EXPECT_TRUE(asked("WC1602A", "tab-strength", 5));
    EXPECT_FALSE(asked("WC1602A", "tab-strength", 6));
    // Appearance major ends at 32, and appearance total at 50.
    EXPECT_TRUE(asked("T20B01", "crack", 50));
    EXPECT_FALSE(asked("T20B01", "crack", 51));
}

TEST(Disposition, AddsUpAndAConcessionNeedsAReason) {
    Lot lot = lotOf("WC1602A", 200, 50, {{3, {"minor"}}});
    EXPECT_REFUSED(checkDisposition(lot, {{Action::Release, 200}}, ""), "no verdict");
    lot.state = LotState::Accepted;
    lot.decision = Decision{Verdict::Accepted};
    EXPECT_EQ(usualQuantities(lot), (Quantities{{Action::Release, 199}, {Action::Return, 1}}));
    EXPECT_NO_THROW(checkDisposition(lot, usualQuantities(lot), ""));
    EXPECT_REFUSED(checkDisposition(lot, {{Action::Release, 199}}, ""), "add up to 199");
    EXPECT_REFUSED(checkDisposition(lot, {{Action::Sort, 201}, {Action::Return, -1}}, ""), "must be from 1");
    EXPECT_REFUSED(checkDisposition(lot, {{Action::Release, 200}}, ""), "concession");
}

TEST(Wording, PercentagesHaveThreeDigits) {
    EXPECT_EQ(percentText(0.0065), "0.650 %");
    EXPECT_EQ(percentText(0.12226), "12.2 %");
    EXPECT_EQ(percentText(1), "100 %");
    EXPECT_EQ(percentText(0), "0 %");
}

} // namespace
} // namespace lotgate
