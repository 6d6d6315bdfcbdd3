#include "tests/app/cli/cli_fixture.h"

namespace lotgate::test {
namespace {

using ImportCommands = CliFixture;

std::vector<int> importCounts(const QJsonObject& result) {
    return {result["added"].toInt(-1), result["already_present"].toInt(-1), result["skipped"].toInt(-1)};
}

TEST_F(ImportCommands, ImportCountsAndNamesWhatItDid) {
    const QString import =
        "lot import " + write("goods.xls", "ID\tDate\tVendor\tItem\tBatch\tQty\nR1\t03/11/2026\tS\tT20B01\t007\t1.000\n"
                                           "\t\t\t10-42\t008\t2.000\nTotal\t\t\t\t\t3.000\n");
    expectRefused(import, "goods.xls, row 2, column \"Date\"");
    expectRefused(import + " --date-order dmy", "--decimal-mark");
    expectRefused(import + " --date-order day", "must be dmy, mdy or ymd");
    const QString settled = import + " --date-order dmy --decimal-mark comma";
    EXPECT_EQ(json(settled + " --dry-run")["rows"].toArray().size(), 3);
    EXPECT_TRUE(json("lot list")["lots"].toArray().isEmpty());
    EXPECT_THAT(run(settled).output, testing::HasSubstr("\"10-42\" is not one of our parts"));
    EXPECT_EQ(importCounts(json(settled)), (std::vector{0, 1, 1}));
    EXPECT_EQ(json("parts map 10-42 WC1602A")["codes"][0]["part"], "WC1602A");
    EXPECT_EQ(importCounts(json(settled)), (std::vector{1, 1, 0}));
    const QJsonObject lot = json("lot show 2");
    EXPECT_EQ(lot["lot"], "008");
    EXPECT_EQ(lot["quantity"], 2000);
    EXPECT_EQ(lot["received"], "2026-11-03");
    EXPECT_TRUE(json("parts unmap 10-42")["codes"].toArray().isEmpty());
}

TEST_F(ImportCommands, ColumnsAndRowsCanBeChosen) {
    const QString import =
        "lot import " +
        write("goods.csv", "date,supplier,part,Los,n\n2026-11-03,S,T20B01,7,5\n2026-11-03,S,T20B01,8,-5\n");
    expectRefused(import, "--column lot=HEADING");
    expectRefused(import + " --column batch=Los", "unknown field");
    expectRefused(import + " --column lot=Los --column quantity=5", "row 3, column \"n\"");
    EXPECT_EQ(importCounts(json(import + " --column lot=Los --column quantity=5 --leave-out 3")),
              (std::vector{1, 0, 1}));
    expectRefused(import + " --dry-run", "1 bad row");
    expectRefused("lot import " + path("absent.csv"), "cannot read");
}

TEST_F(ImportCommands, AFilePastTheLimitIsRefusedByItsSize) {
    const QString file = write("large.csv", "");
    std::filesystem::resize_file(file.toStdString(), (std::size_t{64} << 20U) + 1);
    expectRefused("lot import " + file, "limit of 64 MB");
}

TEST_F(ImportCommands, JudgeAndRecordTakeAnEncodingAndGiveWarnings) {
    const QString file = write(
        "findings.csv", "Unit;Criterion;Length;Width;Note\n2.0;point;0,4 mm;400 um;A\307\370\n3;line;2,000 um;0.03;\n");
    expectRefused("judge --part WC1602A " + file, "--encoding");
    EXPECT_THAT(run("judge --part WC1602A --encoding gbk " + file).errors, testing::HasSubstr("warning"));
    json("lot add --part WC1602A --supplier S --lot L --quantity 200");
    const QJsonValue unit = json("lot record 1 --inspected 3 --encoding gbk " + file)["units_with_findings"][0];
    EXPECT_EQ(unit["unit"], 2);
    EXPECT_EQ(unit["findings"][0]["width_mm"], "0.4");
    EXPECT_EQ(unit["findings"][0]["note"], "A区");
}

TEST_F(ImportCommands, ScanShowsALabelOrTheCodeAsRead) {
    const QJsonObject label = json("lot scan [)>\03606\0351PT20B01\0351T007\035Q100");
    EXPECT_EQ(label["part"], "T20B01");
    EXPECT_EQ(label["lot"], "007");
    EXPECT_EQ(label["pack_size"], 100);
    expectRefused("lot scan XY-1", "It was read as XY-1");
}

} // namespace
} // namespace lotgate::test
