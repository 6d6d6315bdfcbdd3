#include "expectations.h"

namespace lotgate::test {
namespace {

using namespace vision;
using enum Pattern;

TEST(Module, ACleanUnitIsCleanInEveryPattern) {
    for (const Geometry& geometry : {smallPositive, smallNegative, smallGraphic, smallTft}) {
        const Measurement result = measured(cleanUnit(geometry), {coarse}, patternsFor(geometry.kind));
        expectAllFound(cleanUnit(geometry), {coarse}, result);
        EXPECT_THAT(result.caveats, testing::IsEmpty());
    }
}

TEST(Module, EachDotMatrixPatternIsFoundOnItsOwnButCannotClearTheUnit) {
    for (const Geometry& geometry : {smallNegative, smallGraphic}) {
        for (const Pattern pattern : patternsFor(geometry.kind)) {
            SCOPED_TRACE(nameOf(pattern));
            const Measurement result = measured(cleanUnit(geometry), {coarse}, {pattern});
            expectAllFound(cleanUnit(geometry), {coarse}, result);
            EXPECT_NEAR(result.mmPerPixel, coarse, 0.002 * coarse);
            EXPECT_TRUE(hasCaveat(result, CaveatKind::StatesMissing));
        }
    }
}

TEST(Module, MapsPixelsToZoneAUnderKeystoneAndDistortion) {
    const Unit unit = cleanUnit(smallPositive, 4);
    const Camera camera{.mmPerPixel = 0.025, .turnDegrees = -12, .tiltDegrees = {12, -9}, .distortion = 0.03};
    const FrameView view = measured(unit, camera, {AllOn}).frames.at(0);
    const auto pixelOf = [&](cv::Point2d place) {
        const cv::Point2d pixel = camera.pixelOf(unit, place);
        return Pixel{pixel.x, pixel.y};
    };
    EXPECT_NEAR(view.mapping.toPlace(pixelOf({4, 12})).x, 4, 0.04);
    EXPECT_NEAR(view.mapping.toPlace(pixelOf({4, 12})).y, 12, 0.04);
    EXPECT_NEAR(view.mapping.distanceMm(pixelOf({4, 3}), pixelOf({16, 12})), 15, 0.01);
    EXPECT_NEAR(view.corners[2].x, pixelOf({23, 16}).x, 2);
    EXPECT_NEAR(view.corners[2].y, pixelOf({23, 16}).y, 2);
}

TEST(Module, TakesTheScaleFromTheDotSizeWhereNoPitchIsPrinted) {
    Unit unit = cleanUnit(wc0802d);
    unit.defects = {spotAt({10, 7}, 0.4, 0.8)};
    const Measurement result = measured(unit, {coarse}, {AllOn, AllOff});
    EXPECT_NEAR(result.mmPerPixel, coarse, 0.01 * coarse);
    EXPECT_GE(result.findings.at(0).size->diameter.uncertaintyMm, 0.03 * 0.39);
}

TEST(Module, ADefectInSeveralFramesIsOneFindingInTheFirstFramesPixels) {
    Unit unit = cleanUnit(smallPositive);
    unit.defects = {spotAt(unit.centreOf({7, 3}), 0.3, 0.9), lineAt({15, 11}, 3, 0.06, 0.5, 1, 0.9)};
    const Camera first{.mmPerPixel = coarse, .frame = {1000, 720}};
    const Camera moved{.mmPerPixel = coarse, .frame = {1000, 720}, .offset = {31, -14}, .turnDegrees = -1};
    const std::vector<Frame> frames{{AllOn, first.photograph(unit, AllOn)}, {AllOff, moved.photograph(unit, AllOff)}};
    const Measurement result = measureModule(smallPositive, frames);
    expectAllFound(unit, first, result);
    const Finding& spot = result.findings.at(0);
    EXPECT_THAT(spot.frames, testing::ElementsAre(0, 1));
    EXPECT_EQ(spot.bestFrame, 1);
    const cv::Point2d rim(spot.outline.at(0).x, spot.outline.at(0).y);
    EXPECT_LT(cv::norm(rim - moved.pixelOf(unit, unit.defects[0].centre)), 0.25 / coarse);
}

TEST(Module, FramesMayComeInAnyOrder) {
    Unit unit = cleanUnit(smallTft);
    unit.defects = {spotAt({5, 5}, 0.3, 0.7, Shade::Bright)};
    const Measurement result = measured(unit, {coarse}, {Black, White});
    expectAllFound(unit, {coarse}, result);
    EXPECT_EQ(result.findings.at(0).bestFrame, 0);
}

TEST(Module, TheTwoCheckersFindFaultsAndPinHolesInEveryDot) {
    Unit unit = cleanUnit(smallNegative);
    unit.defects = {faultyDot(unit, FindingKind::DeadDot, {2, 2}), faultyDot(unit, FindingKind::StuckDot, {13, 12}),
                    missingLine(unit, 21, {}), pinholeIn(unit, {7, 10}, 0.2), pinholeIn(unit, {16, 4}, 0.3)};
    const Measurement result = measured(unit, {coarse}, {Checker, CheckerInverse});
    expectAllFound(unit, {coarse}, result);
    // Black glass beside a lit dot hides a dark spot, until a frame shows it with that dot off.
    EXPECT_THAT(result.caveats, testing::ElementsAre(testing::Field(&Caveat::kind, CaveatKind::Unseen)));
}

TEST(Module, AMissingOutermostLineIsFoundInItsPlace) {
    for (const Geometry& geometry : {smallPositive, smallGraphic, smallTft}) {
        const std::vector<Pattern> patterns{patternsFor(geometry.kind).front()};
        Unit unit = cleanUnit(geometry);
        for (const Defect& line : {missingLine(unit, {}, 0), missingLine(unit, allDots(geometry).columns - 1, {})}) {
            unit.defects = {line};
            expectAllFound(unit, {coarse}, measured(unit, {coarse}, patterns));
        }
    }
}

TEST(Module, AMissingRowBesideTheGapBetweenTextLinesIsFoundInItsPlace) {
    for (int seed = 0; seed < 4; ++seed) {
        Unit unit = cleanUnit(seed < 2 ? smallPositive : smallNegative, seed);
        unit.defects = {missingLine(unit, {}, 7 + seed % 2)};
        expectAllFound(unit, {coarse}, measured(unit, {coarse}, {AllOn}));
    }
}

TEST(Module, ADarkSpotOnANegativePanelIsNoPinHole) {
    Unit unit = cleanUnit(smallNegative);
    unit.defects = {spotAt(unit.centreOf({7, 3}), 0.25, 0.9), pinholeIn(unit, {16, 4}, 0.25)};
    expectAllFound(unit, {coarse}, measured(unit, {coarse}, {AllOn, AllOff}));
}

TEST(Module, ABlotOverWholeDotsIsASpotAndNoStuckDot) {
    Unit unit = cleanUnit(smallGraphic);
    unit.defects = {spotAt({12, 6}, 1.3, 0.85)};
    const Tally tally = expectAllFound(unit, {coarse}, measured(unit, {coarse}, {AllOn, AllOff}));
    EXPECT_LT(percentile(tally.diameterErrors, 1), 0.05);
}

TEST(Module, AScratchAlongARowOfDotsIsNotTakenForOptics) {
    Unit unit = cleanUnit(smallGraphic);
    unit.defects = {lineAt(unit.centreOf({24, 8}), 12, 0.06, 0, 0, 0.5)};
    expectAllFound(unit, {coarse}, measured(unit, {coarse}, {AllOn, AllOff}));
}

TEST(Module, AScratchAlongTheMarginIsNotTakenForTheBezel) {
    Unit unit = cleanUnit(smallGraphic);
    unit.defects = {lineAt({12, 0.6}, 18, 0.1, 0, 0, 0.9)};
    expectAllFound(unit, {coarse}, measured(unit, {coarse}, {AllOn}));
}

TEST(Module, FindsMuraOnBothKindsOfPanel) {
    for (const Geometry& geometry : {smallGraphic, smallTft}) {
        Unit unit = cleanUnit(geometry);
        unit.defects = {muraAt({8, 7}, 3.5, 0.1)};
        const std::vector<Pattern> all = patternsFor(geometry.kind);
        expectAllFound(unit, {coarse}, measured(unit, {coarse}, {all[0], all[1]}));
    }
}

TEST(Module, FindsATftWhoseStripesLookAlikeOrWhichLiesOnItsSide) {
    const Unit unit = cleanUnit(smallTft);
    for (const Camera& camera : {Camera{.response = {1, 1, 1}}, Camera{.turnDegrees = 91}, Camera{.turnDegrees = 0}}) {
        const Measurement result = measured(unit, camera, {White});
        expectAllFound(unit, camera, result);
        EXPECT_NEAR(result.mmPerPixel, camera.mmPerPixel, 4e-5);
    }
}

TEST(Module, EstimatesContrastAndUniformity) {
    const Measurement even =
        measured(cleanUnit(smallPositive), {.mmPerPixel = coarse, .unevenness = 0}, {AllOn, AllOff});
    EXPECT_NEAR(even.contrastRatio.value(), 0.96 / 0.18, 0.15);
    EXPECT_GT(even.uniformityPercent.value(), 98);

    // The TFT spans 0.79 of this frame's width and 0.84 of its height, so the outer points lie 0.26 and 0.28 from the
    // middle. The light there falls by 0.3 of (0.5 + x + x^2 + y^2), give or take a ripple of 0.03.
    const Measurement tft = measured(cleanUnit(smallTft), {.mmPerPixel = coarse, .unevenness = 0.3}, {White, Black});
    EXPECT_NEAR(tft.contrastRatio.value(), 1 / 0.025, 3);
    EXPECT_NEAR(tft.uniformityPercent.value(), 100 * (1 - 0.3 * 0.906) / (1 - 0.3 * 0.308), 5);
    EXPECT_FALSE(measured(cleanUnit(smallTft), {coarse}, {White}).contrastRatio);
}

TEST(ModuleAnalysis, TakesAFrameAtATimeAndForgetsARefusedOne) {
    Unit unit = cleanUnit(smallPositive);
    unit.defects = {spotAt({9, 5}, 0.3, 0.7)};
    const Camera camera{coarse};
    ModuleAnalysis analysis(smallPositive, {});
    EXPECT_REFUSED(analysis.result(), "no frame");
    analysis.add(AllOn, camera.photograph(unit, AllOn));
    EXPECT_REFUSED(analysis.add(AllOff, camera.photograph(unit, AllOn)), "it shows all-on");
    analysis.add(AllOff, camera.photograph(unit, AllOff));
    expectAllFound(unit, camera, analysis.result());
    EXPECT_EQ(analysis.result().frames.size(), 2);
}

} // namespace
} // namespace lotgate::test
