#include "expectations.h"

namespace lotgate::test {
namespace {

using namespace vision;
using enum Pattern;

Image pictureOf(const Geometry& geometry, Pattern pattern, const Camera& camera = {coarse}) {
    return camera.photograph(cleanUnit(geometry), pattern);
}

void measureAs(const Geometry& geometry, const std::vector<Frame>& frames, const ModuleOptions& options = {}) {
    measureModule(geometry, frames, options);
}

TEST(Refusals, AFrameWithNoModule) {
    const Image bench = Camera{coarse}.photograph(cleanSurface({28, 22}));
    for (const Geometry& geometry : {smallPositive, smallNegative, smallTft}) {
        const std::vector<Pattern> all = patternsFor(geometry.kind);
        EXPECT_REFUSED(measureAs(geometry, {{all[0], bench}}), "no module found");
        EXPECT_REFUSED(measureAs(geometry, {{all[1], bench}}), "no module found");
        EXPECT_REFUSED(measureAs(geometry, {{all[0], imageOf(cv::Mat1b(800, 1000, std::uint8_t{0}))}}), "no module");
    }
}

TEST(Refusals, AnotherPart) {
    Geometry longer = smallPositive;
    longer.cells.columns += 1;
    longer.zoneA.width = Length::fromMicrometres(27000);
    const Camera fine{0.022};
    EXPECT_REFUSED(measureAs(smallPositive, {{AllOn, pictureOf(longer, AllOn, fine)}}), "wrong part");
    EXPECT_REFUSED(measureAs(longer, {{AllOn, pictureOf(smallPositive, AllOn, fine)}}), "wrong part");
    EXPECT_REFUSED(measureAs(smallPositive, {{AllOn, pictureOf(smallNegative, AllOn, fine)}}), "wrong part");
    EXPECT_REFUSED(measureAs(smallPositive, {{AllOn, pictureOf(smallGraphic, AllOn, fine)}}), "wrong part");
}

TEST(Refusals, AnotherPatternIsNamed) {
    for (const Geometry& geometry : {smallNegative, smallGraphic}) {
        for (const auto& [named, shown] : {std::pair(Checker, CheckerInverse),
                                           {AllOn, AllOff},
                                           {AllOff, AllOn},
                                           {AllOff, Border},
                                           {Rows, Columns}}) {
            const std::vector<Frame> frames{{named, pictureOf(geometry, shown)}};
            EXPECT_REFUSED(measureAs(geometry, frames), "but it shows " + std::string(nameOf(shown)) + ";");
        }
    }
}

TEST(Refusals, OneCheckerIsNeverTheOtherWithAMissingLine) {
    for (int seed = 1; seed <= 4; ++seed) {
        const Geometry& geometry = seed % 2 == 0 ? smallPositive : smallNegative;
        const Image image = Camera{coarse}.photograph(cleanUnit(geometry, seed), Checker);
        EXPECT_REFUSED(measureAs(geometry, {{CheckerInverse, image}}), "but it shows checker;");
    }
}

TEST(Refusals, AStaleFrameOfATft) {
    const Camera colour{.mmPerPixel = coarse, .gamma = 2.2, .colour = true};
    const Frame white{White, pictureOf(smallTft, White, colour)};
    for (const auto& [named, shown] :
         {std::pair(Black, White), {Grey, White}, {Green, Red}, {Ramp, Grey}, {Black, Grey}, {Border, Black}}) {
        const std::vector<Frame> frames{white, {named, pictureOf(smallTft, shown, colour)}};
        EXPECT_REFUSED(measureAs(smallTft, frames), "frame 2 (" + std::string(nameOf(named)) + "): wrong pattern");
    }
}

TEST(Refusals, ABlackFrameAloneOrABacklightThatWentOut) {
    EXPECT_REFUSED(measureAs(smallTft, {{Black, pictureOf(smallTft, Black)}}), "give a white frame");
    const Image unlit = pictureOf(smallPositive, AllOff, {.mmPerPixel = coarse, .exposure = 0.03});
    EXPECT_REFUSED(measureAs(smallPositive, {{AllOn, pictureOf(smallPositive, AllOn)}, {AllOff, unlit}}), "backlight");
}

TEST(Refusals, PoorPictures) {
    for (const Geometry& geometry : {smallPositive, smallTft}) {
        const std::vector<Pattern> lit{patternsFor(geometry.kind).front()};
        const Unit unit = cleanUnit(geometry);
        EXPECT_REFUSED(measured(unit, {.mmPerPixel = coarse, .blur = 2.6}, lit), "out of focus");
        EXPECT_REFUSED(measured(unit, {.mmPerPixel = coarse, .blur = 6}, lit), "out of focus");
        EXPECT_REFUSED(measured(unit, {.mmPerPixel = coarse, .exposure = 2.5}, lit), "saturated");
        EXPECT_REFUSED(measured(unit, {.mmPerPixel = 0.04}, lit), "too few pixels");
        EXPECT_REFUSED(measured(unit, {.mmPerPixel = coarse, .exposure = 0.3, .noise = 0.06}, lit), "too noisy");
    }
}

TEST(Refusals, WritingIsOtherContentAndNoStuckDots) {
    // With its rows read backwards, the test text is none of the patterns.
    Image writing = pictureOf(smallPositive, Text);
    auto& samples = std::get<std::vector<std::uint8_t>>(writing.samples);
    for (auto row = samples.begin(); row != samples.end(); row += writing.width) {
        std::reverse(row, row + writing.width);
    }
    for (const Pattern named : {AllOn, AllOff}) {
        EXPECT_REFUSED(measureAs(smallPositive, {{named, writing}}), "measure the frame as \"any\"");
    }
}

TEST(Refusals, ACoarseFrameIsToldItsTrueScale) {
    const Camera far{.mmPerPixel = 0.11, .frame = {600, 400}, .offset = {120, 40}};
    for (const Pattern shown : {AllOn, Text, AllOff}) {
        EXPECT_REFUSED(measureAs(smallPositive, {{AllOn, pictureOf(smallPositive, shown, far)}}), "covers about 0.1");
    }
}

TEST(Refusals, ACloseUpIsCalledOne) {
    const Camera close{.mmPerPixel = 0.008, .frame = {1000, 800}};
    EXPECT_REFUSED(measureAs(wc2002a, {{Checker, pictureOf(wc2002a, Checker, close)}}), "close-up");
    EXPECT_REFUSED(measureAs(t20b01, {{White, pictureOf(t20b01, White, close)}}), "close-up");
}

TEST(Refusals, FocusLostAfterTheFirstFrame) {
    const Frame sharp{AllOn, pictureOf(smallPositive, AllOn)};
    for (const double blur : {2.6, 6.0}) {
        const Frame soft{AllOff, pictureOf(smallPositive, AllOff, {.mmPerPixel = coarse, .blur = blur})};
        EXPECT_REFUSED(measureAs(smallPositive, {sharp, soft}), "frame 2 (all-off): out of focus");
    }
}

TEST(Refusals, ALargerSmallestSpotAllowsACoarserFrame) {
    const std::vector<Frame> frames{{AllOn, pictureOf(smallPositive, AllOn, {0.04})}};
    EXPECT_NEAR(measureModule(smallPositive, frames, {.smallestSpot = Length::fromMicrometres(150)}).mmPerPixel, 0.04,
                1e-4);
}

TEST(Refusals, AScaleThatDisagreesWithTheDots) {
    const std::vector<Frame> frames{{AllOn, pictureOf(smallPositive, AllOn)}};
    EXPECT_REFUSED(measureAs(smallPositive, frames, {0.030}),
                   "0.0300 mm a pixel disagrees with the dots, which give 0.0280");
    EXPECT_REFUSED(measureAs(wc0802d, {{AllOn, pictureOf(wc0802d, AllOn)}}, {0.025}), "disagrees");
}

TEST(Refusals, RequestsOutOfRange) {
    const std::vector<Frame> frames{{AllOn, pictureOf(smallPositive, AllOn)}};
    EXPECT_REFUSED(measureAs(smallPositive, {}), "no frame");
    EXPECT_REFUSED(measureAs(smallTft, frames), "no pattern");
    EXPECT_REFUSED(measureAs(Geometry{}, frames), "no grid of dots");
    EXPECT_REFUSED(measureAs(smallPositive, frames, {-1}), "the scale must be");
    EXPECT_REFUSED(measureAs(smallPositive, frames, {.gamma = 22}), "the gamma must be");
    EXPECT_REFUSED(measureAs(smallPositive, frames, {.smallestSpot = Length{}}), "smallest counted spot");
}

TEST(Caveats, PartOfZoneAOutOfFrame) {
    const Camera cropped{.mmPerPixel = coarse, .frame = {860, 700}, .offset = {60, 0}};
    EXPECT_TRUE(hasCaveat(measured(cleanUnit(smallPositive), cropped, {AllOn, AllOff}), CaveatKind::ZoneHidden));
}

TEST(Caveats, AMarkThatRunsUnderTheBezel) {
    Unit unit = cleanUnit(smallPositive);
    unit.defects = {spotAt({10, 0.15}, 0.4, 0.8)};
    EXPECT_TRUE(hasCaveat(measured(unit, {coarse}, {AllOn, AllOff}), CaveatKind::MarkCut));
}

} // namespace
} // namespace lotgate::test
