#include "app/gui/inspection/module_view.h"
#include "tests/app/gui/window_fixture.h"

#include <QListWidget>
#include <QSettings>
#include <QTest>

namespace lotgate::test {
namespace {

using Walk = WindowFixture;
using testing::HasSubstr;

TEST_F(Walk, AHalfTypedOrImpossibleFindingNeverPassesAUnit) {
    const LotId id = inspect("WC1602A", 200);
    type("10.9{Shift+Tab}{Space}");
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("half entered"));
    type("{Return}0{Return}");
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("“Y: Across it” must be more than 0"));
    type("{F2}{Space}");
    EXPECT_EQ(station.lot(id).inspected(), 0);
    EXPECT_EQ(find<QLineEdit>("length_mm").text(), "0.9");
}

TEST_F(Walk, AKeyHeldDownPassesOneUnit) {
    const LotId id = inspect("WC1602A", 200);
    for (int count = 0; count < 5; ++count) {
        QTest::simulateEvent(window->windowHandle(), true, Qt::Key_Space, {}, " ", count > 0);
    }
    EXPECT_EQ(station.lot(id).inspected(), 1);
}

TEST_F(Walk, AKeyThatBouncesPassesOneUnit) {
    QSettings().setValue("bounceMilliseconds", 3'600'000);
    const LotId id = inspect("WC1602A", 200);
    type("{Space}{Space}");
    EXPECT_EQ(station.lot(id).inspected(), 1);
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("twice"));
}

TEST_F(Walk, AFindingBeingTypedOrEditedHoldsTheWalk) {
    const LotId id = inspect("WC1602A", 200);
    type("10.5{Shift+Tab}{Down}{Right}4");
    EXPECT_EQ(find<QLineEdit>("length_mm").text(), "0.5");
    type("{Esc}4{Ctrl+F}{Return}{Shift+Tab}1{Esc}{Space}");
    EXPECT_TRUE(station.lot(id).units.at(0).findings == std::vector{Finding{"lc-leak"}});
}

TEST_F(Walk, UndoBringsBackADeletedFinding) {
    inspect("WC1602A", 200);
    type("45{Ctrl+F}{Del}{Ctrl+Z}");
    EXPECT_EQ(find<QListWidget>("findings").count(), 2);
}

TEST_F(Walk, EnterReachesAValueThatTurnsOutToBeNeeded) {
    const LotId id = inspect("T20B01", 200);
    type("{Right}{Right}60.3{Return}0.1{Return}0.5{Return}n{Return}0.6{Return}{Space}");
    EXPECT_THAT(station.lot(id).units.at(0).verdict.reasons.at(0).limit, HasSubstr("b ≤ BM/3 (0.20 mm)"));
}

TEST_F(Walk, UndoGivesBackTheUnitWithItsFindings) {
    const LotId id = inspect("WC1602A", 200);
    type("{Space}4{Space}");
    EXPECT_THAT(banner("announcement"), HasSubstr("rejected"));
    type("{Ctrl+Z}");
    EXPECT_EQ(label("unit"), "Unit 2 of 50");
    EXPECT_EQ(label("defectives-major"), "0");
    EXPECT_EQ(find<QListWidget>("findings").count(), 1);
    type("{Ctrl+Z}{Esc}");
    EXPECT_EQ(station.lot(id).inspected(), 1);
    type("{Ctrl+Z}l");
    EXPECT_EQ(station.lot(id).inspected(), 0);
}

TEST_F(Walk, AClickPlacesAFindingAndSetsItsZone) {
    const LotId id = inspect("WC1602A", 200);
    auto& module = find<gui::ModuleView>("module");
    const auto click = [&](double x, double y) {
        QTest::mouseClick(&module, Qt::LeftButton, {},
                          module.drawing().pointOf({Length::nearest(x), Length::nearest(y)}).toPoint());
    };
    click(-3, 8);
    type("0.8{Return}0.8{Return}{Space}");
    click(30, 8);
    type("0.8{Return}0.8{Return}{Space}");
    const Lot lot = station.lot(id);
    EXPECT_EQ(lot.units.at(0).findings.at(0).zone, Zone::B);
    EXPECT_TRUE(lot.units.at(0).verdict.conforms());
    EXPECT_NEAR(lot.units.at(1).findings.at(0).position->x.millimetres(), 30, 0.3);
    EXPECT_FALSE(lot.units.at(1).verdict.conforms());
}

TEST_F(Walk, SpacingIsAskedWherePositionsAreMissing) {
    const LotId id = inspect("WC1602A", 200);
    const QString twoSpots = QString("10.15{Return}0.15{Return}").repeated(2);
    type(twoSpots + "{Space}{Space}");
    EXPECT_EQ(station.lot(id).inspected(), 0);
    type("{Space}y" + twoSpots + "{Space}n");
    EXPECT_TRUE(station.lot(id).units.at(0).verdict.conforms());
    EXPECT_EQ(station.lot(id).units.at(1).verdict.reasons.at(0).source, "zone-a-spacing");
}

TEST_F(Walk, AnEarlierUnitIsAmendedWithAReason) {
    const LotId id = inspect("WC1602A", 200);
    type("10.5{Return}0.5{Return}{Space}{Space}{PgUp}{PgUp}{Ctrl+F}{Return}0.05{Return}{Space}{Return}typo{Return}");
    const Lot lot = station.lot(id);
    EXPECT_EQ(lot.units.at(0).findings.at(0).number(column::length), Decimal::fromMillionths(50'000));
    EXPECT_EQ(lot.history.back().reason, "typo");
    EXPECT_EQ(label("unit"), "Unit 3 of 50");
}

TEST_F(Walk, TheArrowsPassOverWhatIsNoLongerNeeded) {
    recordUnits(station, receive("WC1602A", 200), 20, {});
    type("{F2}{Return}{Down}{Down}{Down}");
    // Fourth in the list is the leak, a major defect, whose sample ended at unit 20.
    EXPECT_THAT(find<QListWidget>("criteria").currentItem()->text().toStdString(), HasSubstr("Rainbow"));
}

TEST_F(Walk, EveryCriterionFitsTheScreen) {
    for (const char* part : {"WC1602A", "T20B01"}) {
        const Lot lot = station.lot(inspect(part, 200));
        const auto& criteria = lot.inspection->specification->standard.criteria;
        type(QString("{Down}").repeated(std::ssize(criteria)));
        EXPECT_THAT(find<QListWidget>("criteria").currentItem()->text().toStdString(),
                    HasSubstr(criteria.back().title));
    }
}

TEST_F(Walk, AUnitThatCannotBeSavedStaysOnScreen) {
    const LotId id = inspect("WC1602A", 200);
    station.connection().run(runsOnServer() ? "SET default_transaction_read_only = on" : "PRAGMA query_only = ON");
    type("5{Return}{Space}");
    EXPECT_THAT(banner("notice"), HasSubstr("nothing was changed"));
    station.connection().run(runsOnServer() ? "SET default_transaction_read_only = off" : "PRAGMA query_only = OFF");
    type("{Space}");
    EXPECT_EQ(station.lot(id).units.at(0).findings.at(0).criterion, "rainbow");
}

} // namespace
} // namespace lotgate::test
