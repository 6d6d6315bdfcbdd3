#include "tests/app/cli/cli_fixture.h"

#include <numbers>
#include <set>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

using BenchCli = CliFixture;

TEST_F(BenchCli, TheDemoTakesAllFivePartsToVerdictsAndSaysSimulatedOnEveryReport) {
    const QJsonObject demo = json("demo --out " + path("reports"));
    std::set<QString> parts;
    std::set<QString> verdicts;
    for (const auto& lot : demo["lots"].toArray()) {
        parts.insert(lot.toObject()["part"].toString());
        verdicts.insert(lot.toObject()["verdict"].toString());
    }
    EXPECT_THAT(parts, testing::ElementsAre("T20B01", "WC0802D", "WC1602A", "WC2002A", "WG14432A"));
    EXPECT_THAT(verdicts, testing::ElementsAre("accepted", "rejected"));
    EXPECT_FALSE(demo["files"].toArray().isEmpty());
    for (const auto& file : demo["files"].toArray()) {
        EXPECT_THAT(textOfPdf(file.toString().toStdString()), HasSubstr("SIMULATED")) << file.toString().toStdString();
    }
    EXPECT_TRUE(std::filesystem::exists(folder.path("reports/scorecard-Example_supplier_A.pdf")));
    std::set<QString> months;
    for (const auto& lot : json("lot list")["lots"].toArray()) {
        months.insert(lot.toObject()["received"].toString().left(7));
    }
    EXPECT_GE(months.size(), 12U);
}

TEST_F(BenchCli, MeasureTakesItsScaleFromTheStationsCalibration) {
    json("camera grab --camera sim --part WC0802D --out " + path("target.png"));
    json("camera grab --camera sim --part WC0802D --pattern all-on --out " + path("on.png"));
    const QString measure = "measure --part WC0802D --gamma 1 --frame all-on=" + path("on.png");
    EXPECT_TRUE(json(measure)["calibration"].isNull());
    expectRefused("measure " + path("target.png"), "--mm-per-px");

    // The target's dots are 1 mm across at a pitch of 2. Calling that 2.02 must show in all that is measured.
    const QJsonObject calibration = json("calibration add " + path("target.png") + " --pitch 2.02 --gamma 1");
    EXPECT_NEAR(calibration["mm_per_px"].toDouble(), 0.02525, 1e-5);
    const QJsonObject module = json(measure);
    EXPECT_EQ(module["calibration"], 1);
    EXPECT_NEAR(module["mm_per_px"].toDouble(), 0.02525, 5e-5);
    EXPECT_NEAR(json("measure " + path("target.png"))["mm_per_px"].toDouble(), 0.02525, 1e-5);
    EXPECT_TRUE(json(measure + " --mm-per-px 0.025")["calibration"].isNull());
    expectRefused("calibration add " + path("on.png") + " --pitch 2 --corners 9x6", "on.png: no chessboard");
}

TEST_F(BenchCli, RecordsALotsUnitAndListsItUnderItsCalibration) {
    json("calibration simulate --part WC0802D");
    EXPECT_EQ(json("bench approve --part WC0802D --camera sim --port sim")["verdict"], "pass");
    const QJsonObject dead = json("bench run --part WC0802D --camera sim --port sim --fault dead-dot=3,4");
    EXPECT_EQ(dead["verdict"], "fail");
    EXPECT_EQ(dead["classes"], QJsonArray{"major"});
    EXPECT_TRUE(dead["simulated"].toBool());
    EXPECT_EQ(dead["calibration"], 1);

    json("lot add --part WC0802D --supplier S --lot L --quantity 500");
    expectRefused("bench record 1 --camera sim --port sim", "waiting");
    json("lot start 1");
    // The draw is random here, and so is the simulated unit. One in doubt is refused, and stays unrecorded.
    const Finished recorded = run("bench record 1 --camera sim --port sim --json");
    const bool inDoubt = recorded.json()["verdict"] == "review";
    EXPECT_EQ(recorded.status, inDoubt ? 2 : 0) << recorded.errors;
    EXPECT_EQ(json("lot show 1")["inspected"], inDoubt ? 0 : 1);
    // One that fails its electrical checks is never lit, and so names no calibration.
    EXPECT_EQ(json("calibration show 1")["lots"].toArray().size(),
              recorded.json()["calibration"].isNull() || inDoubt ? 0 : 1);
}

TEST_F(BenchCli, ABenchThatFailsExitsWithOne) {
    const Finished missing = run("bench run --part WC0802D --port sim --camera folder:" + path("none"));
    EXPECT_EQ(missing.status, 1);
    EXPECT_THAT(missing.errors, HasSubstr("cannot be read"));
    expectRefused("bench run --part WC0802D --port sim --camera webcam", "is not a camera");
    expectRefused("bench run --part WC0802D --camera sim --port " + path("tty"), "port \"sim\"");
    expectRefused("bench run --part WC0802D --camera sim --port sim --exposure 0", "exposure");
}

TEST_F(BenchCli, AGaugeStudyFromAFileIsStoredAndReported) {
    const QString file =
        write("readings.csv", "defect,appraiser,size_mm\n1,A,0.100\n1,A,0.102\n2,A,0.200\n2,A,0.202\n");
    // Each pair lies 0.001 either side of its mean, so the deviation is 0.001 times the root of two.
    EXPECT_NEAR(json("gauge add " + file)["grr_percent_of_tolerance"].toDouble(), 6 * std::numbers::sqrt2, 1e-6);
    EXPECT_EQ(json("gauge list")["studies"].toArray().size(), 1);
    json("gauge report 1 --out " + path("gauge.pdf"));
    EXPECT_THAT(textOfPdf(folder.path("gauge.pdf")), HasSubstr("GRR is 8.5 % of the 0.10 mm tolerance"));
    expectRefused("gauge report 2 --out " + path("gauge.pdf"), "no gauge study 2");
}

} // namespace
} // namespace lotgate::test
