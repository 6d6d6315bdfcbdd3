#include "app/bench/procedures/calibrating.h"
#include "inspection/language/language.h"
#include "tests/app/bench/cycle/rig_fixture.h"

namespace lotgate::test {
namespace {

class CycleInChinese : public testing::Test, protected SimulatedBench {
protected:
    /// Units have two letters, and "sim" is a camera's address.
    static void expectNoEnglish(const std::string& english) {
        const QString chinese = inLanguage(Language::Chinese, QString::fromStdString(english)).remove("sim");
        EXPECT_THAT(chinese.toStdString(), testing::Not(testing::ContainsRegex("[a-z]{3}"))) << english;
    }

    static void expectNoEnglish(const bench::CycleResult& result) {
        const Evidence& evidence = result.entry.evidence;
        for (const auto* const texts : {&evidence.remarks, &evidence.caveats, &result.warnings}) {
            for (const std::string& text : *texts) {
                expectNoEnglish(text);
            }
        }
        for (const ElectricalCheck& check : evidence.fixture->checks) {
            expectNoEnglish(check.name + ": " + check.outcome + ": " + check.message);
        }
        for (const CameraMark& mark : evidence.marks) {
            expectNoEnglish(mark.kind);
        }
        for (const auto& frame : evidence.frames) {
            expectNoEnglish(frame.name);
        }
        for (const Finding& finding : result.entry.findings) {
            expectNoEnglish(finding.note);
        }
    }
};

TEST_F(CycleInChinese, LeavesNoEnglishInWhatTheCameraRecords) {
    const auto flickering = run({.flicker = 0.07});
    EXPECT_FALSE(flickering.entry.evidence.caveats.empty());
    expectNoEnglish(flickering);

    conditions.calibration = bench::calibrateSimulator(rig);
    conditions.sample = {.simulated = true, .appearance = *run().appearance};
    camera::SimulatedUnit unit = unitWithSpot(0.35);
    unit.flicker = 0.2;
    const auto spotted = run(unit);
    EXPECT_TRUE(spotted.likeness);
    EXPECT_FALSE(spotted.entry.evidence.marks.empty());
    expectNoEnglish(spotted);
}

TEST_F(CycleInChinese, LeavesNoEnglishInAFailedCheck) {
    const auto result = run({.faults = {.badMemory = true}});
    EXPECT_EQ(result.call, bench::Call::Fail);
    expectNoEnglish(result);
}

} // namespace
} // namespace lotgate::test
