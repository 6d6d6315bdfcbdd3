#include "expectations.h"
#include "inspection/vision/close_up.h"
#include "tests/support/files.h"

#include <opencv2/imgproc.hpp>

#include <fstream>
#include <map>

namespace lotgate::test {
namespace {

using namespace vision;

/// It looks at the middle of the unit.
Camera microscope(double mmPerPixel, double turnDegrees) {
    return {.mmPerPixel = mmPerPixel,
            .frame = {640, 480},
            .turnDegrees = turnDegrees,
            .tiltDegrees = {3, -2},
            .distortion = 0.01,
            .blur = 1.5};
}

Dot middleDot(const Geometry& geometry) {
    const Grid all = allDots(geometry);
    return {all.columns / 2, (all.rows / 2) - 2};
}

Measurement closeUpOf(const Unit& unit, const Camera& camera, Pattern pattern, std::optional<double> scale = {}) {
    return measureCloseUp(*unit.geometry, camera.photograph(unit, pattern), {scale, camera.gamma});
}

/// The unit's one defect is the one finding, in the picture's own pixels and inside zone A.
void expectOnlyDefect(const Unit& unit, const Camera& camera, const Measurement& result) {
    const Defect& defect = unit.defects.front();
    const std::vector<Finding> counted = countedIn(result);
    ASSERT_EQ(counted.size(), 1);
    const Finding& finding = counted.front();
    EXPECT_EQ(finding.kind, defect.kind);
    EXPECT_EQ(finding.suspect, Suspect::None);
    const Estimate diameter = finding.size.value().diameter;
    EXPECT_NEAR(diameter.mm, defect.diameter(), std::min(0.015, diameter.uncertaintyMm));
    const cv::Point2d pixel = camera.pixelOf(unit, defect.centre);
    const auto mmFrom = [&](Pixel at) { return cv::norm(cv::Point2d(at.x, at.y) - pixel) * camera.mmPerPixel; };
    EXPECT_LT(mmFrom(finding.centre), 0.03);
    EXPECT_NEAR(mmFrom(std::ranges::max(finding.outline, {}, mmFrom)), defect.length / 2, 0.04);
    EXPECT_TRUE(cv::Rect2d({}, unit.zone).contains({finding.position.x, finding.position.y}));
    ASSERT_EQ(result.caveats.size(), 1) << result.caveats.back().message;
    EXPECT_EQ(result.caveats.front().kind, CaveatKind::CloseUp);
}

TEST(CloseUp, TheDotsGiveTheScaleAtAnyAngleAndWhateverTheyShow) {
    using enum Pattern;
    const std::vector<std::tuple<Geometry, Pattern, double, double>> views{
        {wc2002a, AllOn, 0.012, 7},   {wc2002a, Checker, 0.024, 96}, {wc2002a, AllOff, 0.008, -30},
        {wc1602a, AllOn, 0.005, 183}, {wc1602a, Rows, 0.01, 45},     {wc0802d, AllOn, 0.009, -88},
        {wg14432a, AllOn, 0.004, 20}, {wg14432a, Checker, 0.015, 0}, {t20b01, White, 0.003, 91},
        {t20b01, White, 0.012, -38}};
    int seed = 0;
    for (const auto& [geometry, pattern, scale, turn] : views) {
        SCOPED_TRACE(++seed);
        Unit unit = cleanUnit(geometry, seed);
        const bool tft = geometry.kind == DisplayKind::Tft;
        // On a negative panel a dark spot shows only in a lit dot.
        Dot dot = middleDot(geometry);
        dot.row -= !tft && geometry.polarity == Polarity::Negative && !unit.isOn(pattern, dot) ? -1 : 0;
        dot.row += geometry.kind == DisplayKind::Character && scale < 0.006 ? 1 : 0;
        Camera camera = microscope(scale, turn);
        camera.seed = seed;
        unit.defects = {spotAt(unit.centreOf(dot), 0.16 + (0.015 * seed), 0.8, Shade::Dark, seed)};
        const Measurement result = closeUpOf(unit, camera, pattern);
        EXPECT_NEAR(result.mmPerPixel / scale, 1, geometry.dotPitch ? 0.01 : 0.03);
        expectOnlyDefect(unit, camera, result);
    }
}

TEST(CloseUp, ASpotAcrossADarkGapIsOneSpot) {
    Unit unit = cleanUnit(wc1602a);
    unit.defects = {spotAt((unit.centreOf({41, 6}) + unit.centreOf({42, 6})) / 2, 0.2, 0.7)};
    const Camera camera = microscope(0.008, 10);
    expectOnlyDefect(unit, camera, closeUpOf(unit, camera, Pattern::AllOn));
}

TEST(CloseUp, ABlotOverWholeDotsIsNotTakenForDotsThatAreOff) {
    Unit unit = cleanUnit(wc1602a);
    unit.defects = {spotAt(unit.centreOf({42, 5}), 1.5, 0.95)};
    const std::vector<Finding> counted = countedIn(closeUpOf(unit, microscope(0.015, 4), Pattern::AllOn));
    ASSERT_EQ(counted.size(), 1);
    EXPECT_NEAR(counted.front().size.value().diameter.mm, unit.defects.front().diameter(), 0.1);
    EXPECT_EQ(counted.front().suspect, Suspect::None);
}

TEST(CloseUp, APinHoleIsToldFromASpotByItsShadeOrItsColour) {
    Unit positive = cleanUnit(wc2002a);
    positive.defects = {pinholeIn(positive, middleDot(wc2002a), 0.2)};
    const Camera camera = microscope(0.008, 10);
    expectOnlyDefect(positive, camera, closeUpOf(positive, camera, Pattern::AllOn));

    // The blue of a white-on-blue panel hardly shows the dots, nor a hole in one.
    Unit negative = cleanUnit(wc1602a);
    negative.defects = {pinholeIn(negative, middleDot(wc1602a), 0.2)};
    Image grey = camera.photograph(negative, Pattern::AllOn);
    const cv::Mat green(grey.height, grey.width, CV_8U, std::get<0>(grey.samples).data());
    cv::Mat colour;
    cv::merge(std::vector<cv::Mat>{green, green, (green * 0.2) + 170}, colour);
    expectOnlyDefect(negative, camera, measureCloseUp(wc1602a, imageOf(colour), {.gamma = 1}));
    negative.defects.front().kind = FindingKind::Spot;
    expectOnlyDefect(negative, camera, measureCloseUp(wc1602a, grey));
}

TEST(CloseUp, TheMarginAndTheBezelFailNoUnit) {
    for (const Geometry& geometry : {wc2002a, wc1602a, wg14432a}) {
        Camera camera = microscope(0.016, 8);
        camera.offset = {0, 330};
        const Measurement result = closeUpOf(cleanUnit(geometry), camera, Pattern::AllOn);
        EXPECT_NEAR(result.mmPerPixel, 0.016, 0.0003);
        EXPECT_EQ(std::ranges::count(countedIn(result), Suspect::None, &Finding::suspect), 0);
    }
}

TEST(CloseUp, AGivenScaleIsCheckedAgainstTheDotsAndServesAloneWithoutThem) {
    const Camera camera = microscope(0.005, 0);
    EXPECT_NEAR(closeUpOf(cleanUnit(wg14432a), camera, Pattern::AllOn, 0.0051).mmPerPixel, 0.005, 0.00003);
    EXPECT_REFUSED(closeUpOf(cleanUnit(wg14432a), camera, Pattern::AllOn, 0.006), "disagrees with the dots");

    Unit bare = cleanSurface({3.2, 2.4});
    bare.defects = {spotAt({1.2, 1.4}, 0.25, 0.8)};
    const Camera square{.mmPerPixel = 0.005, .turnDegrees = 0};
    const Image picture = square.photograph(bare);
    EXPECT_REFUSED(measureCloseUp(wc2002a, picture), "no dots of this part");
    const Measurement result = measureCloseUp(wc2002a, picture, {0.005});
    ASSERT_EQ(countedIn(result).size(), 1);
    const Finding spot = countedIn(result).front();
    EXPECT_NEAR(spot.size.value().diameter.mm, bare.defects.front().diameter(), 0.008);
    EXPECT_NEAR(spot.centre.x, 240, 3);
    EXPECT_NEAR(spot.centre.y, 280, 3);
    EXPECT_TRUE(hasCaveat(result, CaveatKind::CloseUp));
}

TEST(CloseUp, ARefusalNamesItsCause) {
    const Unit unit = cleanUnit(wc2002a);
    const auto refusalWith = [&](const auto& change) {
        Camera camera = microscope(0.012, 5);
        change(camera);
        return closeUpOf(unit, camera, Pattern::AllOn);
    };
    EXPECT_REFUSED(refusalWith([](Camera& camera) { camera.exposure = 9; }), "saturated");
    EXPECT_REFUSED(refusalWith([](Camera& camera) { camera.exposure = 0.02; }), "too dark");
    EXPECT_REFUSED(refusalWith([](Camera& camera) { camera.blur = 6; }), "out of focus");
    EXPECT_REFUSED(refusalWith([](Camera& camera) { camera.mmPerPixel = 0.045; }), "too few pixels");
    for (const cv::Size size : {cv::Size(1, 1), cv::Size(40, 3), cv::Size(50, 50), cv::Size(2000, 40)}) {
        EXPECT_REFUSED(measureCloseUp(wc2002a, imageOf(cv::Mat1b(size, 128))), "no dots of this part");
    }
}

TEST(CloseUp, AnotherPartsDotsAreCalledSo) {
    const Image picture = microscope(0.012, 5).photograph(cleanUnit(wc2002a), Pattern::AllOn);
    // Its dots are 8 % squarer than these.
    Geometry other = wc2002a;
    other.dotSize = wc1602a.dotSize;
    other.dotPitch = wc1602a.dotPitch;
    EXPECT_TRUE(hasCaveat(measureCloseUp(other, picture), CaveatKind::PossiblyWrongPart));
}

TEST(CloseUp, TheSharedViewsAreSizedWithinTheirUncertainty) {
    const auto folder = sharedPath("images/close-ups");
    SKIP_WITHOUT(folder);
    const std::map<std::string, Geometry> parts{
        {"WC1602A", wc1602a}, {"WC2002A", wc2002a}, {"WC0802D", wc0802d}, {"WG14432A", wg14432a}, {"T20B01", t20b01}};
    std::ifstream file(folder / "truth.json");
    const cv::FileStorage truth("{\"views\": " + std::string(std::istreambuf_iterator(file), {}) + "}",
                                cv::FileStorage::READ | cv::FileStorage::MEMORY);
    ASSERT_EQ(truth["views"].size(), 10);
    std::size_t doubted = 0;
    for (const cv::FileNode view : truth["views"]) {
        const std::string name = (*view["frames"].begin()).string();
        SCOPED_TRACE(name);
        const Measurement result =
            measureCloseUp(parts.at(view["part"].string()), readImage(folder / name), {.gamma = view["gamma"].real()});
        EXPECT_NEAR(result.mmPerPixel / view["mm_per_px"].real(), 1, 0.01);
        const std::vector<Finding> counted = sureIn(result);
        ASSERT_EQ(counted.size(), view["defects"].size());
        doubted += countedIn(result).size() - counted.size();
        for (const cv::FileNode defect : view["defects"]) {
            const Finding nearest = std::ranges::min(counted, {}, [&](const Finding& finding) {
                return std::hypot(finding.centre.x - defect["x_px"].real(), finding.centre.y - defect["y_px"].real());
            });
            const Estimate diameter = nearest.size.value().diameter;
            EXPECT_EQ(nearest.kind, FindingKind::Spot);
            EXPECT_NEAR(diameter.mm, defect["diameter_mm"].real(), std::min(0.015, diameter.uncertaintyMm));
        }
    }
    // The aim is one false mark in five views.
    EXPECT_LE(doubted, 2);
}

TEST(CloseUp, RealPhotosGiveTheirScaleAndNoSureMarkThatWouldFail) {
    const auto folder = sharedPath("images/photos");
    SKIP_WITHOUT(folder);
    const Measurement dots = measureCloseUp(wc1602a, readImage(folder / "lcd1602/even-close-up.jpg"));
    EXPECT_NEAR(dots.mmPerPixel, 0.0234, 0.0003);
    EXPECT_LE(countedIn(dots).size(), 8);
    // Its pixels are 15 to the picture's width, and are taken for this part's.
    const Measurement stripes = measureCloseUp(t20b01, readImage(folder / "modules/tft-micrograph.png"));
    EXPECT_NEAR(stripes.mmPerPixel, 15 * 0.18 / 1720, 0.00005);
    for (const Measurement& result : {dots, stripes}) {
        for (const Finding& finding : countedIn(result)) {
            EXPECT_TRUE(finding.suspect != Suspect::None || finding.size.value().diameter.mm < 0.2)
                << finding.centre.x << ", " << finding.centre.y;
        }
    }
}

} // namespace
} // namespace lotgate::test
