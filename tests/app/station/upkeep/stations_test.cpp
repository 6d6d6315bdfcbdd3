#include "app/station/sharing.h"
#include "app/station/switching.h"
#include "app/station/upkeep/choices.h"
#include "app/station/upkeep/upkeep.h"
#include "database/faults.h"
#include "inspection/lot/counting.h"
#include "tests/app/station/station_fixture.h"
#include "tests/postgres/relay.h"

#include <barrier>
#include <random>

namespace lotgate::test {
namespace {

class Stations : public StationFixture {
protected:
    static std::optional<int> unitOf(const Station& at, const Lot& lot) { return lot.nextUnitFor(at.inspector()); }

    Station second{database, db::IfAbsent::Refuse, surroundings("Li")};
};

TEST_F(Stations, TwoInspectorsNeverHaveOrRecordTheSameUnit) {
    const LotId id = startLot(station, receive("WC1602A", 4)).id;
    EXPECT_EQ(unitOf(station, takeNextUnit(station, id)), 1);
    EXPECT_EQ(unitOf(second, takeNextUnit(second, id)), 2);
    EXPECT_REFUSED(recordUnit(second, id, 1, {}), "unit 1 is with inspector at bench-1");
    EXPECT_REFUSED(recordUnits(second, id, 4, {}), "unit 1 is with inspector");
    EXPECT_EQ(unitOf(second, recordUnit(second, id, 2, {})), 3);
    EXPECT_REFUSED(recordUnit(station, id, 2, {}), "recorded by Li");
    EXPECT_REFUSED(undoUnit(station, id, 2), "still inspecting");
    recordUnit(second, id, 3, {});
    EXPECT_FALSE(unitOf(second, recordUnit(second, id, 4, {})));
    EXPECT_REFUSED(closeLot(second, id), "1 unit left");

    EXPECT_EQ(unitOf(second, takeOverUnit(second, id, 1)), 1);
    EXPECT_REFUSED(recordUnit(station, id, 1, {}), "is with Li");
    putUnitBack(second, id);
    recordUnit(station, id, 1, {});
    EXPECT_EQ(closeLot(second, id).state, LotState::Accepted);
}

TEST_F(Stations, AUnitAheadOfAGapCountsOnlyInTheClassesWhoseSampleItIsIn) {
    // For 200 units, the major class draws 20 and the minor 50.
    const LotId id = startLot(station, receive("WC1602A", 200)).id;
    recordUnits(station, id, 19, {});
    takeNextUnit(station, id);
    takeNextUnit(second, id);
    const auto counts = countsOf(recordUnit(second, id, 21, {{{"flicker"}}}));
    EXPECT_EQ(counts.at(0).inspected, 19);
    EXPECT_EQ(counts.at(0).outcome, aql::Outcome::Undecided);
    EXPECT_EQ(counts.at(1).inspected, 20);
    EXPECT_EQ(unitOf(second, undoUnit(second, id, 21)), 21);
}

TEST_F(Stations, WhatAStationRemembersOfALotIsWhatIsOnRecord) {
    spareTheDisk();
    const LotId id = startLot(station, receive("WC1602A", 500)).id;
    std::mt19937 random(105); // NOLINT(bugprone-random-generator-seed): a failure must be repeatable.
    const auto facts = [](const Lot& lot) {
        std::vector<std::tuple<int, std::vector<Finding>, std::vector<std::string>, Evidence, std::string, Instant>>
            units;
        units.reserve(lot.units.size());
        for (const UnitRecord& unit : lot.units) {
            units.emplace_back(unit.number, unit.findings, unit.verdict.classes, unit.evidence, unit.recorded.user,
                               unit.recorded.at);
        }
        return std::pair(units, lot.history.size());
    };
    for (int step = 0; step < 45; ++step) {
        Station& at = random() % 4 == 0 ? second : station;
        const int unit = unitOf(at, takeNextUnit(at, id)).value();
        const Lot returned =
            recordUnit(at, id, unit, step % 5 == 0 ? withPicture("p", {spot(100 + (10 * step))}) : UnitEntry{});
        EXPECT_TRUE(facts(returned) == facts(at.lot(id))) << step;
        if (random() % 6 == 0) {
            step % 2 == 0 ? undoUnit(at, id, unit) : amendUnit(second, id, unit, {{{"rainbow"}}}, "missed");
        }
    }
}

// MIL-STD-105E 4.7.1: two of five consecutive lots rejected make it tightened.
TEST_F(Stations, TwoLotsRejectedAtTheSameMomentTighten) {
    for (int round = 0; round < 5; ++round) {
        const std::string supplier = "Supplier " + std::to_string(round);
        std::barrier ready(2);
        std::vector<std::jthread> closers;
        for (int lot = 0; lot < 2; ++lot) {
            const LotId id = startLot(station, receive("WC1602A", 5, "L", supplier)).id;
            recordUnit(station, id, 1, {{{"flicker"}}});
            closers.emplace_back([&ready, id, open = station.opener()] {
                const auto own = open();
                ready.arrive_and_wait();
                closeLot(*own, id);
            });
        }
        closers.clear();
        const Lot next = startLot(second, receive("WC1602A", 5, "L", supplier));
        EXPECT_EQ(next.inspection->plans.at(0).severity, aql::Severity::Tightened);
        EXPECT_EQ(switchingStates(station, {supplier, "WC1602A"}).at(0).switching.switches().size(), 1U);
    }
}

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

    Station moved(chosenDatabase(), db::IfAbsent::Refuse, surroundings());
    EXPECT_EQ(moved.connection().engine(), db::Engine::Postgres);
    EXPECT_EQ(moved.lot(id).receipt, station.lot(id).receipt);
    EXPECT_EQ(closeLot(moved, id).state, LotState::Rejected);
    EXPECT_EQ(receiveLot(moved, {"T20B01", "盈达顺", "L", "5"}).id, LotId{2});
    EXPECT_REFUSED(moveRecords(station, server->location()), "holds records already");
    tamperWith(database, "DELETE FROM findings");
    EXPECT_REFUSED(moveRecords(station, server->location()), "finding 1 was removed");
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
