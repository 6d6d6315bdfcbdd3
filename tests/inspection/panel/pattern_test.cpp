#include "inspection/panel/pattern.h"
#include "tests/support/refusal.h"

namespace lotgate {
namespace {

TEST(Pattern, ACheckerStartsAgainInEachCharacterCell) {
    const Geometry module{.cells = {16, 2}, .dots = {5, 8}};
    EXPECT_TRUE(isDotOn(module, Pattern::Checker, {4, 0}));
    EXPECT_TRUE(isDotOn(module, Pattern::Checker, {5, 8}));
    EXPECT_FALSE(isDotOn(module, Pattern::CheckerInverse, {5, 8}));
    EXPECT_TRUE(isDotOn(module, Pattern::Border, {79, 9}));
    EXPECT_FALSE(isDotOn(module, Pattern::Border, {5, 8}));
}

TEST(Pattern, TheTftsCheckerShowsAMirroredPanel) {
    const Geometry tft{.kind = DisplayKind::Tft, .dots = {176, 220}};
    EXPECT_EQ(colourOf(tft, Pattern::Checker, {0, 0}).green, 255);
    EXPECT_EQ(colourOf(tft, Pattern::Checker, {175, 0}).green, 0);
    EXPECT_EQ(colourOf(tft, Pattern::Checker, {0, 219}).green, 0);
}

TEST(Pattern, EachKindOfDisplayHasItsOwn) {
    EXPECT_EQ(parsePattern("checker-inverse", DisplayKind::Graphic), Pattern::CheckerInverse);
    EXPECT_REFUSED(parsePattern("all-on", DisplayKind::Tft), "white, black");
}

} // namespace
} // namespace lotgate
