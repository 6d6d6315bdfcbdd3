#include "expectations.h"

namespace lotgate::test {
namespace {

using namespace vision;

TEST(RealGlass, GlowReflectionAndGhostGiveNoMarkThatCouldFailAGoodUnit) {
    int seed = 0;
    for (const auto& [geometry, colours] : {std::pair(smallPositive, yellowGreen),
                                            {smallNegative, whiteOnBlue},
                                            {smallNegative, whiteOnClippedBlue},
                                            {smallGraphic, greyGlass}}) {
        for (const double ghost : {0.08, 0.25}) {
            SCOPED_TRACE(++seed);
            Camera camera = webcam(colours, seed);
            camera.room.ghost = ghost;
            camera.room.ghostShiftMm = {0.04 * seed, 0.25 - (0.05 * seed)};
            EXPECT_THAT(sureIn(measuredWhole(cleanUnit(geometry, seed), camera)), testing::IsEmpty());
        }
    }
}

TEST(RealGlass, ASpotStaysPutWhileTheGhostMovesWithThePattern) {
    Unit unit = cleanUnit(smallNegative);
    // It lies where the ghost of a lit dot falls.
    unit.defects = {spotAt(unit.centreOf({9, 3}) + cv::Point2d(0.45, 0.1), 0.25, 0.8, Shade::Bright)};
    Camera camera = webcam(whiteOnBlue);
    camera.room = {.ghost = 0.2, .ghostShiftMm = {0.3, 0.1}};
    const Measurement result = measured(unit, camera, {Pattern::Checker, Pattern::CheckerInverse, Pattern::AllOff});
    EXPECT_EQ(std::ranges::count(result.findings, Suspect::Ghost, &Finding::suspect), 0);
    ASSERT_EQ(sureIn(result).size(), 1) << testing::PrintToString(result.findings);
    EXPECT_NEAR(sureIn(result)[0].size.value().diameter.mm, unit.defects[0].diameter(), 0.02);
}

TEST(RealGlass, ASmallLampsReflectionIsDoubtedAndALeakIsNot) {
    Unit unit = cleanUnit(smallNegative);
    unit.defects = {spotAt(unit.centreOf({4, 4}), 0.35, 0.5, Shade::Bright)};
    Camera camera{coarse};
    const cv::Size2d frame = camera.frameFor(unit);
    const cv::Point2d lamp = camera.pixelOf(unit, unit.centreOf({17, 10}));
    camera.room.reflections = {
        {{lamp.x / frame.width, lamp.y / frame.height}, {5 / frame.width, 5 / frame.height}, 0.25}};
    const std::vector<Finding> counted = countedIn(measuredWhole(unit, camera));
    ASSERT_EQ(counted.size(), 2) << testing::PrintToString(counted);
    EXPECT_EQ(counted[0].suspect, Suspect::None);
    EXPECT_EQ(counted[1].suspect, Suspect::Reflection);
}

TEST(RealGlass, ALeakAcrossTheGapsBetweenLitDotsIsSure) {
    Unit unit = cleanUnit(smallNegative);
    for (const int column : {1, 6, 11, 16, 21}) {
        const cv::Point2d place = unit.centreOf({column, column / 2}) + unit.pitch / 2;
        unit.defects.push_back(spotAt(place, 0.15 + (0.01 * column), 0.8, Shade::Bright));
    }
    const Measurement result = measuredWhole(unit, {coarse});
    EXPECT_EQ(sureIn(result).size(), 5) << testing::PrintToString(result.findings);
}

TEST(RealGlass, ALeakInATftIsSureThoughItAddsLightToEveryDimPattern) {
    Unit unit = cleanUnit(smallTft);
    unit.defects = {spotAt({7, 9}, 0.5, 0.8, Shade::Bright)};
    EXPECT_EQ(sureIn(measured(unit, {coarse}, {Pattern::White, Pattern::Grey, Pattern::Blue, Pattern::Black})).size(),
              1);
}

TEST(RealGlass, ALampsReflectionOfAnyStrengthFailsNoGoodUnit) {
    for (const Geometry& geometry : {smallPositive, smallNegative, smallTft}) {
        for (const double strength : {0.25, 0.5}) {
            for (const double spread : {0.02, 0.04}) {
                Camera camera{coarse};
                camera.room.reflections = {{{0.4, 0.5}, {spread, 1.4 * spread}, strength}};
                EXPECT_THAT(sureIn(measuredWhole(cleanUnit(geometry), camera)), testing::IsEmpty())
                    << strength << ", " << spread;
            }
        }
    }
}

TEST(RealGlass, DotsThatFadeTowardsOneEndAreSoundAndADeadOneAmongThemIsFound) {
    Unit unit = cleanUnit(smallNegative);
    unit.defects = {faultyDot(unit, FindingKind::DeadDot, {22, 12})};
    const Camera camera{.mmPerPixel = coarse, .exposure = 0.9, .unevenness = 0.7};
    const std::vector<Finding> sure = sureIn(measured(unit, camera, {Pattern::AllOn}));
    ASSERT_EQ(sure.size(), 1) << testing::PrintToString(sure);
    EXPECT_EQ(sure[0].kind, FindingKind::DeadDot);
    EXPECT_EQ(sure[0].column, 22);
}

TEST(RealGlass, StrongLightAndShadowAtTheBezelAreDoubtedAndAScratchFurtherInIsNot) {
    Unit unit = cleanUnit(smallNegative);
    unit.defects = {spotAt({0.2, 8}, 1.6, 0.9, Shade::Bright)};
    Measurement result = measuredWhole(unit, {coarse});
    EXPECT_THAT(countedIn(result), testing::Not(testing::IsEmpty()));
    EXPECT_THAT(sureIn(result), testing::IsEmpty());

    unit = cleanUnit(smallPositive);
    unit.defects = {lineAt({0.35, 8}, 4, 0.2, CV_PI / 2, 0, 0.6), lineAt({21.8, 8}, 4, 0.2, CV_PI / 2, 0, 0.6)};
    result = measuredWhole(unit, {coarse});
    EXPECT_EQ(countedIn(result).size(), 2);
    ASSERT_EQ(sureIn(result).size(), 1);
    EXPECT_NEAR(sureIn(result)[0].position.x, 21.8, 0.2);
}

TEST(RealGlass, MuraIsGradedByItsContrastAndArea) {
    Unit unit = cleanUnit(t20b01);
    unit.defects = {muraAt({15, 20}, 4, 0.1)};
    const Measurement result = measuredWhole(unit, {coarse});
    ASSERT_EQ(result.findings.size(), 1);
    const MuraGrade mura = result.findings[0].mura.value();
    // A circle of 4 mm has 12.6 mm², at which SEMI D31 takes 1.97 / 12.6^0.33 + 0.72 = 1.57 % to be just noticed.
    // The medians that keep spots out of the light map take up to a fifth from so small a patch.
    EXPECT_NEAR(mura.contrastPercent, 10, 2);
    EXPECT_NEAR(mura.areaMm2, 12.6, 3);
    EXPECT_NEAR(mura.grade, 10 / 1.57, 2 / 1.57);
}

TEST(RealGlass, AVeryLargeFrameGivesPlacesInItsOwnPixels) {
    Unit unit = cleanUnit(smallPositive);
    unit.defects = {spotAt({4, 1.2}, 0.12, 0.8), spotAt({15, 14.8}, 0.3, 0.8)};
    const Camera camera{.mmPerPixel = 0.0062, .frame = {4000, 2800}, .blur = 2};
    const Measurement result = measured(unit, camera, {Pattern::AllOn});
    EXPECT_NEAR(result.mmPerPixel, camera.mmPerPixel, 0.00002);
    EXPECT_LT(percentile(expectAllFound(unit, camera, result).diameterErrors, 1), 0.005);
    const cv::Point2d pixel = camera.pixelOf(unit, unit.defects[0].centre);
    const auto pixelsFrom = [&](Pixel at) { return cv::norm(cv::Point2d(at.x, at.y) - pixel); };
    EXPECT_LT(pixelsFrom(result.findings.at(0).centre), 1);
    EXPECT_NEAR(pixelsFrom(std::ranges::max(result.findings[0].outline, {}, pixelsFrom)) * camera.mmPerPixel,
                unit.defects[0].length / 2, 0.01);
}

} // namespace
} // namespace lotgate::test
