#include "expectations.h"

namespace lotgate::test {
namespace {

using namespace vision;

Camera turnedBy(double degrees) {
    return {.mmPerPixel = coarse, .frame = {1000, 1000}, .turnDegrees = degrees};
}

/// In the order given, as a bench takes them.
Measurement measuredInTurn(const Unit& unit, const Camera& camera, const std::vector<Pattern>& patterns) {
    ModuleAnalysis analysis(*unit.geometry, {.gamma = camera.gamma});
    for (const Pattern pattern : patterns) {
        analysis.add(pattern, camera.photograph(unit, pattern));
    }
    return analysis.result();
}

TEST(Turned, ADeadDotKeepsItsColumnAndRow) {
    for (const auto& [geometry, degrees, pattern] : {std::tuple(smallNegative, 181.0, Pattern::Text),
                                                     {smallPositive, 179.0, Pattern::Rows},
                                                     {smallPositive, 91.0, Pattern::Text},
                                                     {smallNegative, 269.0, Pattern::Checker},
                                                     {smallGraphic, 181.0, Pattern::Columns}}) {
        SCOPED_TRACE(degrees);
        Unit unit = cleanUnit(geometry, 3);
        unit.defects = {faultyDot(unit, FindingKind::DeadDot, {6, 2})};
        const Measurement result = measuredInTurn(unit, turnedBy(degrees), {Pattern::AllOn, pattern, Pattern::AllOff});
        ASSERT_EQ(result.findings.size(), 1);
        const Finding& dot = result.findings[0];
        EXPECT_EQ(dot.column, 6);
        EXPECT_EQ(dot.row, 2);
        EXPECT_LT(cv::norm(cv::Point2d(dot.position.x, dot.position.y) - unit.centreOf({6, 2})), 0.35);
        const Pixel mapped = result.frames[0].mapping.toPixel(dot.position);
        EXPECT_LT(cv::norm(cv::Point2d(mapped.x, mapped.y) - turnedBy(degrees).pixelOf(unit, unit.centreOf({6, 2}))),
                  1);
    }
}

TEST(Turned, ASingleFrameIsTurnedOnlyIfItIsUpsideDown) {
    for (const Geometry& geometry : {smallPositive, smallGraphic}) {
        for (const Pattern pattern : {Pattern::Text, Pattern::Rows}) {
            for (const double degrees : {1.0, 181.0}) {
                SCOPED_TRACE(std::string(nameOf(pattern)) + " at " + std::to_string(degrees));
                const Unit unit = cleanUnit(geometry, 1);
                const Measurement result = measured(unit, turnedBy(degrees), {pattern});
                expectAllFound(unit, turnedBy(degrees), result);
                const Pixel corner = result.frames[0].corners[0];
                EXPECT_LT(cv::norm(cv::Point2d(corner.x, corner.y) - turnedBy(degrees).pixelOf(unit, {})) * coarse,
                          0.3);
            }
        }
    }
}

TEST(Turned, ATftsRampAndStripesShowWhichWayUpItIs) {
    Unit unit = cleanUnit(smallTft);
    unit.defects = {spotAt({4, 15}, 0.4, 0.9)};
    for (const Pattern pattern : {Pattern::Ramp, Pattern::Red, Pattern::Blue}) {
        const Measurement result = measuredInTurn(unit, turnedBy(181), {Pattern::White, pattern});
        ASSERT_EQ(result.findings.size(), 1) << nameOf(pattern);
        EXPECT_NEAR(result.findings[0].position.x, 4, 0.1) << nameOf(pattern);
        EXPECT_NEAR(result.findings[0].position.y, 15, 0.1) << nameOf(pattern);
    }
}

TEST(Turned, AUnitKeepsTheTurnThatItHasShown) {
    const Unit unit = cleanUnit(smallPositive);
    const Camera camera = turnedBy(181);
    ModuleAnalysis analysis(smallPositive, {});
    analysis.add(Pattern::AllOn, camera.photograph(unit, Pattern::AllOn));
    EXPECT_REFUSED(analysis.add(Pattern::Checker, camera.photograph(unit, Pattern::Checker)), "upside down");
    analysis.add(Pattern::Text, camera.photograph(unit, Pattern::Text));
    analysis.add(Pattern::Checker, camera.photograph(unit, Pattern::Checker));
    EXPECT_REFUSED(analysis.add(Pattern::Checker, camera.photograph(unit, Pattern::CheckerInverse)), "wrong pattern");
    EXPECT_REFUSED(analysis.add(Pattern::Text, turnedBy(1).photograph(unit, Pattern::Text)), "wrong pattern");
    EXPECT_THAT(analysis.result().findings, testing::IsEmpty());
}

Geometry withRowsOf(int pitchMicrometres) {
    Geometry geometry = smallPositive;
    geometry.dotSize = micrometres(600, pitchMicrometres - 50);
    geometry.dotPitch = micrometres(650, pitchMicrometres);
    return geometry;
}

TEST(Proportions, DotsOfAnotherShapeAreAPossibleWrongPartAndTiltIsNot) {
    const auto doubted = [](int pitch, cv::Point2d tilt) {
        const Camera camera{.mmPerPixel = 0.026, .tiltDegrees = tilt};
        const auto frames = camera.photograph(cleanUnit(withRowsOf(pitch)), std::vector{Pattern::AllOn});
        return hasCaveat(measureModule(smallPositive, frames), CaveatKind::PossiblyWrongPart);
    };
    EXPECT_TRUE(doubted(660, {}));
    EXPECT_TRUE(doubted(745, {}));
    EXPECT_TRUE(doubted(650, {8, 0}));
    EXPECT_FALSE(doubted(680, {}));
    EXPECT_FALSE(doubted(700, {8, 8}));
    EXPECT_FALSE(doubted(700, {0, 19}));
    EXPECT_REFUSED(doubted(590, {}), "wrong part");
}

} // namespace
} // namespace lotgate::test
