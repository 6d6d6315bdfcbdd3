#include "expectations.h"
#include "tests/support/files.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::test {
namespace {

using namespace vision;

TEST(Photos, ARealModuleHasNoFaultyDotsAndIsNotTakenForTheOtherChecker) {
    const auto file = sharedPath("images/photos/lcd1602/even.JPG");
    SKIP_WITHOUT(file);
    std::vector<Frame> frames{{Pattern::CheckerInverse, readImage(file)}};
    const Measurement result = measureModule(wc1602a, frames);
    EXPECT_NEAR(result.mmPerPixel, 0.023, 0.0005);
    for (const FindingKind kind : {FindingKind::DeadDot, FindingKind::StuckDot, FindingKind::MissingLine}) {
        EXPECT_EQ(std::ranges::count(result.findings, kind, &Finding::kind), 0);
    }
    EXPECT_LE(countedIn(result).size(), 12);
    // It has specks of dust and nothing larger, so a longer mark is the dots' ghost or the glow.
    for (const Finding& finding : sureIn(result)) {
        EXPECT_LT(finding.size.value().length.mm, 0.3) << testing::PrintToString(finding);
    }
    frames[0].pattern = Pattern::Checker;
    EXPECT_REFUSED(measureModule(wc1602a, frames), "wrong pattern");
}

TEST(Photos, TheCountOfMarksHoldsWhenARealPhotoIsResized) {
    const auto file = sharedPath("images/photos/lcd1602/even.JPG");
    SKIP_WITHOUT(file);
    Image photo = readImage(file);
    const cv::Mat pixels(photo.height, photo.width, CV_8UC3, std::get<0>(photo.samples).data());
    const auto countAt = [&](double scale) {
        cv::Mat resized;
        cv::resize(pixels, resized, {}, scale, scale, scale < 1 ? cv::INTER_AREA : cv::INTER_CUBIC);
        const std::vector<Frame> frames{{Pattern::CheckerInverse, imageOf(resized)}};
        return static_cast<double>(countedIn(measureModule(wc1602a, frames)).size());
    };
    const double usual = countAt(1);
    for (const double scale : {0.94, 0.98, 1.02, 1.07, 1.15}) {
        EXPECT_NEAR(countAt(scale), usual, std::max(2.0, usual / 4)) << scale;
    }
}

TEST(Photos, SpotsThatWerePastedIntoARealPhotoAreFoundAndSized) {
    const auto folder = sharedPath("images/photos/lcd1602");
    SKIP_WITHOUT(folder);
    const cv::FileStorage truth("{\"spots\": " + contentsOf(folder / "even-with-spots.json") + "}",
                                cv::FileStorage::READ | cv::FileStorage::MEMORY);
    const std::vector<Finding> sure = sureIn(measureModule(
        wc1602a, std::vector<Frame>{{Pattern::CheckerInverse, readImage(folder / "even-with-spots.jpg")}}));
    ASSERT_EQ(truth["spots"].size(), 8);
    for (const cv::FileNode spot : truth["spots"]) {
        const auto found = std::ranges::find_if(sure, [&](const Finding& finding) {
            return std::hypot(finding.centre.x - spot["x_px"].real(), finding.centre.y - spot["y_px"].real()) < 3;
        });
        ASSERT_NE(found, sure.end()) << spot["x_px"].real();
        // They were pasted to the whole pixel, which is 0.023 mm.
        EXPECT_NEAR(found->size.value().diameter.mm, spot["diameter_mm"].real(), 0.023);
    }
}

TEST(Photos, EachOutlinedScratchIsOneMark) {
    const auto folder = sharedPath("images/photos/phone-scratches");
    SKIP_WITHOUT(folder);
    const cv::FileStorage outlines(folder / "outlines.json", cv::FileStorage::READ);
    int scratches = 0;
    for (const cv::FileNode photo : outlines.root()) {
        const Measurement result =
            measureSurface(readImage(folder / photo.name()), 0.085, {Region{300, 150, 1320, 750}});
        for (const cv::FileNode numbers : photo) {
            std::vector<cv::Point2f> outline;
            numbers >> outline;
            const auto marks = std::ranges::count_if(result.findings, [&](const Finding& finding) {
                return cv::pointPolygonTest(outline, cv::Point2d(finding.centre.x, finding.centre.y), true) > -5;
            });
            EXPECT_EQ(marks, 1) << photo.name() << ' ' << outline.front();
            ++scratches;
        }
    }
    EXPECT_EQ(scratches, 17);
}

TEST(Photos, TheFaintSpotsOnABacklightAreFound) {
    const auto file = sharedPath("images/photos/backlight/b2-1004.png");
    SKIP_WITHOUT(file);
    const Image image = readImage(file);
    for (const cv::Point spot : {cv::Point(755, 1150), {1503, 370}, {1773, 744}, {1783, 1075}}) {
        // Inside the box that the photo's authors drew.
        const Measurement result = measureSurface(image, 0.05, {Region{spot.x - 26, spot.y - 26, 52, 52}});
        ASSERT_EQ(result.findings.size(), 1) << spot;
        EXPECT_EQ(result.findings[0].kind, FindingKind::Spot);
        EXPECT_EQ(result.findings[0].shade, Shade::Bright);
        EXPECT_LT(std::hypot(result.findings[0].centre.x - spot.x, result.findings[0].centre.y - spot.y), 2);
    }
}

TEST(Photos, TheEqualDotsOfATargetMeasureEqual) {
    const auto file = sharedPath("images/photos/dot-target/dot_pattern_05.jpg");
    SKIP_WITHOUT(file);
    std::vector<double> diameters;
    // The photo is a detector's, in linear light.
    for (const Finding& dot : measureSurface(readImage(file), 0.02, {Region{340, 200, 600, 400}, 1}).findings) {
        if (cv::Rect2d(346, 206, 588, 388).contains({dot.centre.x, dot.centre.y})) {
            diameters.push_back(dot.size.value().diameter.mm / 0.02);
        }
    }
    cv::Scalar mean;
    cv::Scalar deviation;
    cv::meanStdDev(diameters, mean, deviation);
    EXPECT_EQ(diameters.size(), 1014);
    EXPECT_LT(deviation[0], 0.11);
    EXPECT_NEAR(mean[0], 7.4, 0.3);
}

TEST(Photos, SnapshotsAreRefused) {
    const auto folder = sharedPath("images/photos/snapshots");
    SKIP_WITHOUT(folder);
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        const std::filesystem::path& file = entry.path();
        const Geometry& geometry = file.filename().string().starts_with("tft") ? t20b01 : wc1602a;
        std::vector<Frame> frames{{Pattern::AllOn, readImage(file)}};
        for (const Pattern pattern : {patternsFor(geometry.kind).front(), patternsFor(geometry.kind).back()}) {
            frames[0].pattern = pattern;
            EXPECT_THAT(
                [&] { measureModule(geometry, frames); },
                testing::ThrowsMessage<std::invalid_argument>(testing::ContainsRegex("too few pixels|no module")))
                << file;
        }
    }
}

} // namespace
} // namespace lotgate::test
