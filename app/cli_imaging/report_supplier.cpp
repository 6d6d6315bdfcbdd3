#include "app/cli/output.h"
#include "app/reporting/report_settings.h"
#include "app/reporting/reporting.h"
#include "commands.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "reports/figures/period.h"
#include "reports/sheets/formats.h"
#include "reports/supplier/scorecard_sheets.h"

#include <algorithm>

namespace lotgate::cli {
namespace {

Period periodOfCall(const Call& call) {
    return parsePeriod(call.text("--from"), call.text("--to"));
}

std::string sheetText(const Sheet& sheet) {
    std::vector<std::vector<std::string>> rows(1);
    std::ranges::transform(sheet.columns, std::back_inserter(rows[0]), &SheetColumn::heading);
    for (const auto& row : sheet.rows) {
        std::ranges::transform(row, std::back_inserter(rows.emplace_back()), entryText);
    }
    return sheet.rows.empty() ? "" : "\n" + textTable(rows);
}

Output workbookOutput(const Call& call, const Workbook& workbook, const std::string& text) {
    Output output{call.has("--json") ? jsonOf(workbook) : QJsonObject(),
                  workbook.title.in(Language::English) + "\n" +
                      (workbook.letterhead.simulated ? std::string(simulationWarning) + "\n" : "") + text};
    if (call.has("--out")) {
        output.json["file"] = json(call.text("--out"));
        output.text += "\nWrote " + call.text("--out") + "\n";
    }
    return output;
}

std::string scorecardText(const Scorecard& scorecard) {
    std::vector<std::vector<std::string>> headlines;
    for (const Headline& each : headlinesOf(scorecard, scorecard.all)) {
        headlines.push_back(
            {each.title, each.value, QString::fromStdString(each.detail).trimmed().replace("\n", "; ").toStdString()});
    }
    const Sections sections = sectionsOf(scorecard);
    const SupplyFigures& all = scorecard.all;
    return "\n" + textTable(headlines) + "\n" + joined(all.changes, "\n") + "\n" +
           sheetText(totalsSheet({sections.begin() + 1, sections.end()})
                         .with({{"part"},
                                {"lots"},
                                {"rejected"},
                                {"acceptance_percent"},
                                {"units_inspected"},
                                {"defective_units"},
                                {"dppm"},
                                {"grade"}})) +
           sheetText(classesSheet(all).with({{"part"}, {"title"}, {"average_percent"}, {"aql"}, {"against_aql"}})) +
           sheetText(severitySheet(all).with({{"part"}, {"title"}, {"severity"}, {"next_switch"}})) +
           sheetText(paretoSheet({&all}).with({{"criterion"}, {"units"}, {"percent"}})) +
           sheetText(requestsSheet(all.requests, scorecard.today)
                         .with({{"request"}, {"lot_id"}, {"due"}, {"status"}, {"owner"}})) +
           "\n" + dppmDefinition + "\n";
}

Output reportSupplier(Call& call) {
    const Period period = periodOfCall(call);
    const auto language = chosenLanguage(call);
    Station& station = call.station();
    const Scorecard scorecard = scorecardOf(station, call.text("NAME"), period);
    if (const auto file = call.path("--out")) {
        saveScorecard(station, scorecard, *file, language);
    }
    return workbookOutput(call, scorecardWorkbook(scorecard, letterheadOf(station), station.now()),
                          scorecardText(scorecard));
}

Output reportRanking(Call& call) {
    const Period period = periodOfCall(call);
    const auto language = chosenLanguage(call);
    Station& station = call.station();
    const Ranking ranking = rankingOf(station, period);
    if (const auto file = call.path("--out")) {
        saveRanking(station, ranking, *file, language);
    }
    const Sheet sheet = rankingSheet(ranking).with({{"rank"},
                                                    {"grade"},
                                                    {"score"},
                                                    {"provisional"},
                                                    {"lots"},
                                                    {"acceptance_percent"},
                                                    {"dppm"},
                                                    {"overdue_requests"},
                                                    {"supplier"}});
    return workbookOutput(call, rankingWorkbook(ranking, letterheadOf(station), station.now()),
                          sheet.rows.empty() ? "No suppliers.\n" : sheetText(sheet));
}

Output reportSettings(Call& call) {
    bool changes = false;
    const auto given = [&](const char* name) {
        changes = changes || call.has(name);
        return call.has(name) ? std::optional(call.text(name)) : std::nullopt;
    };
    ReportSettingsText text{given("--factory"),           given("--logo"),        given("--paper"),
                            given("--acceptance-weight"), given("--dppm-weight"), given("--response-weight"),
                            given("--dppm-scoring-zero"), given("--language")};
    if (given("--no-logo")) {
        if (text.logoFile) {
            throw Refusal("give --logo or --no-logo, not both");
        }
        text.logoFile = "";
    }
    Station& station = call.station(changes ? db::IfAbsent::Create : db::IfAbsent::UseEmpty);
    if (changes) {
        changeReportSettings(station, text);
    }
    const Letterhead letterhead = letterheadOf(station);
    const GradeWeights weights = gradeWeightsOf(station);
    return {{{"factory", json(letterhead.factory)},
             {"logo", !letterhead.logo.empty()},
             {"paper", json(nameOf(letterhead.paper))},
             {"language", json(codeOf(letterhead.language))},
             {"acceptance_weight", weights.acceptance},
             {"dppm_weight", weights.dppm},
             {"response_weight", weights.response},
             {"dppm_scoring_zero", weights.dppmScoringZero}},
            textTable({{"Factory", letterhead.factory},
                       {"Logo", letterhead.logo.empty() ? "no" : "yes"},
                       {"Paper", std::string(nameOf(letterhead.paper))},
                       {"Language", std::string(codeOf(letterhead.language))},
                       {"Weight of acceptance", std::to_string(weights.acceptance)},
                       {"Weight of DPPM", std::to_string(weights.dppm)},
                       {"Weight of corrective action", std::to_string(weights.response)},
                       {"DPPM that scores 0", std::to_string(weights.dppmScoringZero)}})};
}

} // namespace

std::vector<Command> supplierReportCommands() {
    using enum Parameter::Kind;
    const Parameter from{"--from", "The first date of receipt, YYYY-MM-DD", Optional};
    const Parameter to{"--to", "The last date of receipt", Optional};
    const Parameter out{"--out", "A .pdf, .xlsx, .csv or .json file", Optional};
    return {{"report supplier",
             "A supplier's scorecard",
             {{"NAME", "The supplier's name"}, from, to, out, languageParameter()},
             reportSupplier,
             startOffscreen},
            {"report ranking",
             "All suppliers in order of grade",
             {from, to, out, languageParameter()},
             reportRanking,
             startOffscreen},
            {"report settings",
             "Show or change the letterhead and the grade's weights",
             {{"--factory", "The name that heads every page", Optional},
              {"--logo", "A PNG or JPEG file", Optional},
              {"--no-logo", "Remove the logo", Flag},
              {"--paper", "A4 or Letter", Optional},
              {"--language", "Of every report for which none is chosen: en or zh_CN", Optional},
              {"--acceptance-weight", "0 to 100", Optional},
              {"--dppm-weight", "0 to 100", Optional},
              {"--response-weight", "Of corrective action closed in time; 0 to 100", Optional},
              {"--dppm-scoring-zero", "The DPPM at which its score reaches 0", Optional}},
             reportSettings}};
}

} // namespace lotgate::cli
