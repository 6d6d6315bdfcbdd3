#include "app/station/sharing.h"
#include "app/station/switching.h"
#include "inspection/lot/counting.h"
#include "tests/app/station/station_fixture.h"

#include <barrier>
#include <random>
#include <thread>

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

} // namespace
} // namespace lotgate::test
