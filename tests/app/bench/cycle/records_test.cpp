#include "app/bench/procedures/calibrating.h"
#include "app/bench/procedures/gauge_run.h"
#include "app/station/bench/calibrations.h"
#include "app/station/bench/demo.h"
#include "app/station/bench/gauging.h"
#include "app/station/bench/running.h"
#include "reports/bench/gauge_report.h"
#include "tests/app/bench/cycle/rig_fixture.h"
#include "tests/app/station/station_fixture.h"
#include "tests/qt/process.h"

namespace lotgate::test {
namespace {

class BenchRecords : public StationFixture, protected SimulatedBench {
protected:
    bench::CycleResult record(Lot& lot, const camera::SimulatedUnit& unit = {}) {
        rig.seatSimulated(unit, ++seating);
        const bench::CycleResult result = runNextUnit(station, rig, lot);
        lot = recordUnit(station, lot.id, lot.inspected() + 1, result.entry);
        return result;
    }
};

TEST_F(BenchRecords, EachUnitNamesItsCalibrationAndTheLotsUnderOneAreListed) {
    const bench::Calibration made = bench::calibrateSimulator(rig);
    const bench::Calibration first = saveCalibration(station, made, 10);
    EXPECT_EQ(first.optics.mapping.plane, made.optics.mapping.plane);
    EXPECT_EQ(first.dark->hotPixels, made.dark->hotPixels);
    EXPECT_EQ(first.dark->blackLevel, made.dark->blackLevel);
    EXPECT_EQ(first.flatField->samples, made.flatField->samples);

    Lot lot = startLot(station, receive("WC0802D", 5));
    const auto result = record(lot, unitWithSpot(0.15));
    EXPECT_TRUE(result.warnings.empty());
    EXPECT_EQ(station.lot(lot.id).units[0].evidence, result.entry.evidence);
    EXPECT_EQ(result.entry.evidence.bench->calibration, first.id);

    now += std::chrono::days(12);
    EXPECT_THAT(record(lot).warnings, testing::ElementsAre(testing::HasSubstr("overdue since 2026-11-13")));
    EXPECT_THAT(lot.units[1].evidence.remarks, testing::Contains(testing::HasSubstr("overdue")));

    const bench::Calibration second = saveCalibration(station, made);
    record(lot);
    EXPECT_EQ(lotsMeasuredUnder(station, first.id).at(0).units, 2);
    EXPECT_EQ(lotsMeasuredUnder(station, second.id).at(0).id, lot.id);
    undoUnit(station, lot.id, 3);
    EXPECT_TRUE(lotsMeasuredUnder(station, second.id).empty());
}

TEST_F(BenchRecords, ACalibrationHoldsOnlyForItsStationCameraAndPart) {
    bench::Calibration calibration = bench::calibrateSimulator(rig);
    saveCalibration(station, calibration);
    EXPECT_TRUE(calibrationFor(station, "sim", "WC0802D"));
    EXPECT_FALSE(calibrationFor(station, "sim", "WC1602A"));
    EXPECT_FALSE(calibrationFor(station, "v4l2:/dev/video0", "WC0802D"));
    Surroundings elsewhere = surroundings();
    elsewhere.station = "bench-2";
    Station other(database, db::IfAbsent::Create, elsewhere);
    EXPECT_FALSE(calibrationFor(other, "sim", "WC0802D"));
    EXPECT_TRUE(calibrationsForFiles(other, "WC0802D").empty());

    calibration.part.clear();
    saveCalibration(station, calibration);
    EXPECT_TRUE(calibrationFor(station, "sim", "WC1602A"));
}

TEST_F(BenchRecords, ACameraThatHasMovedSinceItsCalibrationMeasuresNothing) {
    conditions.calibration = bench::calibrateSimulator(rig);
    conditions.calibration->optics.mapping.radius *= 1.1;
    EXPECT_THAT([&] { run(); }, testing::ThrowsMessage<bench::UnusableFrame>(testing::HasSubstr("disagrees")));
}

TEST_F(BenchRecords, DirtIsKnownFromTheUnitsOnRecordAcrossLots) {
    troubles().dirt = {500, 100};
    troubles().dirtPixels = 6;
    Lot first = startLot(station, receive("WC0802D", 5));
    record(first);
    EXPECT_TRUE(record(first).warnings.empty());
    EXPECT_EQ(conditionsFor(station, "sim", "WC0802D", {{first.id, 2}}).earlier.size(), 1U);
    rig.seatSimulated({}, 9);
    EXPECT_THAT(runNextUnit(station, rig, startLot(station, receive("WC0802D", 5, "L2"))).warnings,
                testing::ElementsAre(testing::HasSubstr("unit 2 of #1, unit 1 of #1")));
}

TEST_F(BenchRecords, AGaugeStudyOnTheSimulatedBenchIsWithinATenthOfTheTolerance) {
    conditions = {.calibration = bench::calibrateSimulator(rig), .keeping = bench::Keeping::None};
    conditions.calibration = saveCalibration(station, *conditions.calibration);
    bench::GaugeRun study(bench::parseGaugePlan("A, <b>乙", "1", "3", "0,10"));
    while (study.nextTurn()) {
        study.takeTurn(rig, conditions, study.turnsTaken());
    }
    const GaugeRecord saved = saveGaugeStudy(station, study.record());
    EXPECT_EQ(gaugeStudiesOf(station).at(0).study, study.record().study);
    const gauge::Analysis analysis = gauge::analyse(saved.study);
    EXPECT_EQ(analysis.defects.size(), 10U);
    EXPECT_LT(analysis.percentOfTolerance, 10);
    EXPECT_NEAR(analysis.bias->mean, 0, 0.003);

    writeGaugeReport(saved, {}, folder.path("gauge.pdf"));
    const std::string text = textOfPdf(folder.path("gauge.pdf"));
    for (const char* const words :
         {"ACCEPTABLE", "SIMULATED", "<b>乙", "Repeatability", "Reproducibility", "distinct categories", "Bias"}) {
        EXPECT_THAT(text, testing::HasSubstr(words));
    }
}

TEST_F(BenchRecords, TheDemoLeavesRealRecordsAlone) {
    receive("WC1602A", 100);
    const auto demoIn = [&](const std::string& file) {
        runDemo(file, surroundings(), [](const DemoStep& /*step*/) {});
    };
    EXPECT_REFUSED(demoIn(database), "holds real records");
    EXPECT_EQ(station.lots({}).size(), 1U);
    EXPECT_REFUSED(demoIn(defaultDatabase()), "this station's own database");
    EXPECT_FALSE(std::filesystem::exists(defaultDatabase()));
}

} // namespace
} // namespace lotgate::test
