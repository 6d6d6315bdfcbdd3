#include "tests/app/cli/cli_fixture.h"

#include <cmath>

namespace lotgate::test {
namespace {

using Cli = CliFixture;
using testing::HasSubstr;

TEST_F(Cli, PlansAndRisk) {
    const QJsonObject plan = json("plan --lot-size 200 --aql 0.65");
    EXPECT_EQ(plan, (QJsonObject{{"code_letter", "G"},
                                 {"plan_letter", "F"},
                                 {"sample_size", 20},
                                 {"accept", 0},
                                 {"reject", 1},
                                 {"full_inspection", false}}));
    EXPECT_EQ(json("plan --lot-size 1000 --aql 1,0 --level II --severity reduced")["reject"], 3);
    const QJsonArray classes = json("plan --lot-size 500 --part T20B01")["classes"].toArray();
    ASSERT_EQ(classes.size(), 6);
    EXPECT_EQ(classes[0]["aql"], 0.4);
    EXPECT_EQ(classes[5]["sample_size"], 80);
    EXPECT_NEAR(json("risk --sample-size 20 --accept 0 --percent 5")["probability_of_acceptance"].toDouble(),
                std::pow(0.95, 20), 1e-12);
    EXPECT_FALSE(std::filesystem::exists(database.location()));
}

TEST_F(Cli, TakesAnAcceptedWC1602ALotToItsReport) {
    const QJsonObject added = json("lot add --part WC1602A --supplier \"Wincom Tech\" --lot 000123 --quantity 200 "
                                   "--received 2026-11-03 --pack-size 50");
    EXPECT_EQ(added["lot"], "000123");
    EXPECT_TRUE(added["verdict"].isNull());
    json("lot start 1");
    EXPECT_EQ(json("lot draw 1")["units"].toArray().size(), 50);
    json("lot record 1 --inspected 49 " + write("f.csv", "unit,criterion,length_mm,width_mm\n7,point,0.4,0.3\n"));
    expectRefused("lot close 1", "1 unit left");
    json("lot record 1 --inspected 50");

    const QJsonObject lot = json("lot close 1 --user \"day shift\"");
    EXPECT_EQ(lot["verdict"], "accepted");
    EXPECT_EQ(lot["inspected"], 50);
    EXPECT_EQ(lot["classes"][1]["defectives"], 1);
    EXPECT_EQ(json("lot dispose 1 --release 199 --return 1")["disposition"].toObject()["release"], 199);
    EXPECT_EQ(json("lot list")["lots"].toArray()[0], json("lot show 1"));
    json("report lot 1 --out " + path("lot.pdf"));
    EXPECT_THAT(textOfPdf(folder.path("lot.pdf")), testing::AllOf(HasSubstr("ACCEPTED"), HasSubstr("by day shift")));
}

TEST_F(Cli, TakesARejectedT20B01LotThroughAmendmentAndResubmission) {
    json("lot add --part T20B01 --supplier Wincom --lot 12E3 --quantity 500");
    const QString findings = write("f.csv", "unit,criterion,length_mm,width_mm\n3,lit-dot,0.35,0.3\n");
    EXPECT_THAT(json("judge --part T20B01 " + findings)["units"].toArray()[0].toObject()["classes"],
                QJsonArray{"electro-optical-major"});
    json("lot record 1 " + findings + " --inspected 4");
    EXPECT_EQ(json("lot undo 1")["inspected"], 3);
    EXPECT_EQ(json("lot close 1")["verdict"], "rejected");
    json("lot amend 1 --unit 1 --reason missed " + write("g.csv", "unit,criterion\n1,crack\n"));
    json("lot correct 1 --reference DN-7 --reason omitted");
    json("report lot 1 --out " + path("lot.pdf"));
    EXPECT_THAT(textOfPdf(folder.path("lot.pdf")),
                testing::AllOf(HasSubstr("REJECTED"), HasSubstr("3.2.11"), HasSubstr("missed"), HasSubstr("DN-7")));

    EXPECT_EQ(json("lot resubmit 1 --reason sorted --quantity 480")["resubmission_of"], 1);
    EXPECT_EQ(json("lot void 2 --reason early")["state"], "void");
    EXPECT_THAT(run("lot history 2").output, HasSubstr("Reason: early"));
    EXPECT_THAT(run("switching show --supplier wincom --part T20B01").output,
                HasSubstr("electro-optical-major: normal"));
}

TEST_F(Cli, APartIsAddedWithoutCompiling) {
    std::string text = run("parts export WC0802D").output;
    text.replace(text.find("\"WC0802D\""), 9, "\"NEW-1\"");
    expectRefused("parts add " + write("new.toml", text), "already names");
    text.replace(text.find("WC0802D-"), 8, "NEW-1-");
    expectRefused("parts check " + write("bad.toml", "colour = 1\n" + text), "bad.toml:1: error: unknown key");
    json("parts add " + write("new.toml", text));
    EXPECT_EQ(json("parts list")["parts"].toArray().size(), 6);
    EXPECT_THAT(run("parts show new-1").output, HasSubstr("0.25 < φ ≤ 0.30 mm: at most 1"));
    EXPECT_EQ(json("lot add --part NEW-1 --supplier S --lot 1 --quantity 9")["part"], "NEW-1");
}

TEST_F(Cli, RefusalsExitWith2AndFaultsWith1) {
    expectRefused("plan --lot-size 0 --aql 1", "lot size");
    expectRefused("plan --lot-size 10 --aql 0.7", "0.7");
    expectRefused("plan --lot-size 10", "--aql or --part");
    expectRefused("risk --sample-size 20 --accept 0 --percent nan", "--percent");
    expectRefused("risk --sample-size 20 --accept 0 --percent 5 --model hypergeometric", "lot size");
    expectRefused("lot add --part WC1602A --supplier S --lot L --quantity -5", "quantity");
    expectRefused("lot add --part WC1602A", "--supplier");
    expectRefused("lot show 99", "no lot #99");
    expectRefused("frobnicate", "frobnicate");
    json("lot add --part WC1602A --supplier S --lot L --quantity 5");
    json("lot start 1");
    EXPECT_EQ(run("report lot 1 --out " + path("absent/lot.pdf")).status, 1);
}

TEST_F(Cli, AProgramKilledWhileRecordingLeavesAllOrNothing) {
    SKIP_ON_SERVER
    json("lot add --part WC1602A --supplier S --lot L --quantity 600000");
    QProcess recording;
    recording.start(LOTGATE_CLI, argumentsOf("lot record 1 --inspected 1250"));
    // The journal exists for as long as the transaction is open.
    while (!std::filesystem::exists(database.location() + "-journal") && !recording.waitForFinished(1)) {
    }
    recording.kill();
    recording.waitForFinished();
    EXPECT_THAT(json("lot show 1")["inspected"].toInt(), testing::AnyOf(0, 1250));
    EXPECT_EQ(json("lot record 1 --inspected 1250")["inspected"], 1250);
}

} // namespace
} // namespace lotgate::test
