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
    // Each of the 640 lit dots has a double image from the film, which is no defect.
    EXPECT_LT(result.findings.size(), 100);
    frames[0].pattern = Pattern::Checker;
    EXPECT_REFUSED(measureModule(wc1602a, frames), "wrong pattern");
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
    for (const double gamma : {1.0, 2.2}) {
        std::vector<double> diameters;
        for (const Finding& dot : measureSurface(readImage(file), 0.02, {Region{340, 200, 600, 400}, gamma}).findings) {
            if (cv::Rect2d(346, 206, 588, 388).contains({dot.centre.x, dot.centre.y})) {
                diameters.push_back(dot.size.value().diameter.mm / 0.02);
            }
        }
        cv::Scalar mean;
        cv::Scalar deviation;
        cv::meanStdDev(diameters, mean, deviation);
        EXPECT_EQ(diameters.size(), 1014);
        EXPECT_LT(deviation[0], 0.11);
        EXPECT_NEAR(mean[0], 7.4, gamma == 1 ? 0.3 : 1.1);
    }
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
