#include "app/station/upkeep/choices.h"
#include "app/station/upkeep/upkeep.h"
#include "database/faults.h"
#include "tests/app/station/station_fixture.h"

#include <fstream>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class Backups : public StationFixture {
protected:
    void SetUp() override {
        startLot(station, receive("WC1602A", 5));
        recordUnit(station, first, 1, withPicture(picture, {spot(400)}));
    }

    std::size_t backupsKept() const { return db::backupsIn(backupPlanOf(database).folder).size(); }

    const LotId first{1};
    /// Every byte, which text would not survive.
    const std::string picture = [] {
        std::string bytes(70'000, '\0');
        std::ranges::generate(bytes, [next = 0]() mutable { return static_cast<char>(next++); });
        return bytes;
    }();
    const std::filesystem::path file = folder.path("backup.db");
};

TEST_F(Backups, HoldThePicturesAndAreRestoredWithWhatTheyReplacedKeptAside) {
    const db::Backup backup = db::writeBackup(station.connection(), file);
    EXPECT_TRUE(backup.verification.isSound());
    EXPECT_EQ(backup.verification.head, db::headOf(station.connection()));
    const std::string written = contentsOf(file);
    Station other(database, db::IfAbsent::Refuse, surroundings("other"));
    recordUnit(other, first, 2, {});
    receive("T20B01", 9, "later");

    const db::Restoration done = restoreBackup(station, {.backup = file, .reason = "a test"});
    EXPECT_EQ(station.lots({}).size(), 1U);
    EXPECT_EQ(station.image(db::digestOf(picture)), picture);
    EXPECT_THAT(db::latestEvents(station.connection(), {}, 1).at(0).event.detail, HasSubstr("Restored from backup.db"));
    EXPECT_EQ(Station(done.formerRecords, db::IfAbsent::Refuse, surroundings()).lots({}).size(), 2U);
    EXPECT_EQ(contentsOf(file), written);
    // A station that stayed open works on the restored records, and not on what it remembers.
    EXPECT_REFUSED(recordUnit(other, first, 3, {}), "not the next");
    recordUnit(other, first, 2, {});
    EXPECT_EQ(station.lot(first).inspected(), 2);
    EXPECT_TRUE(db::verify(station.connection(), backup.verification.head).isSound());
}

TEST_F(Backups, ReplaceOnlyAnEarlierStateOfTheSameRecords) {
    db::writeBackup(station.connection(), file);
    recordUnit(station, first, 2, {});
    db::writeBackup(station.connection(), file);
    {
        Station copy(file, db::IfAbsent::Refuse, surroundings());
        EXPECT_EQ(recordUnit(copy, first, 3, {}).inspected(), 3);
        EXPECT_REFUSED(db::writeBackup(copy.connection(), file), "the database itself");
    }
    EXPECT_REFUSED(db::writeBackup(station.connection(), file), "no earlier backup");
    EXPECT_REFUSED(db::writeBackup(station.connection(), folder.write("letter.txt", "Dear supplier")),
                   "no earlier backup");
    EXPECT_EQ(contentsOf(folder.path("letter.txt")), "Dear supplier");
    EXPECT_THROW(db::writeBackup(station.connection(), folder.path("letter.txt/backup.db")), Fault);
}

TEST_F(Backups, AreReadableByNoMorePeopleThanTheirDatabase) {
    SKIP_ON_SERVER
    namespace fs = std::filesystem;
    const fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(database, ownerOnly);
    const db::Backup backup = db::writeBackup(station.connection(), file);
    EXPECT_TRUE(backup.verification.isSound());
    EXPECT_EQ(fs::status(backup.file).permissions(), ownerOnly);
}

TEST_F(Backups, ThatAreCalledOffLeaveNoFile) {
    const auto callOff = [](int percent) {
        if (percent > 10) {
            throw std::range_error("called off");
        }
    };
    EXPECT_THROW(db::writeBackup(station.connection(), file, callOff), std::range_error);
    EXPECT_TRUE(std::filesystem::is_empty(folder.path("")));
    EXPECT_EQ(recordUnit(station, first, 2, {}).inspected(), 2);
}

TEST_F(Backups, RotateAndAnUnsoundOneNeverPushesOutASoundOne) {
    saveBackupPlan(database, {true, folder.path("kept"), 2});
    EXPECT_TRUE(isBackupDue(station));
    const auto oldest = backUpInRotation(station).file;
    EXPECT_FALSE(isBackupDue(station));
    now += std::chrono::days(1);
    EXPECT_TRUE(isBackupDue(station));
    const auto sound = backUpInRotation(station).file;
    folder.write("kept/someone else's.db", "x");
    EXPECT_THAT(backUpInRotation(station).removed, testing::ElementsAre(oldest));

    tamperWith(database, "DELETE FROM findings");
    for (int day = 0; day < 3; ++day) {
        EXPECT_THAT(backUpInRotation(station).file.string(), testing::EndsWith("-unsound.db"));
    }
    EXPECT_TRUE(std::filesystem::exists(sound));
    EXPECT_EQ(backupsKept(), 5U);
}

TEST_F(Backups, ThatAreUnsoundOrNotOursAreNotRestored) {
    db::writeBackup(station.connection(), file);
    recordUnit(station, first, 2, {});
    tamperWith(file, "UPDATE findings SET note = 'edited'");
    EXPECT_REFUSED(restoreBackup(station, {file}), "finding 1 was edited");
    EXPECT_REFUSED(restoreBackup(station, {folder.write("letter.db", std::string(600, 'x'))}),
                   "letter.db is not a Lotgate");
    EXPECT_REFUSED(restoreBackup(station, {folder.write("empty.db", "")}), "no records");
    EXPECT_REFUSED(restoreBackup(station, {folder.write("cut.db", contentsOf(file).substr(0, 20'000))}), "is damaged");
    EXPECT_REFUSED(restoreBackup(station, {folder.path("absent.db")}), "no backup");
    EXPECT_EQ(station.lot(first).inspected(), 2);
    restoreBackup(station, {file, db::IfUnsound::Restore});
    EXPECT_EQ(db::verify(station.connection()).problemCount, 1);
}

TEST_F(Backups, AreRestoredOverADamagedFile) {
    SKIP_ON_SERVER
    db::writeBackup(station.connection(), file);
    EXPECT_REFUSED(restoreOverDamage(database, surroundings(), {file}), "sign in to it");
    std::filesystem::resize_file(database, 10'000);
    EXPECT_THROW(Station(database, db::IfAbsent::Create, surroundings()), db::Damaged);
    EXPECT_EQ(std::filesystem::file_size(restoreOverDamage(database, surroundings(), {file}).formerRecords), 10'000U);
    EXPECT_EQ(station.lot(first).inspected(), 1);
}

TEST_F(Backups, VerificationFindsAPageThatTheDiskHasSpoilt) {
    SKIP_ON_SERVER
    const auto page =
        station.connection().run("SELECT rootpage FROM sqlite_schema WHERE name = 'findings_by_entry'")[0][0].number();
    std::fstream(database, std::ios::in | std::ios::out).seekp((page - 1) * 4096) << std::string(4096, '\0');
    db::Connection connection(database, db::IfAbsent::Refuse);
    EXPECT_EQ(db::verify(connection).problems.at(0).kind, db::Problem::Kind::Damaged);
}

} // namespace
} // namespace lotgate::test
