#include "expectations.h"

namespace lotgate::test {
namespace {

void expectTargetsMet(const Tally& tally, double sizeTargetMm) {
    EXPECT_THAT(tally.missed, testing::IsEmpty());
    EXPECT_THAT(tally.falseCalls, testing::IsEmpty());
    EXPECT_LE(percentile(tally.diameterErrors, 0.95), sizeTargetMm);
    EXPECT_LE(percentile(tally.lineLengthErrors, 0.95), 0.10);
    EXPECT_LE(percentile(tally.lineWidthErrors, 0.95), 2 * sizeTargetMm);
    EXPECT_GE(tally.coverage(), 0.90);
    EXPECT_LE(percentile(tally.diameterUncertainties, 0.5), 2 * sizeTargetMm);
}

TEST(Accuracy, OnPlainSurfaces) {
    Tally tally;
    for (int seed = 1; seed <= 4; ++seed) {
        tally.tryUnit(cleanSurface({20, 16}), 0.017, seed, 20);
    }
    expectTargetsMet(tally, 0.005);
}

TEST(Accuracy, OnTheFourDotMatrixParts) {
    Tally tally;
    tally.tryUnit(cleanUnit(wc2002a, 1), 0.026, 1);
    tally.tryUnit(cleanUnit(wc1602a, 3), 0.022, 3);
    tally.tryUnit(cleanUnit(wc0802d, 5), 0.018, 5);
    tally.tryUnit(cleanUnit(wg14432a, 7), 0.025, 7);
    expectTargetsMet(tally, 0.008);
}

TEST(Accuracy, AStuckDotsRimAndAFaintStretchOfALineAreNoFurtherDefects) {
    Tally tally;
    tally.tryUnit(cleanUnit(wg14432a, 1011), 0.018, 1011, 20);
    EXPECT_THAT(tally.missed, testing::IsEmpty());
    EXPECT_THAT(tally.falseCalls, testing::IsEmpty());
}

TEST(Accuracy, NarrowGapsBetweenCellsDoNotShiftTheGrid) {
    Tally tally;
    tally.tryUnit(cleanUnit(wc1602a, 3005), 0.018, 3005, 20);
    EXPECT_THAT(tally.missed, testing::IsEmpty());
    EXPECT_THAT(tally.falseCalls, testing::IsEmpty());
}

TEST(Accuracy, OnTheTft) {
    Tally tally;
    tally.tryUnit(cleanUnit(t20b01), 0.024, 1, 20);
    tally.tryUnit(cleanUnit(smallTft), 0.019, 2, 20);
    expectTargetsMet(tally, 0.015);
}

} // namespace
} // namespace lotgate::test
