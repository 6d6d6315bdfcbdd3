#include "app/station/upkeep/upkeep.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

/// The files were written by the releases themselves, from the story in tests/database/released/README.md.
class Released : public StationFixture, public testing::WithParamInterface<int> {
protected:
    static void expectTheStory(Station& old) {
        const Lot rejected = old.lot(LotId{1});
        EXPECT_EQ(rejected.receipt,
                  (Receipt{"WC1602A", "盈达顺 & Co", "000123", 10, std::chrono::year(2026) / 11 / 3, 5, "DN-7"}));
        EXPECT_EQ(rejected.state, LotState::Rejected);
        EXPECT_EQ(rejected.disposition->quantities, (Quantities{{Action::Return, 10}}));
        EXPECT_EQ(rejected.unit(2)->findings.at(0).values, spot(400).values);
        EXPECT_EQ(old.image(rejected.unit(2)->evidence.frames.at(0).digest), "a picture");
        EXPECT_TRUE(rejected.unit(3)->findings.empty());
        EXPECT_EQ(rejected.history.at(2).reason, "it was dust");
        EXPECT_EQ(old.lot(LotId{2}).resubmissionOf, LotId{1});
        EXPECT_EQ(old.lot(LotId{3}).state, LotState::Void);
        EXPECT_TRUE(db::verify(old.connection()).isSound());

        EXPECT_EQ(old.lot(LotId{2}).inspected(), 4);
        recordUnits(old, LotId{2}, 10, {});
        EXPECT_EQ(closeLot(old, LotId{2}).state, LotState::Accepted);
        EXPECT_TRUE(db::verify(old.connection()).isSound());
    }

    const std::filesystem::path sample =
        sourcePath("tests/database/released/schema-" + std::to_string(GetParam()) + ".db");
};

TEST_P(Released, OpensWholeAndCanBeWorkedOn) {
    Station old(folder.write("old.db", contentsOf(sample)), db::IfAbsent::Refuse, surroundings());
    expectTheStory(old);
}

TEST_P(Released, IsRestoredAsABackup) {
    restoreBackup(station, {sample});
    expectTheStory(station);
}

INSTANTIATE_TEST_SUITE_P(Schema, Released, testing::Values(2, 7));

} // namespace
} // namespace lotgate::test
