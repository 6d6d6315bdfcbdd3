#include "tests/app/gui/window_fixture.h"

namespace lotgate::test {
namespace {

using ReferenceScreens = WindowFixture;
using testing::HasSubstr;

TEST_F(ReferenceScreens, APartIsCopiedEditedAndAdded) {
    const auto file = folder.path("part.toml");
    type("{F5}{Ctrl+S}p{Ctrl+A}" + qt(file.string()) + "{Return}");
    type("{Ctrl+O}" + qt(file.string()) + "{Return}");
    EXPECT_THAT(banner("notice"), HasSubstr("Edit it first"));
    std::string text = contentsOf(file);
    folder.write("part.toml", text.replace(text.find("T20B01"), 6, "T24X01"));
    type("{Ctrl+O}" + qt(file.string()) + "{Return}");
    EXPECT_THAT(banner("notice"), HasSubstr("Added T24X01"));
    EXPECT_EQ(find<QListWidget>("parts").count(), 6);
}

TEST_F(ReferenceScreens, TheCalculatorFollowsItsFields) {
    type("{F4}200");
    EXPECT_EQ(label("plan"), "Sample 50 · Ac 1 · Re 2");
    type("{Tab}{Tab}{Up}");
    EXPECT_EQ(label("plan"), "Sample 20 · Ac 0 · Re 1");
    EXPECT_EQ(cell("figures", 0, 1), "12.2 %");
}

} // namespace
} // namespace lotgate::test
