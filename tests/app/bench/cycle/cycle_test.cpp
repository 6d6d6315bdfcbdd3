#include "app/bench/procedures/calibrating.h"
#include "app/bench/procedures/teaching.h"
#include "tests/app/bench/cycle/rig_fixture.h"
#include "tests/support/fault.h"
#include "tests/support/files.h"

#include <algorithm>

namespace lotgate::test {
namespace {

using namespace std::chrono_literals;
using bench::Call;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class Cycle : public testing::Test, protected SimulatedBench {
protected:
    static std::vector<std::string> criteriaOf(const bench::CycleResult& result) {
        std::vector<std::string> ids;
        std::ranges::transform(result.entry.findings, std::back_inserter(ids), &Finding::criterion);
        return ids;
    }

    void expectFault(const char* words) {
        EXPECT_FAULT(run(), words);
        EXPECT_FALSE(isPowered());
    }
};

TEST_F(Cycle, PassesACleanUnitAndLeavesWhatACameraCannotSee) {
    std::vector<std::optional<Pattern>> shown;
    rig.seatSimulated({}, 1);
    const auto result =
        bench::runCycle(rig, {}, {}, [&](const bench::CycleStep& step) { shown.push_back(step.pattern); });
    EXPECT_EQ(result.call, Call::Pass);
    EXPECT_FALSE(isPowered());
    EXPECT_THAT(shown, ElementsAre(std::nullopt, Pattern::AllOn, Pattern::AllOff, Pattern::Checker,
                                   Pattern::CheckerInverse, Pattern::Rows, std::nullopt));
    const Evidence& evidence = result.entry.evidence;
    EXPECT_TRUE(evidence.simulated());
    EXPECT_THAT(evidence.bench->coveredCriteria,
                ElementsAre("point", "line", "bubble", "no-display", "short-open", "pinhole", "flicker"));
    EXPECT_THAT(evidence.remarks, Contains("no calibration"));
    ASSERT_EQ(evidence.frames.size(), 1U);
    EXPECT_LT(result.entry.newImages.at(evidence.frames[0].digest)->size(), 400'000U);
}

TEST_F(Cycle, SizesASpotAndKeepsItsFrameAndCloseUp) {
    conditions.calibration = bench::calibrateSimulator(rig);
    const auto result = run(unitWithSpot(0.35));
    EXPECT_EQ(result.call, Call::Fail);
    const CameraMark& mark = result.entry.evidence.marks.at(*result.entry.findings.at(0).mark);
    EXPECT_NEAR((mark.size->length + mark.size->width).millimetres() / 2, 0.35, 0.004);
    EXPECT_NEAR(mark.position.x.millimetres(), 11, 0.05);
    EXPECT_TRUE(result.entry.newImages.contains(mark.closeUp->digest));
    const std::string& png = *result.entry.newImages.at(result.entry.evidence.frames.at(mark.frame).digest);
    EXPECT_EQ(vision::decodeImage(png, "").width, rig.stage()->scene().frameWidth());
    EXPECT_EQ(run(unitWithSpot(0.30)).call, Call::Review);
    EXPECT_EQ(run(unitWithSpot(0.25)).call, Call::Pass);
}

TEST_F(Cycle, FindsWhatTheSimulatedFixtureShowsAndWhatItMeasures) {
    EXPECT_THAT(criteriaOf(run({.faults = {.stuckDots = {{7, 3}}}})), ElementsAre("short-open"));
    const auto dark = run({.faults = {.badMemory = true}});
    EXPECT_EQ(dark.call, Call::Fail);
    EXPECT_FALSE(dark.measurement);
    EXPECT_TRUE(dark.entry.evidence.bench->coveredCriteria.empty());
}

TEST_F(Cycle, CatchesFlickerAndAsksAboutALittle) {
    EXPECT_THAT(criteriaOf(run({.flicker = 0.2})), ElementsAre("flicker"));
    const auto faint = run({.flicker = 0.07});
    EXPECT_EQ(faint.call, Call::Review);
    EXPECT_THAT(faint.entry.evidence.bench->coveredCriteria, Not(Contains("flicker")));
}

class LateCamera : public Cycle, public testing::WithParamInterface<std::pair<int, int>> {};

TEST_P(LateCamera, NeverMakesADefectOfAnOldOrTornFrame) {
    troubles().lag = std::chrono::milliseconds(GetParam().first);
    troubles().readOut = std::chrono::milliseconds(GetParam().second);
    rig.seatSimulated({}, 1);
    // Glass that changes at once tears the sharpest.
    camera::Scene scene = rig.stage()->scene();
    scene.response = GetParam().second > 0 ? 0ms : scene.response;
    rig.stage()->setScene(scene);
    const auto result = bench::runCycle(rig, conditions);
    EXPECT_EQ(result.call, Call::Pass);
    EXPECT_TRUE(result.entry.findings.empty());
}

INSTANTIATE_TEST_SUITE_P(Lags, LateCamera,
                         testing::Values(std::pair(150, 0), std::pair(290, 0), std::pair(900, 0), std::pair(285, 30),
                                         std::pair(230, 120)));

TEST_F(Cycle, ACameraThatIsHopelesslyLateGivesNoVerdict) {
    troubles().lag = 60s;
    EXPECT_THROW(run(), bench::UnusableFrame);
    EXPECT_FALSE(isPowered());
}

TEST_F(Cycle, ACameraThatFailsIsABenchErrorAndTheUnitCanBeRunAgain) {
    for (const auto& [trouble, words] : {std::pair{&camera::Troubles::stallsAfter, "stopped sending"},
                                         {&camera::Troubles::freezesAfter, "frozen"},
                                         {&camera::Troubles::unpluggedAfter, "unplugged"}}) {
        troubles() = {};
        troubles().*trouble = 4;
        expectFault(words);
    }
    troubles() = {};
    EXPECT_EQ(run().call, Call::Pass);
}

TEST_F(Cycle, ABenchThatIsOutOfOrderIsNeverADefectAndNeverAPass) {
    EXPECT_FAULT(run({.faults = {.noContact = true}}), "no contact");
    rig.chooseCamera({"sim", {.exposureMs = 60}});
    expectFault("saturated");
    rig.chooseCamera({"sim", {.focus = 78}});
    expectFault("focus");
}

TEST_F(Cycle, StopsWhenAskedAndSwitchesOff) {
    const std::stop_source source;
    rig.seatSimulated({}, 1);
    const auto stopAtChecker = [&](const bench::CycleStep& step) {
        EXPECT_NE(step.pattern, Pattern::CheckerInverse);
        if (step.pattern == Pattern::Checker) {
            source.request_stop();
        }
    };
    EXPECT_THROW(bench::runCycle(rig, {}, source.get_token(), stopAtChecker), bench::Cancelled);
    EXPECT_FALSE(isPowered());
}

TEST_F(Cycle, FlagsAMarkThatStaysOnTheSensorAndNotOneThatMovesWithTheUnit) {
    const auto remember = [&](const bench::CycleResult& result) {
        conditions.earlier.push_back({"unit " + std::to_string(seating), result.entry.evidence.bench->marksOnSensor});
        return result;
    };
    troubles().dirt = {500, 85};
    troubles().dirtPixels = 16;
    EXPECT_EQ(remember(run()).call, Call::Fail);
    EXPECT_TRUE(remember(run()).warnings.empty());
    const auto third = run();
    EXPECT_EQ(third.call, Call::Review);
    EXPECT_THAT(third.warnings,
                ElementsAre(testing::AllOf(HasSubstr("dirt on the optics"), HasSubstr("unit 1, unit 2"))));
    EXPECT_FALSE(assess(*rig.specification(), third.entry).doubts.empty());

    troubles().dirt.reset();
    const auto own = run(unitWithSpot(0.4));
    EXPECT_EQ(own.call, Call::Fail);
    EXPECT_TRUE(own.warnings.empty());
}

TEST_F(Cycle, ShowsContrastAndColourAgainstTheTaughtUnits) {
    conditions = bench::teachSimulator(rig, conditions, 3);
    seating = 10;
    const auto like = run();
    EXPECT_EQ(like.call, Call::Pass);
    EXPECT_NEAR(*like.likeness->contrastShare, 1, 0.02);
    EXPECT_LT(*like.likeness->colourShift, 0.002);
    EXPECT_THAT(like.entry.evidence.bench->coveredCriteria,
                testing::IsSupersetOf({"contrast", "background-colour", "backlight"}));

    const auto unlike = run({.leak = 2, .blue = 1.8});
    EXPECT_EQ(unlike.call, Call::Review);
    EXPECT_NEAR(*unlike.likeness->contrastShare, 0.5, 0.06);
    EXPECT_THAT(unlike.entry.evidence.caveats, Contains(HasSubstr("the contrast is")));
    EXPECT_THAT(criteriaOf(unlike), Contains("background-colour"));

    rig.chooseCamera({"sim", {.exposureMs = 22}});
    const auto other = run();
    EXPECT_FALSE(other.likeness);
    EXPECT_THAT(other.warnings, Contains(HasSubstr("another setting")));
    EXPECT_THAT(other.entry.evidence.bench->coveredCriteria, Not(Contains("contrast")));
}

TEST_F(Cycle, RunningAgainReplacesWhatTheBenchFoundAndKeepsWhatWasTyped) {
    UnitEntry entry{{{"solder"}}};
    camera::SimulatedUnit poor = unitWithSpot(0.4);
    poor.flicker = 0.3;
    bench::enter(run(poor), entry);
    EXPECT_EQ(entry.findings.size(), 3U);
    bench::enter(run({.faults = {.badMemory = true}}), entry);
    EXPECT_EQ(entry.findings.size(), 2U);
    bench::enter(run(), entry);
    EXPECT_THAT(entry.findings, ElementsAre(Finding{"solder"}));
}

TEST_F(Cycle, TakesAPersonsPicturesFromAFolder) {
    const ScratchFolder folder;
    bench::Rig manual;
    manual.chooseFixture(rig.specification(), {"sim"});
    manual.chooseCamera({.address = "folder:" + folder.path("").string(), .gamma = 1});
    rig.seatSimulated(unitWithSpot(0.4), 1);
    std::jthread person;
    const auto result = bench::runCycle(manual, {}, {}, [&](const bench::CycleStep& step) {
        if (step.pattern) {
            EXPECT_TRUE(step.awaitsPerson);
            rig.show(*step.pattern);
            rig.clock().waitUntil(rig.clock().now() + 1s);
            person = std::jthread([&folder, png = vision::encodePng(bench::Watch(rig, {}).frames(1).front())](
                                      const std::stop_token& stop) {
                // A picture that comes before the glass has settled is passed over, and the person takes another.
                for (; !stop.stop_requested(); std::this_thread::sleep_for(600ms)) {
                    folder.write("picture.png", png);
                }
            });
        }
    });
    EXPECT_THAT(criteriaOf(result), ElementsAre("point"));
    EXPECT_THAT(result.entry.evidence.bench->coveredCriteria, Not(Contains("flicker")));
}

class SeededUnits : public testing::TestWithParam<const char*> {};

TEST_P(SeededUnits, NoneIsCalledWrongly) {
    bench::Rig rig = bench::simulatedRig(builtInPart(GetParam()));
    const bench::Conditions conditions{.calibration = bench::calibrateSimulator(rig), .keeping = bench::Keeping::None};
    TrialCount count;
    std::string stories;
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        stories += count.add(rig, conditions, seed);
    }
    EXPECT_EQ(count.badPassed + count.goodFailed + count.errors, 0) << stories;
    EXPECT_LE(count.reviewed, 1) << stories;
}

INSTANTIATE_TEST_SUITE_P(Parts, SeededUnits, testing::Values("WC1602A", "WC2002A", "WC0802D", "WG14432A", "T20B01"));

} // namespace
} // namespace lotgate::test
