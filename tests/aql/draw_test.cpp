#include "aql/draw.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>
#include <set>

namespace lotgate::aql {
namespace {

RC_GTEST_PROP(Draw, TakesDistinctUnitsOfTheLotAndRepeatsFromItsSeed, (std::uint64_t seed)) {
    const int lotSize = *rc::gen::inRange(1, 400);
    const int sampleSize = *rc::gen::inRange(1, lotSize + 1);
    const auto positions = drawSample(lotSize, sampleSize, seed);
    const std::set distinct(positions.begin(), positions.end());
    RC_ASSERT(std::ssize(distinct) == sampleSize);
    RC_ASSERT(*distinct.begin() >= 1 && *distinct.rbegin() <= lotSize);
    RC_ASSERT(positions == drawSample(lotSize, sampleSize, seed));
}

TEST(Draw, EveryOrderIsEquallyLikely) {
    std::map<std::vector<std::int64_t>, int> seen;
    for (std::uint64_t seed = 0; seed < 6000; ++seed) {
        ++seen[drawSample(5, 3, seed)];
    }
    ASSERT_EQ(seen.size(), 60U);
    double chiSquare = 0;
    for (const auto& [order, count] : seen) {
        chiSquare += (count - 100.0) * (count - 100.0) / 100;
    }
    // The 99.9 % point for 59 degrees of freedom.
    EXPECT_LT(chiSquare, 98.3);
}

TEST(Draw, FindsAPositionsCarton) {
    EXPECT_EQ(cartonPlaceOf(50, 50), (CartonPlace{1, 50}));
    EXPECT_EQ(cartonPlaceOf(51, 50), (CartonPlace{2, 1}));
}

} // namespace
} // namespace lotgate::aql
