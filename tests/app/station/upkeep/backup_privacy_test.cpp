#include "database/backup/backup.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using BackupPrivacy = StationFixture;

TEST_F(BackupPrivacy, ABackupIsReadableByNoMorePeopleThanItsDatabase) {
    if (runsOnServer()) {
        GTEST_SKIP() << "a server's records have no file mode";
    }
    namespace fs = std::filesystem;
    const fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    receive("WC1602A", 100);
    fs::permissions(database, ownerOnly);
    const db::Backup backup = db::writeBackup(station.connection(), database + ".copy", {});
    EXPECT_TRUE(backup.verification.isSound());
    EXPECT_EQ(fs::status(backup.file).permissions(), ownerOnly);
}

} // namespace
} // namespace lotgate::test
