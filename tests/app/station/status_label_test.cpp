#include "inspection/lot/status_label.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using LabelledLot = StationFixture;

TEST_F(LabelledLot, HasTheStatusOfItsRecord) {
    const LotId id = receive("WC1602A", 2);
    EXPECT_EQ(labelStatusOf(station.lot(id)), LabelStatus::Hold);
    EXPECT_EQ(labelStatusOf(startLot(station, id)), LabelStatus::Hold);
    EXPECT_EQ(labelStatusOf(decide(id)), LabelStatus::Accepted);
    EXPECT_EQ(labelStatusOf(disposeLot(station, id, {{Action::Sort, 2}}, "")), LabelStatus::Hold);
    EXPECT_REFUSED(labelStatusOf(voidLot(station, id, "twice")), "void");
    const LotId rejected = decide(receive("WC1602A", 2), 1).id;
    EXPECT_EQ(labelStatusOf(disposeLot(station, rejected, {{Action::UseAsIs, 2}}, "line down")), LabelStatus::Rejected);
}

TEST_F(LabelledLot, IsFoundByItsCodeAndByNoOtherDatabases) {
    receive("WC1602A", 2);
    LabelCode code = labelCodeOf(station.lot(receive("WC1602A", 2)));
    EXPECT_THAT(code.text(), testing::MatchesRegex("LGT000002[0-9]{4}"));
    ASSERT_EQ(station.lots({.search = code.text()}).size(), 1U);
    EXPECT_EQ(station.lots({.search = code.text()}).front().id, LotId{2});
    code.check = (code.check + 1) % LabelCode::checkModulus;
    EXPECT_TRUE(station.lots({.search = code.text()}).empty());
    EXPECT_EQ(labelCodeIn("wincomlgt12345670042")->lot, LotId{1'234'567});
    for (const char* other : {"", "0000020042", "LGT123", "LGT0000020042x", "LGT99999999999999999999"}) {
        EXPECT_FALSE(labelCodeIn(other)) << other;
    }
}

} // namespace
} // namespace lotgate::test
