#include "app/station/specifications.h"
#include "app/station/switching.h"
#include "tests/app/station/station_fixture.h"

#include <random>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class SwitchingMemo : public StationFixture {
protected:
    void SetUp() override { spareTheDisk(); }

    ClassState major() { return switchingStates(station, source).at(0); }
    Lot close(bool rejected) { return decide(receive("WC1602A", 2), rejected ? 1 : 0); }

    db::Source source{"Wincom Tech", "WC1602A"};
};

TEST_F(SwitchingMemo, GivesWhatAWholeReplayGivesThroughVoidsAndAmendments) {
    const Standard standard = catalogueOf(station).specification(source.part).standard;
    std::mt19937 random(105); // NOLINT(bugprone-random-generator-seed): a failure must be repeatable.
    std::vector<LotId> decided;
    for (int step = 0; step < 90; ++step) {
        const auto choice = random() % 8;
        if (major().switching.discontinued()) {
            approveSwitch(station, source, "", aql::Approval::CorrectiveAction, "done");
        } else if (choice > 1 || decided.empty()) {
            decided.push_back(close(random() % 3 == 0).id);
        } else if (const auto lot = decided.begin() + static_cast<int>(random() % decided.size()); choice == 0) {
            voidLot(station, *lot, "wrong");
            decided.erase(lot);
        } else {
            const bool wasClean = station.lot(*lot).state == LotState::Accepted;
            amendUnit(station, *lot, 1, wasClean ? UnitEntry{{{"flicker"}}} : UnitEntry{}, "looked again");
        }
        const ClassState replayed = classStates(standard, db::switchingHistory(station.connection(), source)).at(0);
        const ClassState remembered = major();
        ASSERT_EQ(remembered.explanation + remembered.outlook, replayed.explanation + replayed.outlook) << step;
        ASSERT_TRUE(remembered.switchedAt == replayed.switchedAt) << step;
    }
    EXPECT_GT(major().switchedAt.size(), 2U);
    // Two memos for each power of two up to 64, and a few of the newest.
    EXPECT_LE(station.connection().run("SELECT count(DISTINCT serial) FROM switching_memos")[0][0].number(), 17);
}

TEST_F(SwitchingMemo, IsUsedOnlyWhileItsClassesAreTheStandards) {
    close(true);
    close(true);
    close(false);
    // A memo that is used shows: this one says that nothing has happened.
    station.connection().run("UPDATE switching_memos SET switches = ''");
    EXPECT_EQ(major().switching.severity(), aql::Severity::Normal);
    station.connection().run("UPDATE switching_memos SET aql = '2.5' WHERE class = 'minor'");
    EXPECT_EQ(major().switching.severity(), aql::Severity::Tightened);
}

TEST_F(SwitchingMemo, SaysHowNearTheNextSwitchIs) {
    close(true);
    EXPECT_THAT(major().outlook, HasSubstr("in the next 4 lots tightens"));
    for (int lot = 0; lot < 3; ++lot) {
        close(false);
    }
    EXPECT_THAT(major().outlook, HasSubstr("in the next lot tightens"));
    for (const bool rejected : {true, false, true, false, false}) {
        close(rejected);
    }
    EXPECT_THAT(major().outlook,
                testing::AllOf(HasSubstr("2 of the 5 acceptances"), HasSubstr("1 of the 5 rejections")));
}

} // namespace
} // namespace lotgate::test
