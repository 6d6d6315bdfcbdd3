#include "expectations.h"
#include "inspection/vision/overlay.h"

namespace lotgate::test {
namespace {

using namespace vision;

Unit surfaceWith(std::vector<Defect> defects) {
    Unit unit = cleanSurface({14, 10});
    unit.defects = std::move(defects);
    return unit;
}

constexpr auto square = [](int bits) { return Camera{.turnDegrees = 0, .bits = bits}; };

TEST(Surface, ACleanOneHasNoFindingsAndNoCaveats) {
    const Measurement result = measuredSurface(surfaceWith({}), square(8));
    EXPECT_THAT(result.findings, testing::IsEmpty());
    EXPECT_THAT(result.caveats, testing::IsEmpty());
}

TEST(Surface, TellsDarkFromBrightAndSeesFaintSpots) {
    const Unit unit = surfaceWith({spotAt({3, 3}, 0.3, 0.06), spotAt({9, 7}, 0.3, 0.15, Shade::Bright)});
    const Measurement result = measuredSurface(unit, square(8));
    expectAllFound(unit, square(8), result);
    ASSERT_EQ(result.findings.size(), 2);
    EXPECT_EQ(result.findings[0].shade, Shade::Dark);
    EXPECT_EQ(result.findings[1].shade, Shade::Bright);
    EXPECT_NEAR(result.findings[1].position.x, 9, 0.02);
    EXPECT_NEAR(result.findings[1].position.y, 7, 0.02);
}

TEST(Surface, BlurDoesNotChangeASpotsSize) {
    const Unit unit = surfaceWith({spotAt({3, 3}, 0.14, 0.8), spotAt({9, 7}, 0.4, 0.8, Shade::Dark, 1)});
    for (const double blur : {0.6, 2.0}) {
        const Camera camera{.turnDegrees = 0, .blur = blur};
        EXPECT_LT(percentile(expectAllFound(unit, camera, measuredSurface(unit, camera)).diameterErrors, 1), 0.006);
    }
}

TEST(Surface, TwelveBitsInASixteenBitFileAreEnough) {
    const Unit unit = surfaceWith({spotAt({3, 3}, 0.2, 0.5)});
    EXPECT_LT(percentile(expectAllFound(unit, square(12), measuredSurface(unit, square(12))).diameterErrors, 1), 0.005);
}

TEST(Surface, CurvedFaintAndBrokenLinesAreOneMarkEach) {
    Defect broken = lineAt({7, 8}, 4.5, 0.04, 0.2, 0.5, 0.7);
    broken.breaks = 0.25;
    const Unit unit =
        surfaceWith({lineAt({3, 3}, 3, 0.05, 1, 3.5, 0.8), lineAt({10, 3}, 4, 0.03, 2, 0.4, 0.1), broken});
    const Tally tally = expectAllFound(unit, square(8), measuredSurface(unit, square(8)));
    EXPECT_LT(percentile(tally.lineLengthErrors, 1), 0.10);
}

TEST(Surface, AHairlineCannotBeToldFromAFainterWiderOneAndSaysSo) {
    const Unit unit = surfaceWith({lineAt({4, 3}, 3, 0.015, 1, 0.3, 0.9), lineAt({10, 6}, 3, 0.04, 2, 0.3, 0.34)});
    const Measurement result = measuredSurface(unit, square(8));
    ASSERT_EQ(result.findings.size(), 2);
    for (const std::size_t index : {0, 1}) {
        const Estimate width = result.findings[index].size->width;
        EXPECT_NEAR(width.mm, unit.defects[index].width, width.uncertaintyMm);
        EXPECT_GT(width.uncertaintyMm, 0.01);
    }
}

TEST(Surface, AFarFainterTailWidensALinesUncertaintyAndNotItsLength) {
    const Unit unit = surfaceWith({lineAt({6, 5}, 3, 0.08, 0, 0, 0.9), lineAt({8, 5}, 1.1, 0.08, 0, 0, 0.06)});
    const Measurement result = measuredSurface(unit, square(8));
    ASSERT_EQ(result.findings.size(), 1);
    EXPECT_NEAR(result.findings[0].size->length.mm, 3, 0.1);
    EXPECT_GT(result.findings[0].size->length.uncertaintyMm, 0.9);
}

TEST(Surface, AFibreDoesNotHideTheSpotThatItRunsInto) {
    const Unit unit = surfaceWith({lineAt({7, 5}, 3, 0.03, 0, 0, 0.7), spotAt({7.6, 5}, 0.35, 0.7)});
    const Tally tally = expectAllFound(unit, square(8), measuredSurface(unit, square(8)));
    EXPECT_LT(percentile(tally.diameterErrors, 1), 0.05);
}

TEST(Surface, ABlotIsNotTakenForBackground) {
    const Unit unit = surfaceWith({spotAt({7, 5}, 2.5, 0.6)});
    const Tally tally = expectAllFound(unit, square(8), measuredSurface(unit, square(8)));
    EXPECT_LT(percentile(tally.diameterErrors, 1), 0.05);
}

TEST(Surface, ARegionLeavesOutTheRestAndKeepsTheFramesCoordinates) {
    const Image image = square(8).photograph(surfaceWith({spotAt({3, 3}, 0.3, 0.8), spotAt({9, 7}, 0.3, 0.8)}));
    const Measurement result = measureSurface(image, 0.02, {Region{350, 250, 200, 200}});
    ASSERT_EQ(result.findings.size(), 1);
    EXPECT_NEAR(result.findings[0].centre.x, 9 / 0.02 - 0.5, 0.3);
    EXPECT_NEAR(result.findings[0].centre.y, 7 / 0.02 - 0.5, 0.3);
    EXPECT_TRUE(hasCaveat(measureSurface(image, 0.02, {Region{450, 250, 200, 200}}), CaveatKind::MarkCut));
}

TEST(Surface, AFloodOfMarksIsCutOffAndSaysSo) {
    cv::Mat1b pixels(1000, 1000, 180);
    for (int y = 6; y < 990; y += 12) {
        for (int x = 6; x < 990; x += 12) {
            pixels(cv::Rect(x, y, 3, 3)) = 40;
        }
    }
    const Measurement result = measureSurface(imageOf(pixels), 0.02);
    EXPECT_EQ(result.findings.size(), mostFindings);
    EXPECT_TRUE(result.cutOff);
    EXPECT_TRUE(hasCaveat(result, CaveatKind::TooManyMarks));
}

TEST(Surface, SaysWhenTheRegionIsNotOneSurface) {
    cv::Mat1b pixels(400, 600, 180);
    pixels.colRange(0, 150) = 20;
    EXPECT_TRUE(hasCaveat(measureSurface(imageOf(pixels), 0.02), CaveatKind::NotPlain));
}

TEST(Surface, RefusesWhatItCannotSeeAndRequestsOutOfRange) {
    const Image grey = imageOf(cv::Mat1b(100, 100, 128));
    EXPECT_REFUSED(measureSurface(imageOf(cv::Mat1b(100, 100, 255)), 0.02), "saturated");
    EXPECT_REFUSED(measureSurface(imageOf(cv::Mat1w(100, 100, 4095)), 0.02), "saturated");
    EXPECT_REFUSED(measureSurface(imageOf(cv::Mat1b(100, 100, 2)), 0.02), "too dark");
    EXPECT_REFUSED(measureSurface(imageOf(cv::Mat1b(1, 1, 128)), 0.02), "too few pixels");
    EXPECT_REFUSED(measureSurface(grey, 0), "the scale must be");
    EXPECT_REFUSED(measureSurface(grey, NAN), "the scale must be");
    EXPECT_REFUSED(measureSurface(grey, 0.02, {.gamma = 0}), "the gamma must be");
    EXPECT_REFUSED(measureSurface(grey, 0.02, {Region{50, 50, 60, 20}}), "not inside the picture");
    EXPECT_REFUSED(measureSurface(Image{100, 100}, 0.02), "do not match");
}

TEST(Overlay, OutlinesAFindingAndLeavesTheRestAlone) {
    const Image image = square(8).photograph(surfaceWith({spotAt({7, 5}, 0.4, 0.8)}));
    const Measurement result = measureSurface(image, 0.02);
    RgbImage overlay = drawOverlay(image, result);
    const cv::Mat3b pixels(cv::Mat(overlay.bytes).reshape(3, overlay.height));
    const Pixel onRim = result.findings.at(0).outline.at(0);
    const cv::Vec3b& rim = pixels(cvRound(onRim.y), cvRound(onRim.x));
    EXPECT_GT(rim[0], rim[1] + 60);
    EXPECT_EQ(pixels(100, 100), cv::Vec3b::all(std::get<std::vector<std::uint8_t>>(image.samples).at(100 * 700 + 100)));
    EXPECT_REFUSED(drawOverlay(image, result, 1), "no frame 2");
}

} // namespace
} // namespace lotgate::test
