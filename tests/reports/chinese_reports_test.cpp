#include "app/reporting/report_settings.h"
#include "app/station/corrective_actions.h"
#include "inspection/core/errors.h"
#include "reports/bench/calibration_target.h"
#include "reports/bench/gauge_report.h"
#include "tests/qt/process.h"
#include "tests/reports/supplier_fixture.h"

#include <QRegularExpression>

namespace lotgate::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class ChineseReports : public SupplierFixture {
protected:
    ChineseReports() { supplier = "盈达顺"; }

    /// A report's text. That of a workbook comes with the names of its worksheets.
    static std::string wordsOf(const std::filesystem::path& file) {
        if (file.extension() == ".pdf") {
            return rawTextOfPdf(file);
        }
        if (file.extension() == ".xlsx") {
            return runProgram("/usr/bin/python3", {"-X", "utf8", "-c", R"(
import openpyxl, sys
for sheet in openpyxl.load_workbook(sys.argv[1]):
    for row in sheet.values:
        print(sheet.title, *(cell for cell in row if isinstance(cell, str)), sep="|")
)",
                                                   QString::fromStdString(file.string())})
                .output;
        }
        return contentsOf(file);
    }

    /// Words of three letters or more, but for names, digests and the ids of classes and criteria.
    static std::vector<std::string> linesWithEnglish(const std::string& text) {
        static const QRegularExpression allowed(
            R"(MIL-STD-105E|Lotgate|Clopper|Pearson|Laney|AOQL|ATI|AQL|DPPM|GRR|AIAG|SHA|NCR|CAR|UTC|XLSX|CSV|FSTN|LGT|)"
            R"(Wincom|wincom-13|inspector|bench-1|[0-9a-f]{12,}|[|"](major|minor|point|rainbow|flicker)(?=[|"]))");
        static const QRegularExpression word("[A-Za-z]{3}");
        std::vector<std::string> lines;
        for (const QString& line : QString::fromStdString(text).split('\n')) {
            if (QString(line).remove(allowed).contains(word)) {
                lines.push_back(line.toStdString());
            }
        }
        return lines;
    }

    static void expectChinese(const std::filesystem::path& file) {
        const std::string text = wordsOf(file);
        EXPECT_THAT(text, HasSubstr("以英文记录为准")) << file;
        EXPECT_EQ(linesWithEnglish(text), std::vector<std::string>{}) << file;
    }
};

TEST_F(ChineseReports, LeaveNoEnglishInAnyFormat) {
    decideTwoLots();
    UnitEntry pictured = seenByCamera();
    pictured.evidence.frames.at(0).name = pictured.evidence.frames.at(0).pattern = "1";
    // A second mark, which no finding rests on.
    pictured.evidence.marks.push_back(pictured.evidence.marks.at(0));
    const LotId rejected =
        decideWith({pictured, {{spot(177)}}, {{spot(150), spot(150), spot(150)}}, onSimulator({{"flicker"}})}).id;
    disposeLot(station, rejected, {{Action::Return, 3}, {Action::Sort, 1}}, "急用");
    const ActionRequest request = raiseRequest(station, rejected, {.owner = "王工"});
    const LotId begun = startLot(station, arrive(50, "2026-10-06")).id;
    const LotId voided = decide(arrive(2, "2026-10-06")).id;
    voidLot(station, voided, "重复登记");
    now += std::chrono::days(40);
    changeReportSettings(station, {.factory = "苏州厂", .language = "zh_CN"});

    for (const std::string extension : {".pdf", ".csv", ".xlsx"}) {
        const auto check = [&](const std::string& name, const auto& save, const auto& subject) {
            save(station, subject, folder.path(name + extension), std::nullopt);
            expectChinese(folder.path(name + extension));
        };
        check("scorecard", saveScorecard, scorecard("2026-08-01", "2026-10-31"));
        check("ranking", saveRanking, rankingOf(station, {}));
        check("rejected", saveLotReport, station.lot(rejected));
        check("ncr", saveNonconformanceReport, station.lot(rejected));
        check("request", saveActionRequest, request);
        if (extension == ".pdf") {
            check("empty", saveScorecard, scorecard("2027-01-01"));
            check("accepted", saveLotReport, station.lot(LotId{1}));
            check("begun", saveLotReport, station.lot(begun));
            check("voided", saveLotReport, station.lot(voided));
            for (const LotId id : {LotId{1}, rejected, begun}) {
                check("label", saveLabel, station.lot(id));
            }
        }
    }
}

TEST_F(ChineseReports, LeaveNoEnglishInTheGaugeStudyOrTheTarget) {
    GaugeRecord record{.simulated = true};
    record.study.tolerance = Length::fromMicrometres(100);
    for (int reading = 0; reading < 12; ++reading) {
        record.study.readings.push_back(
            {.defect = std::to_string(reading % 3),
             .appraiser = reading % 2 == 0 ? "甲" : "乙",
             .size = Decimal::fromMillionths((100'000 * (1 + (reading % 3))) + (100 * reading))});
    }
    writeGaugeReport(record, {.language = Language::Chinese}, folder.path("gauge.pdf"));
    expectChinese(folder.path("gauge.pdf"));
    writeCalibrationTarget(Length::fromMicrometres(10'000), Grid{9, 6}, folder.path("target.pdf"), Language::Chinese);
    expectChinese(folder.path("target.pdf"));
}

TEST_F(ChineseReports, NeverTranslateWhatAUserTyped) {
    supplier = "Major";
    const LotId id = startLot(station, receiveLot(station, {"WC1602A", supplier, "clean", "1", "2026-10-01"}).id).id;
    Finding finding = spot(400);
    finding.note = "Signal";
    recordUnit(station, id, 1, {{finding}});
    closeLot(station, id);
    disposeLot(station, id, {{Action::Return, 1}}, "Ranking");
    const ActionRequest request =
        raiseRequest(station, id, {.problem = "Pareto", .owner = "Module", .cause = "Weight, Score"});
    changeReportSettings(station, {.factory = "Supplier", .language = "zh"});

    for (const std::string extension : {".pdf", ".csv", ".xlsx"}) {
        const auto file = folder.path("report" + extension);
        const auto expectKept = [&](const std::vector<std::string>& typed) {
            const std::string text = wordsOf(file);
            for (const std::string& words : typed) {
                EXPECT_THAT(text, HasSubstr(words)) << extension;
            }
        };
        // What "Signal" would become. The scorecard has a heading of that name.
        const auto lacksTranslatedNote = Not(HasSubstr("异常"));
        saveLotReport(station, station.lot(id), file);
        expectKept({"Major", "clean", "Signal", "Ranking", "Supplier"});
        EXPECT_THAT(wordsOf(file), lacksTranslatedNote);
        saveNonconformanceReport(station, station.lot(id), file);
        expectKept({"Major", "clean", "Signal", "Ranking", "Pareto", "Module", "Weight, Score"});
        EXPECT_THAT(wordsOf(file), lacksTranslatedNote);
        saveActionRequest(station, request, file);
        expectKept({"Major", "clean", "Pareto", "Module", "Weight, Score"});
        saveScorecard(station, scorecard(), file);
        expectKept({"Major", "clean", "Module"});
        saveRanking(station, rankingOf(station, {}), file);
        expectKept({"Major"});
    }
    saveLabel(station, station.lot(id), folder.path("label.pdf"));
    EXPECT_THAT(wordsOf(folder.path("label.pdf")), testing::AllOf(HasSubstr("Major"), HasSubstr("clean")));
}

TEST_F(ChineseReports, NoChartOfFewLotsLosesTheTitleOfAnAxis) {
    decideWith({{{spot(400)}}});
    for (const Language language : allLanguages) {
        saveScorecard(station, scorecard(), folder.path("card.pdf"), language);
        EXPECT_THAT(textOfPdf(folder.path("card.pdf")), testing::Not(HasSubstr("...")));
    }
}

TEST_F(ChineseReports, AChosenLanguageOverridesTheSettingAndJsonIgnoresBoth) {
    const Lot lot = decideWith({{{spot(400)}}});
    const auto saved = [&](const char* name, std::optional<Language> language) {
        saveLotReport(station, lot, folder.path(name), language);
        return contentsOf(folder.path(name));
    };
    EXPECT_THAT(saved("lot.csv", {}), testing::AllOf(HasSubstr("Lot number"), Not(HasSubstr("model-made"))));
    EXPECT_THAT(saved("lot.csv", Language::Chinese), HasSubstr("批号"));
    EXPECT_REFUSED(changeReportSettings(station, {.language = "de"}), "en or zh_CN");
    changeReportSettings(station, {.language = "zh_CN"});
    EXPECT_THAT(saved("lot.csv", Language::English), HasSubstr("Lot number"));
    EXPECT_EQ(saved("lot.json", {}), saved("english.json", Language::English));
}

} // namespace
} // namespace lotgate::test
