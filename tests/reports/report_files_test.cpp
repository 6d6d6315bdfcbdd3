#include "app/reporting/report_settings.h"
#include "app/station/corrective_actions.h"
#include "app/station/settings.h"
#include "tests/qt/png.h"
#include "tests/qt/process.h"
#include "tests/reports/supplier_fixture.h"
#include "tests/support/fault.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lotgate::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

QString pathText(const std::filesystem::path& file) {
    return QString::fromStdString(file.string());
}

/// As openpyxl reads it: a line for each row, and each cell with its type (s text, n number, d date, f formula).
std::string cellsOfXlsx(const std::filesystem::path& file) {
    const Finished finished = runProgram("/usr/bin/python3", {"-c", R"(
import openpyxl, sys
for sheet in openpyxl.load_workbook(sys.argv[1]):
    for row in sheet.rows:
        print(sheet.title, *(f"{cell.data_type}:{cell.value}" for cell in row if cell.value is not None), sep="|")
)",
                                                              pathText(file)});
    EXPECT_EQ(finished.errors, "");
    return finished.output;
}

QStringList pagesOfPdf(const std::filesystem::path& file) {
    return QString::fromStdString(rawTextOfPdf(file)).split('\f', Qt::SkipEmptyParts);
}

class ReportFiles : public SupplierFixture {
protected:
    std::filesystem::path saved(const char* name, const char* from = "") {
        saveScorecard(station, scorecard(from), folder.path(name));
        return folder.path(name);
    }

    /// Every report there is of a rejected lot, in one format.
    std::vector<std::filesystem::path> saveAll(const Lot& lot, const std::string& extension) {
        std::vector<std::filesystem::path> files;
        const auto next = [&](const char* name) { return files.emplace_back(folder.path(name + extension)); };
        saveScorecard(station, scorecard(), next("scorecard"));
        saveRanking(station, rankingOf(station, {}), next("ranking"));
        saveLotReport(station, lot, next("lot"));
        saveNonconformanceReport(station, lot, next("ncr"));
        saveActionRequest(station, requestsOn(station, lot.id).at(0), next("car"));
        if (extension == ".pdf") {
            saveLabel(station, lot, next("label"));
        }
        return files;
    }

    void expectAllToSaySimulated(const Lot& lot, bool expected) {
        raiseRequest(station, lot.id, {.owner = "Quality"});
        for (const auto& file : saveAll(lot, ".pdf")) {
            const QStringList pages = pagesOfPdf(file);
            ASSERT_FALSE(pages.isEmpty());
            EXPECT_EQ(pages.filter("SIMULATED").size(), expected ? pages.size() : 0) << file;
            EXPECT_THAT(textOfPdf(file), AllOf(HasSubstr("=1+1 <b>"), HasSubstr("盈达顺"), HasSubstr("& Co"))) << file;
        }
        for (const char* extension : {".csv", ".json"}) {
            for (const auto& file : saveAll(lot, extension)) {
                EXPECT_EQ(contentsOf(file).find("SIMULATED") != std::string::npos, expected) << file;
            }
        }
    }
};

TEST_F(ReportFiles, ThePdfHasTheFiguresTheirDefinitionAndVectorCharts) {
    decideTwoLots();
    decide(receive("WC1602A", 5, "L", "A competitor"));
    const auto file = saved("card.pdf");
    const std::string text = textOfPdf(file);
    for (const char* words :
         {"13,636", "2,821 to 39,332", "50.00 %", "defective units divided by units inspected", "Rank 2 of 2", "0.939",
          "A second rejection in the next 4 lots", "Rainbow (2)", "chart by lot", "2026-08", "Page 1 of"}) {
        EXPECT_THAT(text, HasSubstr(words));
    }
    EXPECT_THAT(text, Not(HasSubstr("competitor")));
    EXPECT_THAT(contentsOf(file), Not(HasSubstr("/Subtype /Image")));
    EXPECT_THAT(textOfPdf(saved("empty.pdf", "2027-01-01")), AllOf(HasSubstr("DPPM no data"), Not(HasSubstr("0.00"))));
}

TEST_F(ReportFiles, TheLetterheadAndTableHeadsStandOnEveryPage) {
    for (int lot = 0; lot < 55; ++lot) {
        decide(arrive(1, "2026-10-01"));
    }
    EXPECT_REFUSED(changeReportSettings(station, {.logoFile = folder.write("logo.png", "not a picture").string()}),
                   "not a PNG or JPEG");
    EXPECT_REFUSED(changeReportSettings(station, {.paper = "A5"}), "A4 or Letter");
    changeReportSettings(station, {.factory = "苏州 <Plant>",
                                   .logoFile = folder.write("logo.png", plainPng(90, 30)).string(),
                                   .paper = "letter"});
    saveLotReport(station, station.lot(LotId{1}), folder.path("lot.pdf"));
    for (const auto& file : {saved("card.pdf"), folder.path("lot.pdf")}) {
        const QStringList pages = pagesOfPdf(file);
        EXPECT_EQ(pages.filter("苏州").filter("<Plant>").filter(QString("of %1").arg(pages.size())), pages);
        EXPECT_THAT(runProgram("pdfinfo", {pathText(file)}).output, HasSubstr("612 x 792 pts"));
        EXPECT_THAT(runProgram("pdfimages", {"-list", "-f", "2", pathText(file)}).output,
                    ContainsRegex("image +90 +30"));
    }
    const QStringList withLots = pagesOfPdf(folder.path("card.pdf")).filter("WC1602A 000123");
    EXPECT_GT(withLots.size(), 1);
    EXPECT_EQ(withLots.filter("Record Received Part"), withLots);
}

TEST_F(ReportFiles, TheWorkbookHasRealNumbersAndDatesAndKeepsTextAsText) {
    decideTwoLots();
    const std::string cells = cellsOfXlsx(saved("card.xlsx"));
    for (const char* row :
         {"Scorecard|s:Supplier|s:=1+1 <b>盈达顺 & Co\n", "Scorecard|s:DPPM|n:13636\n",
          "Scorecard|s:Acceptance, %|n:50\n",
          "Lots|n:1|d:2026-08-31 00:00:00|s:WC1602A|s:000123|n:5000|s:accepted|s:no|n:200|n:1|",
          "Months|d:2026-09-01 00:00:00|n:0|n:0|n:0|s:no data|n:0|n:0|s:no data|", "s:Minor|n:213|n:2|n:0.939|n:1|"}) {
        EXPECT_THAT(cells, HasSubstr(row));
    }
    EXPECT_THAT(cells, Not(HasSubstr("|f:")));
}

TEST_F(ReportFiles, CsvAndJsonHaveTheSameFigures) {
    decideTwoLots();
    const std::string csv = contentsOf(saved("card.CSV"));
    EXPECT_THAT(csv, testing::StartsWith("\xEF\xBB\xBF\"Supplier\",\"From\",\"To\",\"Lots\","));
    EXPECT_THAT(csv, HasSubstr("\r\n\"'=1+1 <b>盈达顺 & Co\",,,2,1,1,50.00,220,3,13636,2821,39332,"));
    EXPECT_THAT(csv, HasSubstr("\r\n1,2026-08-31,\"WC1602A\",\"\t000123\",5000,"));
    const QJsonObject json =
        QJsonDocument::fromJson(QByteArray::fromStdString(contentsOf(saved("card.json")))).object();
    EXPECT_EQ(json["supplier"].toString().toStdString(), supplier);
    EXPECT_EQ(json["dppm"].toInt(), 13'636);
    EXPECT_EQ(json["classes"][1]["average_percent"].toDouble(), 0.939);
}

TEST_F(ReportFiles, APathThatCannotBeWrittenIsAFaultAndLeavesNothing) {
    decide(arrive(2, "2026-10-01"));
    std::filesystem::create_directory(folder.path("folder.xlsx"));
    for (const char* name : {"absent/a.pdf", "absent/a.xlsx", "absent/a.csv", "absent/a.json", "folder.xlsx"}) {
        EXPECT_FAULT(saved(name), "cannot write") << name;
    }
    EXPECT_THROW(saveLabel(station, station.lot(LotId{1}), folder.path("absent/a.pdf")), Fault);
    EXPECT_REFUSED(saved("card.xls"), ".xlsx");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path("")), {}), 1);
}

TEST_F(ReportFiles, NoneSaysSimulatedOfRealInspection) {
    expectAllToSaySimulated(decideWith({{{{"flicker"}}}}), false);
}

TEST_F(ReportFiles, AllFromADemoDatabaseSaySimulated) {
    markAsDemo(station);
    expectAllToSaySimulated(decideWith({{{{"flicker"}}}}), true);
    const QStringList rows = QString::fromStdString(cellsOfXlsx(saved("card.xlsx"))).split('\n', Qt::SkipEmptyParts);
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (row == 0 || rows[row].section('|', 0, 0) != rows[row - 1].section('|', 0, 0)) {
            EXPECT_THAT(rows[row].toStdString(), HasSubstr("SIMULATED"));
        }
    }
}

TEST_F(ReportFiles, AllThatRestOnOneSimulatedUnitSaySo) {
    expectAllToSaySimulated(decideWith({{{{"flicker"}}}, onSimulator({})}), true);
    EXPECT_THAT(scorecard("2027-01-01").simulation, HasSubstr("a history with 1 simulated lot"));
}

TEST_F(ReportFiles, TheNonconformanceReportHasEachFailingUnitWithItsEvidence) {
    const Lot lot = decideWith({seenByCamera(), {{spot(177)}}, {{spot(150), spot(150), spot(150)}}});
    raiseRequest(station, lot.id, {.owner = "Supplier quality", .due = "2026-11-10"});
    now += std::chrono::days(10);
    saveNonconformanceReport(station, lot, folder.path("ncr.pdf"));
    const std::string text = textOfPdf(folder.path("ncr.pdf"));
    for (const char* words : {"NCR-1", "2 nonconforming in 3 units", "φ 0.412 mm", "± 0.006 mm", "13, note 3",
                              "φ ≤ 0.30 mm", "0.5 mm", "Unit 3,", "13, note 14", "Not stated", "CAR-1", "Overdue by"}) {
        EXPECT_THAT(text, HasSubstr(words));
    }
    EXPECT_THAT(text, Not(HasSubstr("0.177")));
    EXPECT_THAT(runProgram("pdfimages", {"-list", pathText(folder.path("ncr.pdf"))}).output,
                ContainsRegex("image +64 +64"));
    saveLotReport(station, lot, folder.path("lot.xlsx"));
    EXPECT_THAT(cellsOfXlsx(folder.path("lot.xlsx")),
                AllOf(HasSubstr("Lot|s:Lot number|s:000123\n"), HasSubstr("s:fails|n:0.412|n:0.412|n:0.006|n:12|n:3.5"),
                      HasSubstr("n:0.177")));
    EXPECT_REFUSED(saveNonconformanceReport(station, decide(arrive(2, "2026-10-01")), folder.path("ncr.pdf")),
                   "only a rejected lot");
}

TEST_F(ReportFiles, ZbarReadsEachLabelAndTheCodeFindsItsLot) {
    const std::map<std::string, LotId> lots{{"ACCEPTED", decide(arrive(2, "2026-10-01")).id},
                                            {"REJECTED", decide(arrive(2, "2026-10-01"), 1).id},
                                            {"HOLD", arrive(2, "2026-10-01")}};
    const auto lotOnPicture = [&](const char* name) {
        const std::string code =
            runProgram("zbarimg", {"--quiet", "--raw", "--nodbus", pathText(folder.path(name))}).output;
        const auto found = station.lots({.search = code});
        return found.size() == 1 ? found.front().id : LotId{};
    };
    const auto file = folder.path("label.pdf");
    for (const auto& [status, id] : lots) {
        saveLabel(station, station.lot(id), file);
        EXPECT_THAT(textOfPdf(file), testing::StartsWith(status));
        // The coarser of the two usual label printers.
        runProgram("pdftoppm", {"-r", "203", "-mono", "-singlefile", pathText(file), pathText(folder.path("printed"))});
        EXPECT_EQ(lotOnPicture("printed.pbm"), id);
    }
    EXPECT_THAT(runProgram("pdfinfo", {pathText(file)}).output, ContainsRegex("Pages: +1\n.*283(\\.[0-9]+)? x 170"));
    saveLabel(station, station.lot(LotId{2}), folder.path("label.png"));
    EXPECT_EQ(lotOnPicture("label.png"), LotId{2});
}

} // namespace
} // namespace lotgate::test
