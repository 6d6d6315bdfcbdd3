#include "tests/app/bench/marks/marks_fixture.h"
#include "tests/app/pictures/pictures.h"

#include <random>

namespace lotgate::test {
namespace {

class LimitSpots : public testing::TestWithParam<GlassColour> {
protected:
    static Specification partOfThisPolarity() {
        SpecificationText text = builtInPart("WC0802D")->text;
        if (GetParam() >= GlassColour::WhiteOnBlue) {
            const std::string_view positive = "\"positive\"";
            text.part.replace(text.part.find(positive), positive.size(), "\"negative\"");
        }
        return specificationFrom(text);
    }

    bench::Call callWith(const std::vector<DrawnSpot>& spots, int seed) const {
        const UnitPictures pictures = writeColourPictures(folder, GetParam(), spots, seed);
        const auto files = bench::withFiles({}, {pictures.allOn, pictures.allOff}, DisplayKind::Character);
        return callOn(part, bench::measureUnit(part, files, bench::cameraOptions(part, "0.025", "")).entry);
    }

    ScratchFolder folder;
    Specification part = partOfThisPolarity();
};

TEST_P(LimitSpots, ASpotJustOverTheLimitNeverPassesWhereverItLies) {
    // The standard allows none over 0.30 mm. Zone A is 30.4 x 13.9 mm.
    constexpr double diameter = 0.31;
    std::mt19937 random(static_cast<unsigned>(GetParam()));
    for (int seed = 0; seed < 3; ++seed) {
        const DrawnSpot spot{std::uniform_real_distribution(0.3, 30.1)(random),
                             std::uniform_real_distribution(0.3, 13.6)(random), diameter};
        EXPECT_NE(callWith({spot}, seed), bench::Call::Pass) << spot.x << ", " << spot.y;
    }
}

TEST_P(LimitSpots, WithoutTheSpotTheUnitPasses) {
    EXPECT_EQ(callWith({}, 0), bench::Call::Pass);
}

INSTANTIATE_TEST_SUITE_P(Colours, LimitSpots,
                         testing::Values(GlassColour::YellowGreen, GlassColour::Amber, GlassColour::Grey,
                                         GlassColour::WhiteOnBlue, GlassColour::WhiteOnClippedBlue,
                                         GlassColour::RedOnBlack));

} // namespace
} // namespace lotgate::test
