#include "tests/app/cli/cli_fixture.h"

#include <QImage>

namespace lotgate::test {
namespace {

using FixtureCommands = CliFixture;

TEST_F(FixtureCommands, FixtureRunWritesTheGlassAndThePins) {
    const QJsonObject result = json("fixture run --part T20B01 --pattern red --port sim --snapshot " +
                                    path("glass.png") + " --trace " + path("pins.vcd"));
    EXPECT_EQ(result["simulated"], true);
    const QImage glass(path("glass.png"));
    EXPECT_EQ(glass.size(), QSize(176, 220));
    EXPECT_EQ(glass.pixel(100, 100), qRgb(255, 0, 0));
    EXPECT_THAT(contentsOf(folder.path("pins.vcd")), testing::HasSubstr("$timescale 1ns"));
    expectRefused("fixture run --part WC1602A --pattern red --port sim", "no pattern");
}

TEST_F(FixtureCommands, AFailedModuleIsAResultAndAFailedFixtureIsAnError) {
    EXPECT_EQ(json("fixture test --part WG14432A --port sim --bus 4-bit")["verdict"], "pass");
    const QJsonObject failed = json("fixture test --part WC2002A --port sim --fault stuck-high=DB6");
    EXPECT_EQ(failed["verdict"], "fail");
    EXPECT_EQ(failed["classes"], QJsonArray{"major"});
    EXPECT_EQ(run("fixture test --part WC2002A --port sim --fault no-contact").status, 1);
    EXPECT_EQ(run("fixture test --part WC2002A --port " + path("absent-port")).status, 1);
}

} // namespace
} // namespace lotgate::test
