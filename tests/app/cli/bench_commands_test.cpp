#include "tests/app/cli/cli_fixture.h"
#include "tests/app/pictures/pictures.h"

#include <QImage>

namespace lotgate::test {
namespace {

using BenchCommands = CliFixture;

QString framesOf(const UnitPictures& pictures) {
    return QString::fromStdString(" --frame all-on=" + pictures.allOn.string() +
                                  " --frame all-off=" + pictures.allOff.string());
}

TEST_F(BenchCommands, MeasureSizesASpotAndGivesEachVerdict) {
    const QString measure = "measure --part WC0802D --mm-per-px 0.025";
    const QJsonObject failed =
        json(measure + framesOf(writePictures(folder, {{10, 7, 0.4}})) + " --overlay " + path("overlay.png"));
    EXPECT_EQ(failed["verdict"], "fail");
    EXPECT_NEAR(failed["findings"][0]["diameter_mm"].toDouble(), 0.4, 0.008);
    EXPECT_TRUE(failed["reasons"][0].toString().contains("note 3"));
    EXPECT_FALSE(QImage(path("overlay.png")).isNull());

    const QJsonObject doubtful = json(measure + framesOf(writePictures(folder, {{10, 7, 0.3}})));
    EXPECT_EQ(doubtful["verdict"], "review");
    const UnitPictures clean = writePictures(folder, {{10, 7, 0.18}});
    EXPECT_EQ(json(measure + framesOf(clean))["verdict"], "pass");
    EXPECT_EQ(json(measure + " --frame all-on=" + QString::fromStdString(clean.allOn.string()))["verdict"], "review");

    expectRefused("measure --part WC0802D --mm-per-px 0.04" + framesOf(clean), "scale");
    expectRefused("measure --part T20B01" + framesOf(clean), "no pattern");
    expectRefused("measure --part WC0802D --frame all-on=" + write("cut.png", contentsOf(clean.allOn).substr(0, 5000)),
                  "cut.png");
    expectRefused("measure " + path("cut.png"), "--mm-per-px");
}

TEST_F(BenchCommands, ARealPhotoWithADoubleImageIsNeitherPassedNorFailed) {
    const auto photo = sharedPath("images/photos/lcd1602/even.JPG");
    SKIP_WITHOUT(photo);
    const QJsonObject result =
        json("measure --part WC1602A --frame checker-inverse=" + QString::fromStdString(photo.string()));
    EXPECT_EQ(result["verdict"], "review");
    EXPECT_TRUE(result["caveats"].toVariant().toStringList().join(' ').contains("double image"));
}

TEST_F(BenchCommands, FixtureRunWritesTheGlassAndThePins) {
    const QJsonObject result = json("fixture run --part T20B01 --pattern red --port sim --snapshot " +
                                    path("glass.png") + " --trace " + path("pins.vcd"));
    EXPECT_EQ(result["simulated"], true);
    const QImage glass(path("glass.png"));
    EXPECT_EQ(glass.size(), QSize(176, 220));
    EXPECT_EQ(glass.pixel(100, 100), qRgb(255, 0, 0));
    EXPECT_THAT(contentsOf(folder.path("pins.vcd")), testing::HasSubstr("$timescale 1ns"));
    expectRefused("fixture run --part WC1602A --pattern red --port sim", "no pattern");
}

TEST_F(BenchCommands, AFailedModuleIsAResultAndAFailedFixtureIsAnError) {
    EXPECT_EQ(json("fixture test --part WG14432A --port sim --bus 4-bit")["verdict"], "pass");
    const QJsonObject failed = json("fixture test --part WC2002A --port sim --fault stuck-high=DB6");
    EXPECT_EQ(failed["verdict"], "fail");
    EXPECT_EQ(failed["classes"], QJsonArray{"major"});
    EXPECT_EQ(run("fixture test --part WC2002A --port sim --fault no-contact").status, 1);
    EXPECT_EQ(run("fixture test --part WC2002A --port " + path("absent-port")).status, 1);
}

} // namespace
} // namespace lotgate::test
