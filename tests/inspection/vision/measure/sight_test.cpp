#include "expectations.h"

namespace lotgate::test {
namespace {

using namespace vision;

/// The least that the built-in standards count, and the least that one of them never allows.
constexpr double smallestCountedMm = 0.1;
constexpr double neverAllowedMm = 0.3;

/// One spot in each square of a lattice. The outer ones lie as near to the bezel as glass is inspected.
void pasteSpots(Unit& unit, int seed) {
    cv::RNG random(0x2545F4914F6CDD1DULL * (seed + 1));
    const cv::Size squares(8, 6);
    const bool mayBeBright = unit.geometry->polarity == Polarity::Negative;
    for (int index = 0; index < squares.area(); ++index) {
        const double diameter = index % 2 == 0 ? 1.1 * smallestCountedMm : neverAllowedMm;
        const auto along = [&](int square, int count, double length) {
            const double margin = 0.3 + diameter;
            const double jitter = square == 0 || square == count - 1 ? 0 : random.uniform(-0.3, 0.3);
            return margin + ((length - (2 * margin)) * (square + jitter) / (count - 1));
        };
        const cv::Point2d place{along(index % squares.width, squares.width, unit.zone.width),
                                along(index / squares.width, squares.height, unit.zone.height)};
        const Shade shade = mayBeBright && random.uniform(0, 3) == 0 ? Shade::Bright : Shade::Dark;
        unit.defects.push_back(spotAt(place, diameter, 0.9, shade, (seed * 100) + index));
    }
}

/// Gives the share of the spots that were found.
double expectFoundOrUnseen(const Unit& unit, const Camera& camera) {
    const Measurement result = measuredWhole(unit, camera);
    int found = 0;
    for (const Defect& spot : unit.defects) {
        const cv::Point2d pixel = camera.pixelOf(unit, spot.centre);
        const bool isFound = std::ranges::any_of(result.findings, [&](const Finding& finding) {
            return finding.size &&
                   cv::norm(cv::Point2d(finding.centre.x, finding.centre.y) - pixel) * camera.mmPerPixel <
                       0.1 + (finding.size->length.mm / 2) &&
                   finding.size->length.mm + (2 * finding.size->length.uncertaintyMm) > 0.8 * spot.length;
        });
        const Place place = result.frames[0].mapping.toPlace({pixel.x, pixel.y});
        EXPECT_TRUE(isFound || isUnseen(result, {place.x, place.y}, spot.length))
            << spot.diameter() << " mm at " << spot.centre << (spot.shade == Shade::Dark ? ", dark" : ", bright");
        found += isFound ? 1 : 0;
    }
    EXPECT_EQ(hasCaveat(result, CaveatKind::Unseen), !result.unseen.empty());
    return found / static_cast<double>(unit.defects.size());
}

TEST(Sight, ASpotThatCountsIsFoundOrLiesInWhatIsCalledUnseenOnAnyColour) {
    int seed = 0;
    for (const auto& [geometry, colours] : {std::pair(smallPositive, yellowGreen),
                                            {smallPositive, amber},
                                            {smallGraphic, greyGlass},
                                            {smallNegative, whiteOnBlue},
                                            {smallNegative, whiteOnClippedBlue},
                                            {smallNegative, redOnBlack},
                                            {smallTft, {}}}) {
        SCOPED_TRACE(++seed);
        Unit unit = cleanUnit(geometry, seed);
        pasteSpots(unit, seed);
        Camera camera = webcam(colours, seed);
        camera.room.ghost = geometry.kind == DisplayKind::Tft ? 0 : camera.room.ghost;
        EXPECT_GT(expectFoundOrUnseen(unit, camera), 0.6);
    }
}

TEST(Sight, GlareHidesNoSpot) {
    for (const Geometry& geometry : {smallPositive, smallNegative}) {
        Unit unit = cleanUnit(geometry);
        Camera camera{coarse};
        camera.room.reflections = {{{0.4, 0.5}, {0.035, 0.05}, 1.5}};
        pasteSpots(unit, 1);
        expectFoundOrUnseen(unit, camera);

        const Measurement clean = measuredWhole(cleanUnit(geometry), camera);
        const cv::Size frame = camera.frameFor(unit);
        const Place glare = clean.frames[0].mapping.toPlace({0.4 * frame.width, 0.5 * frame.height});
        EXPECT_TRUE(isUnseen(clean, {glare.x, glare.y}));
        EXPECT_THAT(sureIn(clean), testing::IsEmpty());
    }
}

TEST(Sight, ASmearOnTheLensHidesNoSpot) {
    Unit unit = cleanUnit(smallPositive);
    Camera camera{coarse};
    camera.room.smear = {{0.65, 0.4}, {0.12, 0.16}, 6};
    const Measurement clean = measuredWhole(unit, camera);
    EXPECT_TRUE(hasCaveat(clean, CaveatKind::Unseen));
    EXPECT_FALSE(isUnseen(clean, {3, 12}));
    pasteSpots(unit, 2);
    expectFoundOrUnseen(unit, camera);
}

TEST(Sight, GlassThatIsHiddenFurtherInThanABezelLiesIsNeverPassedOver) {
    Unit unit = cleanUnit(smallPositive);
    unit.defects = {lineAt({0.7, 8}, 20, 1.6, CV_PI / 2, 0, 0.95)};
    const Measurement result = measuredWhole(unit, {coarse});
    EXPECT_TRUE(hasCaveat(result, CaveatKind::ZoneHidden) || !countedIn(result).empty());
}

TEST(Sight, AllOfAWellLitModuleIsSeen) {
    for (const auto& [geometry, colours] :
         {std::pair(smallPositive, yellowGreen), {smallNegative, whiteOnBlue}, {smallGraphic, greyGlass}}) {
        const Measurement result = measuredWhole(cleanUnit(geometry), webcam(colours));
        EXPECT_THAT(result.caveats, testing::IsEmpty());
        // No spot is sized on fewer than three pixels.
        EXPECT_THAT(result.smallestSpotMm.value(), testing::AllOf(testing::Ge(0.074), testing::Le(smallestCountedMm)));
    }
}

TEST(Sight, ABlackSpotOnBlueGlassIsSizedThoughTheLitDotsClipTheBlue) {
    Unit unit = cleanUnit(smallNegative);
    unit.defects = {spotAt({5, 1.3}, 0.5, 0.95), spotAt(unit.centreOf({12, 4}), 1.5, 0.95)};
    const std::vector<Finding> sure = sureIn(measuredWhole(unit, webcam(whiteOnClippedBlue)));
    ASSERT_EQ(sure.size(), 2) << testing::PrintToString(sure);
    EXPECT_NEAR(sure[0].size.value().diameter.mm, unit.defects[0].diameter(), 0.03);
    EXPECT_NEAR(sure[1].size.value().diameter.mm, unit.defects[1].diameter(), 0.08);
}

} // namespace
} // namespace lotgate::test
