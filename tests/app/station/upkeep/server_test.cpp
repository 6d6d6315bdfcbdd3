#include "app/station/upkeep/choices.h"
#include "app/station/upkeep/upkeep.h"
#include "database/faults.h"
#include "tests/app/station/station_fixture.h"
#include "tests/postgres/relay.h"
#include "tests/support/fault.h"

namespace lotgate::test {
namespace {

class WithOwnServer : public StationFixture {
protected:
    void SetUp() override {
        SKIP_ON_SERVER
        server.emplace();
    }

    void TearDown() override { chooseDatabase({}); }

    std::optional<OwnServer> server;
};

TEST_F(WithOwnServer, OneCommandMovesAFileAndVerifiesTheCopy) {
    const LotId id = startLot(station, receive("WC1602A", 5, "000123", "盈达顺")).id;
    recordUnit(station, id, 1, withPicture(std::string("\0\\'\xff", 4), {spot(400)}));
    chooseDatabase(database);
    const std::string before = contentsOf(database);
    const Move move = moveRecords(station, server->location());
    EXPECT_EQ(move.verification.head, db::headOf(station.connection()));
    EXPECT_EQ(contentsOf(database), before);
    EXPECT_THAT(warningAbout(database), testing::HasSubstr("moved to " + db::withoutPassword(server->location())));

    Station moved(chosenDatabase(), db::IfAbsent::Refuse, surroundings());
    EXPECT_EQ(moved.connection().engine(), db::Engine::Postgres);
    EXPECT_EQ(moved.lot(id).receipt, station.lot(id).receipt);
    EXPECT_EQ(closeLot(moved, id).state, LotState::Rejected);
    EXPECT_EQ(receiveLot(moved, {"T20B01", "盈达顺", "L", "5"}).id, LotId{2});
    EXPECT_REFUSED(moveRecords(station, server->location()), "holds records already");
    tamperWith(database, "DELETE FROM findings");
    EXPECT_REFUSED(moveRecords(station, server->location()), "finding 1 was removed");
}

TEST_F(WithOwnServer, AServerThatAnswersWithARefusalIsNotCalledUnreachable) {
    const auto open = [](const std::string& location) { db::Connection(location, db::IfAbsent::UseEmpty).engine(); };
    EXPECT_FAULT(open(db::withPassword(db::withoutPassword(server->location()), "a guess")),
                 "check the user and the password");
    EXPECT_FAULT(open(server->location() + "&dbname=absent"), "createdb");
    server->control("pause");
    EXPECT_FAULT(open(server->location()), "cannot reach");
    server->control("resume");
}

TEST_F(WithOwnServer, AServerThatGoesAndComesBackLosesNothing) {
    Station remote(server->location(), db::IfAbsent::Create, surroundings());
    const LotId id = startLot(remote, receiveLot(remote, {"WC1602A", "S", "L", "5"}).id).id;
    server->control("pause");
    try {
        recordUnit(remote, id, 1, {{spot(400)}});
        ADD_FAILURE();
    } catch (const db::ConnectionLost& lost) {
        EXPECT_THAT(lost.what(),
                    testing::Not(testing::HasSubstr(db::serverParameters(server->location()).at("password"))));
    }
    server->control("resume");
    recordUnit(remote, id, 1, {{spot(400)}});
    // A restart between two units goes unnoticed.
    server->control("crash");
    server->control("resume");
    EXPECT_EQ(recordUnit(remote, id, 2, {}).inspected(), 2);
    EXPECT_TRUE(db::verify(remote.connection()).isSound());
}

TEST_F(WithOwnServer, AConnectionCutAtTheCommitMakesNoDuplicate) {
    Relay relay(server->port());
    Station remote(server->location() + "&sslmode=disable&port=" + std::to_string(relay.port()), db::IfAbsent::Create,
                   surroundings());
    const auto logLot = [&] { receiveLot(remote, {"WC1602A", "S", "L", "5"}); };

    relay.cut(Relay::Cut::AfterCommit, false);
    logLot();
    relay.cut(Relay::Cut::BeforeCommit, false);
    EXPECT_THROW(logLot(), db::ConnectionLost);
    EXPECT_EQ(remote.lots({}).size(), 1U);

    remote.connection().setPatience({});
    relay.cut(Relay::Cut::AfterCommit, true);
    EXPECT_THROW(logLot(), db::InDoubt);
    EXPECT_THROW(logLot(), db::ConnectionLost);
    relay.comeBack();
    EXPECT_THROW(logLot(), db::AlreadySaved);
    EXPECT_EQ(remote.lots({}).size(), 2U);

    relay.cut(Relay::Cut::BeforeCommit, true);
    EXPECT_THROW(logLot(), db::InDoubt);
    relay.comeBack();
    logLot();
    EXPECT_EQ(remote.lots({}).size(), 3U);
    EXPECT_TRUE(db::verify(remote.connection()).isSound());
}

} // namespace
} // namespace lotgate::test
