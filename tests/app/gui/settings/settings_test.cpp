#include "app/gui/settings/records_watch.h"
#include "app/station/people/accounts.h"
#include "app/station/sharing.h"
#include "app/station/upkeep/choices.h"
#include "app/station/upkeep/upkeep.h"
#include "tests/app/gui/window_fixture.h"

#include <QSettings>
#include <QTableWidget>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class SettingsScreen : public WindowFixture {
protected:
    std::string strip() { return window->findChild<QLabel*>("strip")->text().toStdString(); }
};

TEST_F(SettingsScreen, TheFirstEngineerMakesEveryoneSignIn) {
    const LotId id = startLot(station, receive("WC1602A", 5)).id;
    type("{F9}{Alt+3}{Ctrl+N}Wen{Tab}{Tab}wen-secret{Tab}wen-secret{Return}");
    type("{Ctrl+N}Li{Tab}{Tab}B-42{Return}li-secret{Tab}li-secret{Return}");
    EXPECT_EQ(find<QTableWidget>("accounts").rowCount(), 2);

    type("{F2}{Return}{Ctrl+U}{F2}");
    EXPECT_TRUE(station.lot(id).inHand.empty());
    type("B-42{Return}a guess{Return}");
    EXPECT_THAT(banner("notice"), HasSubstr("is wrong"));
    type("li-secret{Return}{Return} ");
    EXPECT_EQ(station.lot(id).units.at(0).recorded.user, "Li");
}

TEST_F(SettingsScreen, ASignInThatIsNeededInTheMiddleOfAUnitKeepsWhatWasTyped) {
    const LotId id = inspect("WC1602A", 5);
    Station office(database, db::IfAbsent::Refuse, surroundings("office"));
    addAccount(office, {"inspector", Role::Engineer, "", "a secret"});
    type("5{Return} inspector{Return}a secret{Return}");
    EXPECT_EQ(station.lot(id).units.at(0).findings.at(0).criterion, "rainbow");
}

TEST_F(SettingsScreen, ALotIsSharedAndAUnitThatWasLeftIsTakenOver) {
    const LotId id = startLot(station, receive("WC1602A", 3)).id;
    Station other(database, db::IfAbsent::Refuse, surroundings("Li"));
    takeNextUnit(other, id);
    type("{F2}{Return}");
    EXPECT_EQ(label("unit"), "Unit 2 of 3");
    EXPECT_THAT(banner("announcement"), HasSubstr("unit 1 is with Li"));
    type("  ");
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("in other hands"));
    type("{Ctrl+Y}t ");
    EXPECT_THAT(banner("announcement"), HasSubstr("the lot is accepted"));
}

TEST_F(SettingsScreen, WhatWasTypedForAUnitThatAnotherRecordedCanAmendIt) {
    const LotId id = inspect("WC1602A", 5);
    Station other(database, db::IfAbsent::Refuse, surroundings("Li"));
    takeOverUnit(other, id, 1);
    recordUnit(other, id, 1, {});
    type("5{Return} ");
    EXPECT_THAT(banner("notice"), HasSubstr("recorded by Li"));
    type(" seen here{Return}");
    EXPECT_EQ(station.lot(id).units.at(0).findings.at(0).criterion, "rainbow");
}

TEST_F(SettingsScreen, TheWindowTakesTheDailyBackupAndSaysWhenItCannot) {
    receive("WC1602A", 5);
    QSettings().setValue("firstBackupMilliseconds", 0);
    openWindow();
    await([&] { return db::backupsIn(backupPlanOf(database).folder).size() == 1; });
    saveBackupPlan(database, {true, folder.write("a file", "") / "backups"});
    openWindow();
    await([&] { return strip().starts_with("The daily backup failed"); });
}

TEST_F(SettingsScreen, ALostServerIsShownAndTheUnitIsSavedWhenItIsBack) {
    SKIP_ON_SERVER
    const OwnServer server;
    Station remote(server.location(), db::IfAbsent::Create, surroundings());
    const LotId id = startLot(remote, receiveLot(remote, {"WC1602A", "S", "L", "5"}).id).id;
    window = std::make_unique<gui::MainWindow>(remote);
    window->show();
    type("{Return}5{Return}");
    server.control("pause");
    // Its daily backup meets the outage, and must leave no line behind.
    QSettings().setValue("firstBackupMilliseconds", 0);
    const gui::RecordsWatch other(remote, nullptr);
    await([&] { return !other.isConnected(); });
    await([&] { return strip().starts_with("No connection"); });
    type(" ");
    EXPECT_THAT(banner("notice"), HasSubstr("nothing was changed"));
    server.control("resume");
    await([&] { return strip().empty() && other.isConnected(); });
    EXPECT_EQ(other.trouble().toStdString(), "");
    type(" ");
    EXPECT_EQ(remote.lot(id).units.at(0).findings.at(0).criterion, "rainbow");
    window.reset();
}

} // namespace
} // namespace lotgate::test
