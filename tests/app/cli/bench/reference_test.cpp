#include "tests/app/cli/cli_fixture.h"
#include "tests/app/pictures/pictures.h"

namespace lotgate::test {
namespace {

class ReferenceCli : public CliFixture {
protected:
    QString unitWith(const std::vector<DrawnSpot>& spots) const {
        const UnitPictures pictures = writePictures(folder, spots);
        return QString::fromStdString(" --part WC0802D --frame all-on=" + pictures.allOn.string() +
                                      " --frame all-off=" + pictures.allOff.string());
    }
};

TEST_F(ReferenceCli, UnitsAreTaughtUsedAndCleared) {
    EXPECT_EQ(json("reference show --part WC0802D")["units"], 0);
    const QString clean = unitWith({});
    EXPECT_EQ(json("reference add" + clean)["units"], 1);
    expectRefused("reference add" + clean, "taught already");
    EXPECT_EQ(json("reference add" + unitWith({{20, 4, 0.15}}))["units"], 2);
    EXPECT_EQ(json("reference add" + unitWith({{5, 9, 0.12}}))["version"], 3);

    // The allowed spot of a taught unit is no blind place.
    const QString bad = unitWith({{20, 4, 0.4}});
    expectRefused("reference add" + bad, "this unit fails");
    const QJsonObject measured = json("measure" + bad);
    EXPECT_EQ(measured["verdict"], "fail");
    EXPECT_EQ(measured["reference"], 3);
    EXPECT_EQ(measured["thresholds"].toString().size(), 64);
    EXPECT_TRUE(measured["findings"][0]["suspect"].isNull());
    EXPECT_EQ(measured["unseen"], QJsonArray{});
    EXPECT_GT(measured["smallest_spot_mm"].toDouble(), 0);
    EXPECT_LE(measured["smallest_spot_mm"].toDouble(), 0.1);

    expectRefused("reference clear --part WC0802D", "--reason");
    const QJsonObject cleared = json("reference clear --part WC0802D --reason \"new lamp\"");
    EXPECT_EQ(cleared["units"], 0);
    EXPECT_EQ(cleared["version"], 4);
    EXPECT_TRUE(json("measure" + bad)["reference"].isNull());
    EXPECT_EQ(json("db log --limit 1")["events"][0]["reason"], "new lamp");
}

TEST_F(ReferenceCli, BenchApproveTeachesTheSimulatorsOwnReference) {
    const QString approve = "bench approve --part WC0802D --camera sim --port sim";
    EXPECT_EQ(json(approve)["units"], 1);
    EXPECT_EQ(json(approve)["units"], 2);
    EXPECT_EQ(json("reference show --part WC0802D")["units"], 0);
    EXPECT_EQ(json("reference show --part WC0802D --simulated")["units"], 2);
    EXPECT_EQ(json("bench run --part WC0802D --camera sim --port sim")["reference"], 2);
}

TEST_F(ReferenceCli, AnyContentIsMeasuredAloneAndPassesNoUnit) {
    const QString on = QString::fromStdString(writePictures(folder, {}).allOn.string());
    const QJsonObject result = json("measure --part WC0802D --frame any=" + on);
    EXPECT_EQ(result["verdict"], "review");
    EXPECT_NEAR(result["mm_per_px"].toDouble(), picturesMillimetresPerPixel, 0.001);
    expectRefused("measure --part WC0802D --frame any=" + on + " --frame all-on=" + on, "measured alone");
    expectRefused("measure --part WC0802D --close-up " + on + " --frame all-on=" + on, "--close-up IMAGE");
    expectRefused("reference add --part WC0802D --frame any=" + on, "test patterns");
}

TEST_F(ReferenceCli, ACloseUpFailsAUnitOrSendsItToReview) {
    const auto measure = [&](double diameter) {
        return json("measure --part WG14432A --close-up " +
                    QString::fromStdString(writeCloseUp(folder, diameter).string()));
    };
    // The limit is half of a dot of 0.39 mm.
    const QJsonObject failed = measure(0.24);
    EXPECT_EQ(failed["verdict"], "fail");
    EXPECT_NEAR(failed["findings"][0]["diameter_mm"].toDouble(), 0.24, 0.015);
    EXPECT_EQ(measure(0.13)["verdict"], "review");
}

} // namespace
} // namespace lotgate::test
