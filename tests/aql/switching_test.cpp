#include "aql/switching.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace lotgate::aql {
namespace {

using testing::ElementsAre;

/// Feeds lots numbered from 1: A accepted, R rejected, G in the gap, U undecided.
struct History {
    explicit History(Aql aql = Aql::Aql1_0) : state(aql) {}

    History& add(std::string_view lots, int defectives = 0) {
        const std::map<char, Outcome> outcomes{{'A', Outcome::Accepted},
                                               {'R', Outcome::Rejected},
                                               {'G', Outcome::AcceptedInGap},
                                               {'U', Outcome::Undecided}};
        for (const char lot : lots) {
            state.add({++count, state.severity(), outcomes.at(lot), 80, defectives});
        }
        return *this;
    }

    Switching state;
    std::int64_t count = 0;
};

TEST(Switching, TightensOnTwoOfFiveAndNamesThem) {
    EXPECT_EQ(History().add("RAAAAR").state.severity(), Severity::Normal);
    const Switching state = History().add("ARAAAR").state;
    EXPECT_EQ(state.severity(), Severity::Tightened);
    EXPECT_THAT(state.switches().back().lots, ElementsAre(2, 6));
}

TEST(Switching, ARejectionIsPendingForFourLots) {
    EXPECT_THAT(History().add("RAAA").state.pendingRejections(), ElementsAre(1));
    EXPECT_TRUE(History().add("RAAAA").state.pendingRejections().empty());
}

TEST(Switching, AnUndecidedClassAddsNothing) {
    EXPECT_EQ(History().add("RUUUUUR").state.severity(), Severity::Tightened);
    EXPECT_EQ(History().add("RRAAAAU").state.severity(), Severity::Tightened);
}

TEST(Switching, RelaxesAfterFiveInARow) {
    EXPECT_EQ(History().add("RRAAAARAAAA").state.severity(), Severity::Tightened);
    const Switching state = History().add("RRAAAARAAAAA").state;
    EXPECT_EQ(state.severity(), Severity::Normal);
    EXPECT_THAT(state.switches().back().lots, ElementsAre(8, 9, 10, 11, 12));
}

TEST(Switching, ALotAcceptedOnTheEasierPlanEarnsNothingOnTightened) {
    History history;
    history.add("RRAAAA").state.add({99, Severity::Normal, Outcome::Accepted, 80, 2});
    EXPECT_EQ(history.state.severity(), Severity::Tightened);
    EXPECT_EQ(history.add("A").state.severity(), Severity::Normal);
}

TEST(Switching, DiscontinuesOnTheFifthRejectionOfOneSpell) {
    EXPECT_FALSE(History().add("RRRRRRAAAAARRR").state.discontinued());
    History history;
    EXPECT_FALSE(history.add("RRRARAAAARAR").state.discontinued());
    EXPECT_TRUE(history.add("AR").state.discontinued());
    EXPECT_THAT(history.state.switches().back().lots, ElementsAre(3, 5, 10, 12, 14));
    EXPECT_TRUE(history.add("AAAAA").state.discontinued());

    history.state.approve(Approval::CorrectiveAction);
    EXPECT_FALSE(history.add("RRRR").state.discontinued());
    EXPECT_EQ(history.state.severity(), Severity::Tightened);
}

TEST(Switching, ReducesOnlyWithTenLotsWithinTheLimitAndAnApproval) {
    History history;
    history.add("AAAAAAAAA").state.approve(Approval::Reduce);
    EXPECT_EQ(history.state.severity(), Severity::Normal);
    // Table VIII gives 4 for 800 units at 1.0.
    EXPECT_TRUE(history.add("AA", 2).state.allows(Approval::Reduce));
    EXPECT_EQ(history.state.severity(), Severity::Normal);
    EXPECT_FALSE(History(history).add("A", 1).state.allows(Approval::Reduce));
    history.state.approve(Approval::Reduce);
    EXPECT_EQ(history.state.severity(), Severity::Reduced);
    EXPECT_THAT(history.state.switches().back().lots, ElementsAre(2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
}

TEST(Switching, ReachesFurtherBackWhereTenLotsAreTooFewUnits) {
    History history(Aql::Aql0_15);
    EXPECT_FALSE(history.add(std::string(15, 'A')).state.allows(Approval::Reduce));
    EXPECT_TRUE(history.add("A").state.allows(Approval::Reduce));
}

TEST(Switching, LeavesReducedOnARejectionAGapOrAnEngineersWord) {
    History reduced;
    reduced.add("AAAAAAAAAA").state.approve(Approval::Reduce);
    EXPECT_EQ(History(reduced).add("AA").state.severity(), Severity::Reduced);
    EXPECT_EQ(History(reduced).add("G").state.switches().back().cause, Cause::GapOnReduced);
    // The window of five restarts, so the rejection on reduced is not the first of two.
    EXPECT_EQ(History(reduced).add("RR").state.severity(), Severity::Normal);
    reduced.state.approve(Approval::RestoreNormal);
    EXPECT_EQ(reduced.state.severity(), Severity::Normal);
    EXPECT_FALSE(reduced.state.allows(Approval::Reduce));
}

std::string printed(const LimitNumber& limit) {
    if (limit.kind == LimitNumber::Kind::Number) {
        return std::to_string(limit.defectives);
    }
    return limit.kind == LimitNumber::Kind::TooFewUnits ? "*" : "";
}

TEST(TableVIII, EveryCellMatchesTheReference) {
    const auto file = test::sharedPath("sampling/limit_numbers.csv");
    SKIP_WITHOUT(file);
    const auto rows = test::rowsOf(file);
    ASSERT_EQ(rows.size(), 442U);
    for (auto row : rows) {
        for (const std::string& units : {row["units_min"], row["units_max"].empty() ? "999999" : row["units_max"]}) {
            EXPECT_EQ(printed(limitNumber(std::stoll(units), parseAql(row["aql"]))), row["limit"])
                << units << " " << row["aql"];
        }
    }
}

} // namespace
} // namespace lotgate::aql
