#include "app/bench/procedures/calibrating.h"
#include "app/bench/procedures/gauge_run.h"
#include "tests/app/truth/truth.h"

#include <gtest/gtest.h>

namespace lotgate::test {
namespace {

// A small spot on a red stripe can stand out most in the red frame, which shows only a part of its edge.
TEST(TftSizes, SmallSpotsAreSizedOnAFrameThatLightsAllOfThem) {
    bench::Rig rig = bench::simulatedRig(builtInPart("T20B01"));
    const bench::Conditions conditions{.calibration = bench::calibrateSimulator(rig), .keeping = bench::Keeping::None};
    bench::GaugeRun run(bench::parseGaugePlan("A", "1", "6", "0.10"));
    while (run.nextTurn()) {
        run.takeTurn(rig, conditions, run.turnsTaken());
    }
    const gauge::Study& study = run.record().study;
    ASSERT_EQ(study.readings.size(), 60U);
    for (const gauge::Reading& reading : study.readings) {
        EXPECT_NEAR(reading.size.toDouble(), study.references.at(reading.defect).toDouble(), 0.016) << reading.defect;
    }
}

// In a frame of one colour, only one stripe of each pixel is lit, and the panel's edge can pass for a line.
// Sampled badly, its stripes give moire that passes for mura.
TEST(TftCycle, AFrameOfOneColourMakesNoLineAndNoMura) {
    bench::Rig rig = bench::simulatedRig(builtInPart("T20B01"));
    const bench::Conditions conditions{bench::calibrateSimulator(rig)};
    TrialCount count;
    std::string stories;
    for (const std::uint64_t seed : {114, 119, 11004, 11022}) {
        stories += count.add(rig, conditions, seed);
    }
    EXPECT_EQ(count.badPassed + count.goodFailed + count.errors, 0) << stories;
}

} // namespace
} // namespace lotgate::test
