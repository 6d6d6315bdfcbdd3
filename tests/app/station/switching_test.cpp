#include "app/station/switching.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using aql::Severity;
using testing::HasSubstr;

class SwitchingHistory : public StationFixture {
protected:
    ClassState stateOf(std::size_t defectClass) { return switchingStates(station, source).at(defectClass); }
    Severity major() { return stateOf(0).switching.severity(); }
    Lot reject(const std::string& number = "R") { return decide(receive("WC1602A", 50, number), 1); }

    db::Source source{"Wincom Tech", "WC1602A"};
};

TEST_F(SwitchingHistory, TightensOneClassOfOneSourceAndNamesTheLots) {
    reject("A-7");
    EXPECT_THAT(switchesCausedBy(station, reject("A-9")), testing::ElementsAre(HasSubstr("lots A-7 (#1), A-9 (#2)")));
    const auto plans = startLot(station, receive("WC1602A", 1000, "next", "WINCOM tech")).inspection->plans;
    EXPECT_EQ(plans.at(0).plan, (aql::Plan{'J', 'K', 125, 1, 2}));
    EXPECT_EQ(plans.at(0).severity, Severity::Tightened);
    EXPECT_EQ(plans.at(1).severity, Severity::Normal);
    EXPECT_EQ(switchingStates(station, {"Another", "WC1602A"}).at(0).switching.severity(), Severity::Normal);
    EXPECT_EQ(switchingStates(station, {"Wincom Tech", "WC2002A"}).at(0).switching.severity(), Severity::Normal);
}

TEST_F(SwitchingHistory, LeavesOutResubmittedAndVoidedLots) {
    decide(resubmitLot(station, reject().id, {"", false, "sorted"}).id, 1);
    EXPECT_EQ(major(), Severity::Normal);
    const LotId second = reject().id;
    EXPECT_EQ(major(), Severity::Tightened);
    voidLot(station, second, "wrong supplier");
    EXPECT_EQ(major(), Severity::Normal);
}

TEST_F(SwitchingHistory, GoesByOrderOfVerdictWhichAnAmendmentKeeps) {
    const LotId first = reject().id;
    const LotId closedLate = receive("WC1602A", 50);
    for (int lot = 0; lot < 4; ++lot) {
        decide(receive("WC1602A", 5));
    }
    decide(closedLate, 1);
    EXPECT_EQ(major(), Severity::Normal);
    amendUnit(station, first, 2, {.findings = {{"flicker"}}}, "missed");
    EXPECT_EQ(major(), Severity::Normal);
}

TEST_F(SwitchingHistory, NoLotStartsWhileDiscontinued) {
    for (int lot = 0; lot < 7; ++lot) {
        reject();
    }
    const LotId waiting = receive("WC1602A", 50);
    EXPECT_REFUSED(recordUnits(station, waiting, 1, {}), "discontinued");
    EXPECT_REFUSED(approveSwitch(station, source, "", aql::Approval::CorrectiveAction, ""), "reason");
    approveSwitch(station, source, "", aql::Approval::CorrectiveAction, "new bonding head");
    EXPECT_EQ(startLot(station, waiting).inspection->plans.at(0).severity, Severity::Tightened);
}

TEST_F(SwitchingHistory, ReducesOnAnEngineersWordAndReturnsOnAGap) {
    for (int lot = 0; lot < 10; ++lot) {
        EXPECT_REFUSED(approveSwitch(station, source, "minor", aql::Approval::Reduce, "steady"), "does not apply");
        decide(receive("WC1602A", 500));
    }
    approveSwitch(station, source, "minor", aql::Approval::Reduce, "steady");
    EXPECT_EQ(major(), Severity::Normal);

    // Code letter H on reduced at 1.0: 20 units, Ac 0, Re 2.
    const Lot lot = decide(receive("WC1602A", 500), 1, "rainbow");
    EXPECT_EQ(lot.inspection->plans.at(1).plan, (aql::Plan{'H', 'H', 20, 0, 2}));
    EXPECT_EQ(lot.state, LotState::Accepted);
    EXPECT_THAT(stateOf(1).explanation, HasSubstr("between Ac and Re"));
}

} // namespace
} // namespace lotgate::test
