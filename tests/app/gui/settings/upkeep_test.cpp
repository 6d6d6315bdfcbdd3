#include "app/gui/start/opening.h"
#include "app/station/upkeep/choices.h"
#include "app/station/upkeep/upkeep.h"
#include "tests/app/gui/window_fixture.h"

#include <QSignalSpy>
#include <QTableWidget>
#include <QTest>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class UpkeepDialogs : public WindowFixture {
protected:
    void TearDown() override {
        chooseDatabase({});
        WindowFixture::TearDown();
    }

    static std::function<void(QDialog&)> entering(const char* field, const std::string& text) {
        return [field, text](QDialog& dialog) {
            auto* const edit = dialog.findChild<QLineEdit*>(field);
            edit->setText(qt(text));
            QTest::keyClick(edit, Qt::Key_Return);
        };
    }

    static void pressFirstAnswer(QDialog& dialog) { dialog.findChild<QPushButton*>()->click(); }

    std::string damagedFile() {
        const std::filesystem::path file = folder.path("damaged.db");
        {
            Station sound(file.string(), db::IfAbsent::Create, surroundings());
            receiveLot(sound, {"WC1602A", "S", "kept", "5"});
            backUpInRotation(sound);
        }
        std::filesystem::resize_file(file, 5000);
        return file.string();
    }
};

TEST_F(UpkeepDialogs, VerifyBackUpAndRestore) {
    decide(receive("WC1602A", 5), 1);
    type("{F9}{Alt+2}");
    click("Back up now");
    EXPECT_THAT(banner("notice"), HasSubstr("written and verified"));
    const std::filesystem::path backup = db::backupsIn(backupPlanOf(database).folder).at(0);
    tamperWith(database, "DELETE FROM findings");
    type("{Alt+1}");
    click("Verify");
    EXPECT_THAT(find<QTableWidget>("problems").item(0, 0)->text().toStdString(), HasSubstr("finding 1 was removed"));
    if (!runsOnServer()) {
        std::filesystem::last_write_time(database, std::filesystem::last_write_time(backup) - std::chrono::hours(1));
    }

    type("{Alt+2}");
    const QSignalSpy restarts(window.get(), &gui::MainWindow::restartRequested);
    const auto asked = meet(qt("Restore " + backup.filename().string() + "?"), entering("reason", "a finding is gone"));
    const auto told = meet("The backup is restored", &QDialog::accept);
    click("Restore this one");
    EXPECT_EQ(restarts.size(), 1);
    EXPECT_EQ(station.lot(LotId{1}).units.at(0).findings.size(), 1U);
    EXPECT_THAT(db::backupsIn(backupPlanOf(database).folder).at(0).string(), HasSubstr("before-restore"));

    type("{F9}{Alt+2}");
    EXPECT_EQ(cell("backups", 0, 2), "Replaced by a restore");
    EXPECT_EQ(cell("backups", find<QTableWidget>("backups").currentRow(), 1), backup.filename().string());
}

TEST_F(UpkeepDialogs, AnotherDatabaseIsChosenOnlyIfItOpens) {
    const QSignalSpy restarts(window.get(), &gui::MainWindow::restartRequested);
    const std::string before = chosenDatabase();
    const std::string letter = folder.write("letter.db", std::string(2000, 'x')).string();
    type("{F9}{Ctrl+O}" + qt(letter) + "{Return}{}{Esc}",
         {[&] { EXPECT_THAT(banner("notice"), HasSubstr("letter.db")); }});
    EXPECT_EQ(chosenDatabase(), before);
    EXPECT_EQ(restarts.size(), 0);

    type("{Ctrl+O}" + qt(folder.path("new.db").string()) + "{Return}");
    EXPECT_EQ(chosenDatabase(), folder.path("new.db").string());
    ASSERT_EQ(restarts.size(), 1);
    EXPECT_EQ(restarts.at(0).at(0).value<gui::Restart>(), gui::Restart::OtherRecords);
}

TEST_F(UpkeepDialogs, TheRecordsMoveToAServerWhichIsThenChosen) {
    SKIP_ON_SERVER
    const OwnServer server;
    decide(receive("WC1602A", 5), 1);
    type("{F9}");
    const QSignalSpy restarts(window.get(), &gui::MainWindow::restartRequested);
    const auto asked = meet("Move the records to a server", entering("location", server.location()));
    const auto told = meet("The records are on the server", &QDialog::accept);
    click("Move to a server");
    EXPECT_EQ(restarts.size(), 1);
    EXPECT_EQ(db::withoutPassword(chosenDatabase()), db::withoutPassword(server.location()));
    EXPECT_EQ(Station(chosenDatabase(), db::IfAbsent::Refuse, surroundings()).lot(LotId{1}).state, LotState::Rejected);

    openWindow();
    EXPECT_THAT(label("strip"), HasSubstr("These records were moved to postgresql://"));
    type("{F9}{Ctrl+O}{Return}{Return}{Esc}");
    EXPECT_NE(chosenDatabase(), database);
    type("{Ctrl+O}{Return}g");
    EXPECT_EQ(chosenDatabase(), database);
    EXPECT_EQ(moveWarning(database), "");
}

TEST_F(UpkeepDialogs, DamagedRecordsAreLeftAloneByAStrayKey) {
    const std::string file = damagedFile();
    type("{} ", {[&] { EXPECT_EQ(gui::openStation(file, surroundings()), nullptr); }});
    EXPECT_EQ(std::filesystem::file_size(file), 5000U);
}

TEST_F(UpkeepDialogs, RecordsThatHaveVanishedAreNotTakenForANewStation) {
    const std::string file = damagedFile();
    const std::filesystem::path backup = db::newestVerifiedBackup(backupPlanOf(file).folder);
    for (const bool deleted : {false, true}) {
        deleted ? static_cast<void>(std::filesystem::remove(file)) : std::filesystem::resize_file(file, 0);
        type("{} ", {[&] { EXPECT_EQ(gui::openStation(file, surroundings()), nullptr); }});
        const auto warned = meet("The records are gone", pressFirstAnswer);
        const auto chosen = meet("Choose a backup", &QDialog::accept);
        const auto asked = meet(qt("Restore " + backup.filename().string() + "?"), entering("reason", "it was gone"));
        const auto told = meet("The backup is restored", &QDialog::accept);
        EXPECT_EQ(gui::openStation(file, surroundings())->lot(LotId{1}).receipt.lotNumber, "kept");
    }
    std::filesystem::remove(file);
    type("{}s", {[&] { EXPECT_THAT(gui::openStation(file, surroundings())->lots({}), testing::IsEmpty()); }});
}

TEST_F(UpkeepDialogs, DamagedRecordsAreRestoredAtTheStart) {
    const std::string file = damagedFile();
    const std::filesystem::path backup = db::backupsIn(backupPlanOf(file).folder).at(0);
    const auto warned = meet("The records cannot be opened", pressFirstAnswer);
    const auto chosen = meet("Choose a backup", entering("fileNameEdit", backup.string()));
    const auto asked = meet(qt("Restore " + backup.filename().string() + "?"), entering("reason", "power cut"));
    const auto told = meet("The backup is restored", &QDialog::accept);
    EXPECT_EQ(gui::openStation(file, surroundings())->lot(LotId{1}).receipt.lotNumber, "kept");
}

} // namespace
} // namespace lotgate::test
