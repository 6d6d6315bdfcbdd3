#include "app/bench/procedures/calibrating.h"
#include "app/bench/procedures/gauge_run.h"
#include "reports/bench/calibration_target.h"
#include "tests/app/bench/cycle/rig_fixture.h"
#include "tests/qt/process.h"
#include "tests/support/files.h"

namespace lotgate::test {
namespace {

class Calibrating : public testing::Test, protected SimulatedBench {
protected:
    vision::Image frameOf(camera::Subject subject, const vision::Target& target = {}) {
        rig.placeSimulated(subject, target);
        return bench::Watch(rig, {}).frames(1).front();
    }

    static vision::Optics opticsOf(const std::vector<std::filesystem::path>& files, const vision::Target& target,
                                   double gamma) {
        bench::CalibrationDraft draft;
        for (const auto& file : files) {
            draft.addTarget(vision::readImage(file), target, gamma);
        }
        return draft.finished().optics;
    }
};

TEST_F(Calibrating, FindsTheSimulatedCamerasTrueFigures) {
    const bench::Calibration calibration = bench::calibrateSimulator(rig);
    EXPECT_NEAR(calibration.optics.mmPerPixel() / camera::truth::mmPerPixel, 1, 2e-4);
    EXPECT_NEAR(calibration.optics.distortionPercent(), 100 * camera::truth::distortion, 0.03);
    EXPECT_NEAR(calibration.optics.blurPixels, camera::truth::blurPixels, 0.1);
    EXPECT_NEAR(vision::fallOffOf(*calibration.flatField), camera::truth::fallOff, 0.015);
    EXPECT_THAT(calibration.dark->hotPixels, testing::UnorderedElementsAreArray(rig.stage()->scene().hotPixels()));

    vision::Image even = frameOf(camera::Subject::EvenSurface);
    vision::Image dark = frameOf(camera::Subject::LensCap);
    calibration.correction().apply(even);
    calibration.correction().apply(dark);
    EXPECT_LT(vision::fallOffOf(vision::findFlatField({&even, 1})), 0.02);
    EXPECT_TRUE(vision::findDarkResponse({&dark, 1}).hotPixels.empty());
    // The flat field must not lift the black of the corners.
    EXPECT_NEAR(vision::findDarkResponse(std::array{vision::cropped(dark, {0, 0, 64, 64})}).blackLevel,
                calibration.dark->blackLevel, 0.0003);
}

TEST_F(Calibrating, TakesAChessboardToo) {
    const vision::Target board = bench::parseTarget("chessboard", "2", "13 x 6");
    bench::CalibrationDraft draft;
    bench::takeTarget(rig, board, draft);
    EXPECT_NEAR(draft.finished().optics.mmPerPixel() / camera::truth::mmPerPixel, 1, 5e-4);
    EXPECT_NEAR(draft.finished().optics.distortionPercent(), 100 * camera::truth::distortion, 0.1);
    EXPECT_NEAR(draft.finished().optics.blurPixels, camera::truth::blurPixels, 0.1);
}

TEST_F(Calibrating, RefusesTheWrongThingUnderTheCamera) {
    bench::CalibrationDraft draft;
    const vision::Image even = frameOf(camera::Subject::EvenSurface);
    const vision::Image dots = frameOf(camera::Subject::Target);
    const vision::Image dark = frameOf(camera::Subject::LensCap);
    EXPECT_REFUSED(draft.addTarget(even, {}, 1), "no dot target found");
    EXPECT_REFUSED(draft.addTarget(dark, {}, 1), "no dot target found");
    EXPECT_REFUSED(draft.addTarget(dots, {vision::TargetKind::Chessboard}, 1), "no chessboard of 9 x 6");
    EXPECT_REFUSED(draft.setEvenSurface({&dots, 1}), "part of the frame is dark");
    EXPECT_REFUSED(draft.setEvenSurface({&dark, 1}), "too dark");
    EXPECT_REFUSED(draft.setDark({&even, 1}), "cover the lens");
    troubles().dirt = {400, 300};
    EXPECT_REFUSED(bench::takeEvenSurface(rig, draft), "there is a mark near pixel");
    EXPECT_REFUSED(draft.finished(), "need one picture");
    draft.addTarget(dots, {}, 1);
    const vision::Image small = vision::reduced(dark, 2);
    EXPECT_REFUSED(draft.setDark({&small, 1}), "not from the same camera");
}

TEST(GaugePlan, AppraisersArePartedByAChineseKeyboardsCommasToo) {
    EXPECT_THAT(bench::parseGaugePlan("张三，李四、王五； Li, Wu", "1", "2", "0.10").appraisers,
                testing::ElementsAre("张三", "李四", "王五", "Li", "Wu"));
}

TEST_F(Calibrating, SaysWhatTheCameraCanSizeOnEachPart) {
    const vision::Optics optics = bench::calibrateSimulator(rig).optics;
    const bench::Fitness own = bench::fitnessOf(optics, *rig.specification());
    EXPECT_TRUE(own.usable);
    EXPECT_NEAR(own.reach.smallestSpot.millimetres(), 3 * camera::truth::mmPerPixel, 0.0011);
    // Section 13 counts a spot from 0.10 mm, and a line that is wider than 0.015 mm.
    EXPECT_EQ(own.smallestCountedSpot, Length::nearest(0.1));
    EXPECT_EQ(own.narrowestCountedLine, Length::nearest(0.016));
    EXPECT_THAT(bench::fitnessOf(optics, *builtInPart("WC2002A")).verdict, testing::HasSubstr("does not fit"));

    rig.chooseCamera({"sim", {.focus = 78}});
    EXPECT_THAT(bench::fitnessOf(bench::calibrateSimulator(rig).optics, *rig.specification()).verdict,
                testing::HasSubstr("too blurred"));
}

TEST_F(Calibrating, TheAidsPeakInFocusAndShowClipping) {
    const auto aidsAt = [&](double focus, double exposure) {
        rig.chooseCamera({"sim", {exposure, {}, focus}});
        return vision::aidsOf(frameOf(camera::Subject::Target));
    };
    const vision::Aids sharp = aidsAt(50, 30);
    EXPECT_GT(sharp.sharpness, 1.15 * aidsAt(60, 30).sharpness);
    EXPECT_GT(aidsAt(40, 30).sharpness, 1.15 * aidsAt(30, 30).sharpness);
    EXPECT_NEAR(aidsAt(50, 15).sharpness / sharp.sharpness, 1, 0.05);
    EXPECT_NEAR(sharp.brightLevel, 0.7, 0.03);
    EXPECT_EQ(sharp.clippedShare, 0);
    EXPECT_GT(aidsAt(50, 60).clippedShare, 0.5);
}

TEST_F(Calibrating, APrintedTargetHasItsStatedPitch) {
    const ScratchFolder folder;
    for (const vision::Target& target :
         {bench::parseTarget("dots", "3", ""), bench::parseTarget("chessboard", "12", "9x6")}) {
        writeCalibrationTarget(target.pitch,
                               target.kind == vision::TargetKind::Dots ? std::nullopt : std::optional(target.corners),
                               folder.path("target.pdf"));
        // 254 dots an inch are 0.1 mm a pixel.
        const QString stem = QString::fromStdString(folder.path("page").string());
        ASSERT_EQ(runProgram("pdftoppm",
                             {"-r", "254", "-gray", "-png", "-singlefile", "-x", "250", "-y", "1050", "-W", "1600",
                              "-H", "1150", QString::fromStdString(folder.path("target.pdf").string()), stem})
                      .status,
                  0);
        EXPECT_NEAR(opticsOf({folder.path("page.png")}, target, 1).mmPerPixel(), 0.1, 0.0001) << target.text();
    }
    EXPECT_REFUSED(writeCalibrationTarget(Length::nearest(25), Grid{9, 6}, folder.path("large.pdf")), "does not fit");
}

// The photos' own calibration, by OpenCV's sample program, has a focal length of 535.9 and k1 = -0.266.
TEST_F(Calibrating, GivesThePublishedFocalLengthOfTheRealChessboard) {
    const auto photos = sharedPath("images/photos/chessboard");
    SKIP_WITHOUT(photos);
    std::vector<std::filesystem::path> files;
    for (const int number : {1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14}) {
        files.push_back(photos / ((number < 10 ? "left0" : "left") + std::to_string(number) + ".jpg"));
    }
    const vision::Optics optics = opticsOf(files, bench::parseTarget("chessboard", "25", "9x6"), 2.2);
    EXPECT_NEAR(*optics.focalPixels / 535.9, 1, 0.01);
    // Its lens takes a ray at 0.663 of the focal length to 0.597, which is the frame's edge: 10 % inwards.
    EXPECT_NEAR(optics.distortionPercent(), -10, 1.5);
    EXPECT_LT(optics.residualPixels, 0.5);
    RecordProperty("focal", std::to_string(*optics.focalPixels));
}

// About 1,014 dots lie in 600 x 400 pixels, which is a pitch of 15.4 give or take a row.
TEST_F(Calibrating, FollowsTheRealDotTargetOverTheWholeFrame) {
    const auto photo = sharedPath("images/photos/dot-target/dot_pattern_05.jpg");
    SKIP_WITHOUT(photo);
    const vision::Optics optics = opticsOf({photo}, bench::parseTarget("dots", "1", ""), 1);
    EXPECT_NEAR(1 / optics.mmPerPixel(), 15.4, 0.4);
    EXPECT_GT(optics.coverage, 0.93);
    EXPECT_LT(optics.residualPixels, 0.2);
}

} // namespace
} // namespace lotgate::test
