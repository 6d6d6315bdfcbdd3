#include "database/audit/verify.h"
#include "inspection/lot/counting.h"
#include "tests/app/station/station_fixture.h"
#include "tests/support/fault.h"

#include <QProcess>
#include <sys/resource.h>
#include <unistd.h>

#include <list>
#include <random>
#include <sstream>
#include <thread>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class Faults : public StationFixture {
protected:
    void start(QProcess& writer, const std::string& user, const char* job, int number) const {
        writer.start(LOTGATE_WRITER, {database.c_str(), user.c_str(), job, QString::number(number)});
    }

    /// Gives how many units were acknowledged.
    int expectAcknowledged(QProcess& writer, const std::string& user) {
        writer.waitForFinished(-1);
        std::istringstream lines(writer.readAllStandardOutput().toStdString());
        int units = 0;
        std::string what;
        for (int id = 0, unit = 0; lines >> what >> id >> unit;) {
            const Lot lot = station.lot(LotId{id});
            EXPECT_TRUE(what != "unit" || (lot.unit(unit) != nullptr && lot.unit(unit)->recorded.user == user))
                << id << ' ' << unit;
            EXPECT_TRUE(what != "closed" || lot.decision) << id;
            units += what == "unit" ? 1 : 0;
        }
        return units;
    }

    void expectNothingHalfDone() {
        for (const db::LotSummary& summary : station.lots({})) {
            const Lot lot = station.lot(summary.id);
            const bool spotted = numberOf(lot.id) % 3 == 0 && lot.inspected() >= 2;
            EXPECT_EQ(lot.sampleSize(), lot.state == LotState::Waiting ? 0 : 5);
            EXPECT_EQ(nonconformingUnits(lot), spotted ? 1 : 0);
            EXPECT_TRUE(!spotted ||
                        station.image(lot.unit(2)->evidence.frames.at(0).digest).starts_with(nameOf(lot.id)));
            EXPECT_TRUE(!lot.decision || (lot.inspected() == 5 && (lot.state == LotState::Rejected) == spotted));
            const int events =
                1 + (lot.inspection ? 1 : 0) + lot.inspected() + (lot.decision ? 1 : 0) + (lot.disposition ? 1 : 0);
            EXPECT_EQ(std::ssize(db::latestEvents(station.connection(), lot.id, 99)), events);
        }
        EXPECT_TRUE(db::verify(station.connection()).isSound());
    }
};

TEST_F(Faults, AProgramKilledAtRandomLosesNothingThatItAcknowledged) {
    std::mt19937 random(105); // NOLINT(bugprone-random-generator-seed): a failure must be repeatable.
    for (int round = 0; round < 40; ++round) {
        QProcess writer;
        const std::string user = "victim " + std::to_string(round);
        start(writer, user, "lots", 1000);
        // After any of the seven things that it acknowledges of a lot, and at any moment of what follows.
        for (const auto lines = 1 + (random() % 14); std::cmp_less(writer.peek(9999).count('\n'), lines);) {
            ASSERT_TRUE(writer.waitForReadyRead(60'000)) << writer.readAllStandardError().toStdString();
        }
        std::this_thread::sleep_for(std::chrono::microseconds(random() % 5000));
        writer.kill();
        expectAcknowledged(writer, user);
    }
    expectNothingHalfDone();
}

TEST_F(Faults, FourWritersAtOnceLoseNothing) {
    std::list<QProcess> writers(4);
    int number = 0;
    for (QProcess& writer : writers) {
        start(writer, "writer " + std::to_string(number++), "lots", 6);
    }
    number = 0;
    for (QProcess& writer : writers) {
        EXPECT_EQ(expectAcknowledged(writer, "writer " + std::to_string(number++)), 30)
            << writer.readAllStandardError().toStdString();
    }
    expectNothingHalfDone();
}

TEST_F(Faults, FourInspectorsOnOneLotRecordEachUnitOnce) {
    const Lot lot = startLot(station, receive("WC1602A", 10'000));
    std::list<QProcess> writers(4);
    int number = 0;
    for (QProcess& writer : writers) {
        start(writer, "writer " + std::to_string(number++), "share", 1);
    }
    number = 0;
    int units = 0;
    for (QProcess& writer : writers) {
        units += expectAcknowledged(writer, "writer " + std::to_string(number++));
        EXPECT_EQ(writer.exitCode(), 0) << writer.readAllStandardError().toStdString();
    }
    EXPECT_EQ(units, 200);
    EXPECT_EQ(station.connection().run("SELECT count(*) FROM unit_entries")[0][0].number(), 200);
    EXPECT_EQ(closeLot(station, lot.id).state, LotState::Accepted);
}

TEST_F(Faults, ADiskThatFillsAtAnyPointLosesNothing) {
    SKIP_ON_SERVER
    for (const int room : {0, 4'096, 12'288, 30'000, 70'000, 100'000}) {
        QProcess writer;
        const rlim_t most = std::filesystem::file_size(database) + room;
        writer.setChildProcessModifier([most] {
            const rlimit limit{most, most};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
        const std::string user = "with " + std::to_string(room);
        start(writer, user, "lots", 1000);
        expectAcknowledged(writer, user);
        EXPECT_EQ(writer.exitCode(), 1);
        EXPECT_THAT(writer.readAllStandardError().toStdString(), HasSubstr("is full"));
        expectNothingHalfDone();
    }
}

TEST_F(Faults, AReadOnlyFileCanBeReadAndTheUnitIsSavedOnceItCanBeWritten) {
    SKIP_ON_SERVER
    using std::filesystem::perms;
    const LotId id = startLot(station, receive("WC1602A", 5)).id;
    // Root may write any file, so it takes another's place.
    const bool isRoot = geteuid() == 0;
    std::filesystem::permissions(std::filesystem::path(database).parent_path(), perms::all);
    std::filesystem::permissions(database, perms::owner_read | perms::group_read | perms::others_read);
    const auto become = [&](uid_t user) { ASSERT_TRUE(!isRoot || seteuid(user) == 0); };
    become(65534);
    Station reader(database, db::IfAbsent::Refuse, surroundings());
    EXPECT_FAULT(recordUnit(reader, id, 1, {{spot(400)}}), "read-only");
    EXPECT_EQ(reader.lot(id).inspected(), 0);
    EXPECT_THROW(recordUnit(reader, id, 1, {{spot(400)}}), Fault);
    become(0);
    std::filesystem::permissions(database, perms::owner_read | perms::owner_write);
    EXPECT_EQ(nonconformingUnits(recordUnit(reader, id, 1, {{spot(400)}})), 1);
}

TEST_F(Faults, AFileThatIsTakenAwayIsNeitherWrittenNorMadeAnew) {
    SKIP_ON_SERVER
    const LotId id = startLot(station, receive("WC1602A", 5)).id;
    std::filesystem::rename(database, folder.path("away.db"));
    EXPECT_REFUSED(recordUnit(station, id, 1, {}), "no records");
    EXPECT_FALSE(std::filesystem::exists(database));
    std::filesystem::rename(folder.path("away.db"), database);
    EXPECT_EQ(recordUnit(station, id, 1, {}).inspected(), 1);
}

} // namespace
} // namespace lotgate::test
