#include "expectations.h"
#include "inspection/vision/any_content.h"
#include "tests/support/files.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::test {
namespace {

using namespace vision;

Measurement measuredAsAny(const Unit& unit, const Camera& camera, Pattern shown) {
    return measureAnyContent(*unit.geometry, camera.photograph(unit, shown), {.gamma = camera.gamma});
}

std::ptrdiff_t trustedFindings(const Measurement& measurement) {
    return std::ranges::count(measurement.findings, Suspect::None, &Finding::suspect);
}

TEST(AnyContent, WritingIsFoundScaledAndTurnedUprightAtAnyAngle) {
    int seed = 0;
    for (const double degrees : {3.0, 38.0, 90.0, 181.0, 250.0}) {
        SCOPED_TRACE(degrees);
        ++seed;
        const Unit unit = cleanUnit(seed % 2 == 0 ? smallPositive : smallNegative, seed);
        const Camera camera{.mmPerPixel = 0.05, .frame = {900, 700}, .offset = {130, -20}, .turnDegrees = degrees};
        const Measurement result = measuredAsAny(unit, camera, Pattern::Text);
        EXPECT_NEAR(result.mmPerPixel, 0.05, 0.0003);
        const cv::Point2d firstDot = camera.pixelOf(unit, unit.firstDot);
        const Place place = result.frames[0].mapping.toPlace({firstDot.x, firstDot.y});
        EXPECT_LT(cv::norm(cv::Point2d(place.x, place.y) - unit.firstDot), 0.35);
        EXPECT_THAT(result.findings, testing::IsEmpty());
        EXPECT_TRUE(hasCaveat(result, CaveatKind::UnknownContent));
        EXPECT_FALSE(hasCaveat(result, CaveatKind::PossiblyWrongPart));
    }
}

TEST(AnyContent, EveryPatternIsContent) {
    for (const Geometry& geometry : {smallNegative, smallGraphic}) {
        for (const Pattern shown : patternsFor(geometry.kind)) {
            SCOPED_TRACE(nameOf(shown));
            const Measurement result = measuredAsAny(cleanUnit(geometry, 2), {0.04}, shown);
            EXPECT_NEAR(result.mmPerPixel, 0.04, 0.0008);
            EXPECT_EQ(trustedFindings(result), 0);
        }
    }
}

TEST(AnyContent, TheScaleIsThatOnTheModuleWhereverItLies) {
    const Unit unit = cleanUnit(smallPositive);
    const Camera camera{.mmPerPixel = 0.06, .frame = {1500, 600}, .offset = {500, 0}, .tiltDegrees = {20, 0}};
    const cv::Point2d middle = cv::Point2d(unit.zone) / 2;
    const double pixelsInMm = cv::norm(camera.pixelOf(unit, middle + cv::Point2d(0, 1)) - camera.pixelOf(unit, middle));
    EXPECT_NEAR(measuredAsAny(unit, camera, Pattern::Text).mmPerPixel * pixelsInMm, 1, 0.01);
}

TEST(AnyContent, ABlackSpotIsSizedUnderWritingAndOnABlankModule) {
    for (const Pattern shown : {Pattern::Text, Pattern::AllOff}) {
        Unit unit = cleanUnit(smallPositive);
        unit.defects = {spotAt({7, 1.2}, 0.6, 0.9)};
        const Measurement result = measuredAsAny(unit, {.mmPerPixel = coarse, .turnDegrees = 2}, shown);
        ASSERT_EQ(result.findings.size(), 1) << nameOf(shown);
        EXPECT_NEAR(result.findings[0].size.value().diameter.mm, unit.defects[0].diameter(), 0.02);
        EXPECT_EQ(result.findings[0].suspect, Suspect::None);
    }
}

TEST(AnyContent, APlainWindowGivesTheScaleWithAWideDoubt) {
    // A window of 23 x 16 mm with no dots in it, and a spot 20 pixels across.
    cv::Mat1b picture(600, 800, 30);
    picture(cv::Rect(170, 140, 460, 320)) = 180;
    cv::circle(picture, {300, 300}, 10, 20, cv::FILLED, cv::LINE_AA);
    cv::GaussianBlur(picture, picture, {}, 1);
    const Measurement result = measureAnyContent(smallPositive, imageOf(picture));
    EXPECT_NEAR(result.mmPerPixel, 0.05, 0.0005);
    ASSERT_EQ(result.findings.size(), 1);
    const Estimate diameter = result.findings[0].size.value().diameter;
    EXPECT_NEAR(diameter.mm, 1, diameter.uncertaintyMm);
    EXPECT_GT(diameter.uncertaintyMm, 0.05);
}

TEST(AnyContent, AFaultyDotMayBeContent) {
    Unit unit = cleanUnit(smallNegative);
    unit.defects = {faultyDot(unit, FindingKind::DeadDot, {7, 3})};
    EXPECT_THAT(measuredAsAny(unit, {coarse}, Pattern::AllOn).findings, testing::IsEmpty());
}

TEST(AnyContent, TheOtherPolarityIsFoundAndCalledAPossibleWrongPart) {
    Geometry named = smallPositive;
    named.polarity = Polarity::Negative;
    const Measurement result =
        measureAnyContent(named, Camera{0.05}.photograph(cleanUnit(smallPositive), Pattern::Text));
    EXPECT_NEAR(result.mmPerPixel, 0.05, 0.0003);
    EXPECT_TRUE(hasCaveat(result, CaveatKind::PossiblyWrongPart));
}

TEST(AnyContent, ATftIsFoundAndScaled) {
    for (const auto& [shown, scale] :
         {std::pair(Pattern::White, coarse), {Pattern::Green, coarse}, {Pattern::White, 0.11}}) {
        const Measurement result = measuredAsAny(cleanUnit(smallTft), {.mmPerPixel = scale, .turnDegrees = 2}, shown);
        EXPECT_NEAR(result.mmPerPixel / scale, 1, 0.03) << nameOf(shown);
        EXPECT_EQ(trustedFindings(result), 0);
    }
}

TEST(AnyContent, IsRefusedWithoutAModuleOrOverexposedOrWithAWrongScale) {
    for (const Geometry& geometry : {smallPositive, smallTft}) {
        EXPECT_REFUSED(measureAnyContent(geometry, Camera{0.1}.photograph(cleanSurface({28, 22}))), "no module found");
        for (const cv::Size size : {cv::Size(1, 1), {3000, 2}, {13, 40}}) {
            EXPECT_REFUSED(measureAnyContent(geometry, imageOf(cv::Mat1b(size, 90))), "no module found");
        }
    }
    const Unit unit = cleanUnit(smallPositive);
    EXPECT_REFUSED(measuredAsAny(unit, {.mmPerPixel = 0.05, .exposure = 2.5}, Pattern::Text), "overexposed");
    EXPECT_REFUSED(measureAnyContent(smallPositive, Camera{0.05}.photograph(unit, Pattern::Text), {0.06}), "disagrees");
}

// The scales are those of the photos' README, good to about 8 %.
constexpr auto realModules = std::to_array<std::pair<const char*, double>>({{"modules/blue-sharp.jpg", 0.020},
                                                                            {"modules/blue-edge-lit.jpg", 0.050},
                                                                            {"modules/blue-blank.jpg", 0.050},
                                                                            {"modules/yellow-green.jpg", 0.104},
                                                                            {"lcd1602/even.JPG", 0.023}});

TEST(AnyContentPhotos, RealModulesAreFoundAndNotFailed) {
    const auto folder = sharedPath("images/photos");
    SKIP_WITHOUT(folder);
    for (const auto& [name, scale] : realModules) {
        SCOPED_TRACE(name);
        const Measurement result = measureAnyContent(wc1602a, readImage(folder / name));
        EXPECT_NEAR(result.mmPerPixel / scale, 1, 0.08);
        EXPECT_TRUE(hasCaveat(result, CaveatKind::UnknownContent));
        EXPECT_EQ(trustedFindings(result), 0);
        const auto counts = [](const Finding& one) { return one.size && one.size->diameter.mm >= 0.1; };
        EXPECT_LE(std::ranges::count_if(result.findings, counts), 12);
    }
}

TEST(AnyContentPhotos, RefusalsGiveTheTrueCause) {
    const auto folder = sharedPath("images/photos");
    SKIP_WITHOUT(folder);
    const auto named = [&](const char* name, Pattern pattern) {
        measureModule(wc1602a, std::vector<Frame>{{pattern, readImage(folder / name)}});
    };
    const auto any = [&](const char* name, const Geometry& geometry) {
        measureAnyContent(geometry, readImage(folder / name));
    };
    EXPECT_REFUSED(any("modules/blue-overexposed.jpg", wc1602a), "overexposed");
    EXPECT_REFUSED(named("modules/blue-overexposed.jpg", Pattern::AllOn), "saturated");
    EXPECT_REFUSED(named("modules/blue-sharp.jpg", Pattern::AllOff), "other content");
    EXPECT_REFUSED(named("modules/blue-blank.jpg", Pattern::AllOff), "one covers about 0.05");
    EXPECT_REFUSED(named("modules/yellow-green.jpg", Pattern::AllOn), "one covers about 0.10");
    EXPECT_REFUSED(named("lcd1602/even-close-up.jpg", Pattern::CheckerInverse), "close-up");
    EXPECT_REFUSED(any("modules/tft-micrograph.png", t20b01), "close-up");
    EXPECT_REFUSED(any("snapshots/c20x4_text.jpg", wc1602a), "check the part number");
    EXPECT_REFUSED(any("snapshots/tft176x220_off.jpg", t20b01), "light the module");
}

} // namespace
} // namespace lotgate::test
