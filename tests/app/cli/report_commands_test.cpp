#include "tests/app/cli/cli_fixture.h"

namespace lotgate::test {
namespace {

class ReportCommands : public CliFixture {
protected:
    void closeLot(int id, int quantity, int inspected, const char* findings) const {
        json(QString(
                 "lot add --part WC1602A --supplier \"Wincom Tech\" --lot 000123 --quantity %1 --received 2026-10-0%2")
                 .arg(quantity)
                 .arg(id));
        json(QString("lot record %1 %2 --inspected %3").arg(id).arg(write("findings.csv", findings)).arg(inspected));
        json(QString("lot close %1").arg(id));
    }
};

TEST_F(ReportCommands, GiveASuppliersFiguresAndFiles) {
    closeLot(1, 5000, 200, "unit,criterion\n7,flicker\n");
    closeLot(2, 100, 20, "unit,criterion\n1,rainbow\n2,rainbow\n");
    const QJsonObject card = json("report supplier \"wincom tech\" --out " + path("card.xlsx"));
    for (const auto& [key, value] : {std::pair{"lots", 2},
                                     {"accepted", 1},
                                     {"rejected", 1},
                                     {"units_inspected", 220},
                                     {"defective_units", 3},
                                     {"dppm", 13'636}}) {
        EXPECT_EQ(card[key].toInt(-1), value) << key;
    }
    EXPECT_THAT(contentsOf(folder.path("card.xlsx")), testing::StartsWith("PK"));
    EXPECT_EQ(json("report supplier WincomTech --from 2026-10-02 --to 2026-10-02")["dppm"].toInt(), 100'000);
    EXPECT_TRUE(json("report supplier WincomTech --to 2026-09-30")["dppm"].isNull());
    EXPECT_THAT(run("report supplier WincomTech --to 2026-09-30").output, testing::ContainsRegex("DPPM +no data"));
    EXPECT_EQ(json("report settings --acceptance-weight 0 --paper letter")["paper"].toString(), "Letter");
    EXPECT_EQ(json("report ranking")["suppliers"].toArray()[0].toObject()["score"].toDouble(), 72.7);

    expectRefused("report supplier Wincon", "it has Wincom Tech");
    expectRefused("report supplier WincomTech --from 2026-02-30", "the start of the period");
    expectRefused("report supplier WincomTech --out " + path("card.doc"), ".pdf, .xlsx, .csv or .json");
    EXPECT_EQ(run("report supplier WincomTech --out " + path("absent/card.pdf")).status, 1);
}

TEST_F(ReportCommands, FollowUpARejectedLot) {
    closeLot(1, 5, 1, "unit,criterion\n1,flicker\n");
    EXPECT_EQ(json("car raise 1 --owner Quality")["state"].toString(), "open");
    json("car update CAR-1 --cause Solder --action Profile");
    EXPECT_EQ(json("car list --open --supplier WincomTech")["requests"].toArray().size(), 1);
    EXPECT_TRUE(json("car list --overdue")["requests"].toArray().isEmpty());
    expectRefused("car close 1", "without its verification");
    expectRefused("car close 1 --verification Audit --resume", "not discontinued");
    EXPECT_EQ(json("car close 1 --verification Audit")["cause"].toString(), "Solder");
    expectRefused("car show 2", "no request CAR-2");

    json("report ncr 1 --out " + path("ncr.pdf"));
    json("report car 1 --out " + path("car.pdf"));
    for (const char* name : {"ncr.pdf", "car.pdf"}) {
        EXPECT_THAT(textOfPdf(folder.path(name)),
                    testing::AllOf(testing::HasSubstr("Flicker"), testing::HasSubstr("Verification Audit")));
    }
    json("report lot 1 --out " + path("lot.csv"));
    EXPECT_THAT(contentsOf(folder.path("lot.csv")), testing::HasSubstr("1,\"flicker\",\"Flicker\""));
    const QJsonObject label = json("report label 1 --out " + path("label.pdf"));
    EXPECT_EQ(label["status"].toString(), "rejected");
    EXPECT_EQ(json("lot list --search " + label["barcode"].toString())["lots"].toArray().size(), 1);
}

} // namespace
} // namespace lotgate::test
