#include "app/station/bench/running.h"
#include "app/station/bench/teaching.h"
#include "database/audit/verify.h"
#include "database/backup/backup.h"
#include "database/migrations.h"
#include "tests/app/bench/cycle/rig_fixture.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

class TeachingRecords : public StationFixture, protected SimulatedBench {
protected:
    bench::GoodUnit goodUnit(const camera::SimulatedUnit& unit = {}) {
        return bench::goodUnitOf(*rig.specification(), run(unit));
    }

    bench::CycleResult runWithRecords(Station& at) {
        conditions = conditionsFor(at, "sim", "WC0802D");
        return run();
    }

    /// A database of the last release, with the row that its `bench approve` writes.
    std::string releasedWithSample() {
        const std::string file =
            folder.write("old.db", contentsOf(sourcePath("tests/database/released/schema-7.db"))).string();
        auto schema = db::migrations();
        schema.resize(7);
        db::Connection old(file, {.schema = schema});
        db::Transaction transaction(old, db::Transaction::Mode::Write);
        old.run("INSERT INTO approval_samples (part, camera, setting, simulated, appearance, picture, event_id) "
                "VALUES ('WC0802D', 'sim', 'sim, 30 ms, gain 0', 1, '6.2 0.5 0.6 0.2 0.5 0.6 0.25 1 ', ?, ?)",
                {db::digestOf("a picture"),
                 db::addEvent(old, {}, {Event::Kind::SampleApproved, station.stamp(), "Approval sample"})});
        transaction.commit();
        return file;
    }
};

TEST_F(TeachingRecords, EachChangeIsAVersionAndAUnitNamesTheOneThatItWasMeasuredWith) {
    const bench::GoodUnit first = goodUnit();
    EXPECT_EQ(teachUnit(station, "WC0802D", first).version, ReferenceVersion{1});
    EXPECT_REFUSED(teachUnit(station, "WC0802D", first), "taught already, as unit 1");
    teachUnit(station, "WC0802D", goodUnit(unitWithSpot(0.15)));
    const Teaching three = teachUnit(station, "WC0802D", goodUnit());
    EXPECT_EQ(three.units.size(), 3U);
    EXPECT_EQ(station.image(three.units[0].picture), first.picture);
    EXPECT_EQ(referenceFor(station, "WC0802D", true)->appearances.at(0).background, first.appearance->background);

    const Lot lot = startLot(station, receive("WC0802D", 5));
    const bench::CycleResult result = runWithRecords(station);
    EXPECT_EQ(result.call, bench::Call::Pass);
    EXPECT_NEAR(result.likeness.value().brightnessShare, 1, 0.1);
    recordUnit(station, lot.id, 1, result.entry);

    EXPECT_REFUSED(clearReference(station, "WC0802D", true, " "), "reason");
    EXPECT_EQ(clearReference(station, "WC0802D", true, "lamp moved").version, ReferenceVersion{4});
    EXPECT_FALSE(runWithRecords(station).entry.evidence.measuring->reference);
    EXPECT_EQ(station.lot(lot.id).units.at(0).evidence.measuring->reference, ReferenceVersion{3});
    EXPECT_EQ(teachUnit(station, "WC0802D", first).units.size(), 1U);
    EXPECT_TRUE(db::verify(station.connection()).isSound());
    EXPECT_THROW(station.connection().run("DELETE FROM taught_units"), Fault);
}

TEST_F(TeachingRecords, AReferenceServesOnlyItsStationItsPartAndItsKindOfCamera) {
    bench::GoodUnit unit = goodUnit();
    teachUnit(station, "WC0802D", unit);
    EXPECT_FALSE(fileConditionsFor(station, "WC0802D").reference);
    EXPECT_EQ(conditionsFor(station, "folder:/pictures", "WC0802D").referenceFor({.simulated = false}), nullptr);
    EXPECT_FALSE(referenceFor(station, "WC1602A", true));
    Surroundings elsewhere = surroundings();
    elsewhere.station = "bench-2";
    Station other(database, db::IfAbsent::Create, elsewhere);
    EXPECT_FALSE(referenceFor(other, "WC0802D", true));

    unit.simulated = false;
    teachUnit(other, "WC0802D", unit);
    EXPECT_NE(conditionsFor(other, "folder:/pictures", "WC0802D").referenceFor({.simulated = false}), nullptr);
    const bench::CycleResult simulated = runWithRecords(other);
    EXPECT_FALSE(simulated.measurement->usedReference || simulated.likeness);
}

TEST_F(TeachingRecords, AUnitThatFailsOrIsOneTooManyIsRefused) {
    EXPECT_REFUSED(goodUnit(unitWithSpot(0.5)), "this unit fails");
    EXPECT_REFUSED(goodUnit({.faults = {.badMemory = true}}), "this unit fails");
    bench::GoodUnit unit = goodUnit({.flicker = 0.07});
    spareTheDisk();
    for (int place = 0; place < bench::mostTaughtUnits; ++place) {
        teachUnit(station, "WC0802D", unit);
        unit.sources = {std::to_string(place)};
    }
    EXPECT_REFUSED(teachUnit(station, "WC0802D", unit), "20 units, which is the most");
}

TEST_F(TeachingRecords, AReferenceThatDoesNotFitIsNotNamedAndTheBenchSaysToTeachAgain) {
    teachUnit(station, "WC0802D", goodUnit());
    UnitEntry entry{.evidence = {.measuring = Measuring{}}};
    EXPECT_THAT(bench::enterReference(*referenceFor(station, "WC0802D", true),
                                      {.caveats = {{vision::CaveatKind::ReferenceMisfit, "moved"}}}, entry),
                Contains(HasSubstr("teach the part again")));
    EXPECT_FALSE(entry.evidence.measuring->reference);
}

TEST_F(TeachingRecords, AReleasedApprovalSampleServesUntilAUnitIsTaught) {
    Station old(releasedWithSample(), db::IfAbsent::Refuse, surroundings());
    EXPECT_TRUE(db::verify(old.connection()).isSound());
    const bench::CycleResult result = runWithRecords(old);
    EXPECT_EQ(result.likeness.value().good.background, (bench::Light{0.5, 0.6, 0.25}));
    EXPECT_THAT(result.entry.evidence.remarks, Contains(HasSubstr("against the approval sample")));

    conditions = {};
    teachUnit(old, "WC0802D", goodUnit());
    EXPECT_FALSE(approvalSampleOf(old, "sim", "WC0802D"));
    EXPECT_THAT(runWithRecords(old).entry.evidence.remarks, Contains(HasSubstr("against the taught units")));
    EXPECT_TRUE(db::verify(old.connection()).isSound());
}

TEST_F(TeachingRecords, ABackupHoldsTheReference) {
    teachUnit(station, "WC0802D", goodUnit());
    db::writeBackup(station.connection(), folder.path("copy.db"));
    Station copy(folder.path("copy.db").string(), db::IfAbsent::Refuse, surroundings());
    EXPECT_EQ(referenceFor(copy, "WC0802D", true).value().learnt.units(), 1);
}

TEST_F(TeachingRecords, LooseDustGoesWithWipingAndADefectStays) {
    conditions = bench::teachSimulator(rig, {}, 3);
    seating = 10;
    camera::SimulatedUnit unit = unitWithSpot(0.5);
    unit.blemishes[0].loose = true;
    unit.blemishes.push_back(unitWithSpot(0.15, 25, 4).blemishes[0]);
    UnitEntry entry{{{"solder"}}};
    bench::enter(run(unit), entry);
    ASSERT_EQ(entry.findings.size(), 3U);
    bench::enterAfterWiping(*rig.specification(), run(camera::wiped(unit)), entry);
    ASSERT_EQ(entry.findings.size(), 2U);
    EXPECT_NEAR(entry.findings[1].position->x.millimetres(), 25, 0.1);
    const Lot lot = startLot(station, receive("WC0802D", 5));
    entry.evidence.measuring->reference.reset();
    recordUnit(station, lot.id, 1, entry);
    const Evidence stored = station.lot(lot.id).units.at(0).evidence;
    const CameraMark* const dust = findBy(stored.marks, &CameraMark::afterWiping, AfterWiping::Went);
    ASSERT_NE(dust, nullptr);
    EXPECT_FALSE(station.image(dust->closeUp.value().digest).empty());
}

} // namespace
} // namespace lotgate::test
