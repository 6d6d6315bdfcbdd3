#include "tests/app/cli/cli_fixture.h"
#include "tests/app/pictures/pictures.h"

#include <QImage>

namespace lotgate::test {
namespace {

using MeasureCommands = CliFixture;

QString framesOf(const UnitPictures& pictures) {
    return QString::fromStdString(" --frame all-on=" + pictures.allOn.string() +
                                  " --frame all-off=" + pictures.allOff.string());
}

TEST_F(MeasureCommands, MeasureSizesASpotAndGivesEachVerdict) {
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

TEST_F(MeasureCommands, ARealDustyModuleNeverPassesAndCanFailOnlyByTheNumberOfItsSpecks) {
    const auto photo = sharedPath("images/photos/lcd1602/even.JPG");
    SKIP_WITHOUT(photo);
    const QJsonObject result =
        json("measure --part WC1602A --frame checker-inverse=" + QString::fromStdString(photo.string()));
    EXPECT_NE(result["verdict"], "pass");
    // The specks are small, and note 14 allows two on a unit, 10 mm apart.
    for (const QString& reason : result["reasons"].toVariant().toStringList()) {
        EXPECT_TRUE(!reason.contains("limit:") || reason.contains("note 14")) << reason.toStdString();
    }
    // It shows one pattern, in which half of the dots are dark.
    EXPECT_TRUE(result["caveats"].toVariant().toStringList().join(' ').contains("add an all-on frame"));
}

TEST_F(MeasureCommands, ABlackSpotOnABlueModuleWhoseBlueIsClippedFails) {
    const auto blue = sharedPath("images/blue");
    SKIP_WITHOUT(blue);
    const QJsonObject result = json("measure --part WC1602A" + framesOf({blue / "all-on.jpg", blue / "all-off.jpg"}));
    EXPECT_EQ(result["verdict"], "fail");
    ASSERT_EQ(result["findings"].toArray().size(), 1);
    EXPECT_NEAR(result["findings"][0]["diameter_mm"].toDouble(), 1.5, 0.05);
}

} // namespace
} // namespace lotgate::test
