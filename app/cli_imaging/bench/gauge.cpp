#include "../commands.h"
#include "app/bench/procedures/gauge_run.h"
#include "app/cli/output.h"
#include "app/reporting/report_settings.h"
#include "app/station/bench/gauging.h"
#include "app/station/bench/running.h"
#include "app/station/settings.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/gauge/readings_file.h"
#include "options.h"
#include "reports/bench/gauge_report.h"

#include <iostream>

namespace lotgate::cli {
namespace {

Output gaugeOutput(const GaugeRecord& record) {
    const gauge::Analysis analysis = gauge::analyse(record.study);
    const auto& bias = analysis.bias;
    return {{{"id", static_cast<qint64>(record.id)},
             {"made", json(isoText(record.made.at))},
             {"part", json(record.part)},
             {"camera", json(record.camera)},
             {"simulated", record.simulated},
             {"defects", static_cast<qint64>(analysis.defects.size())},
             {"appraisers", json(analysis.appraisers)},
             {"trials", analysis.trials},
             {"tolerance_mm", record.study.tolerance.millimetres()},
             {"repeatability_mm", analysis.repeatability},
             {"reproducibility_mm", analysis.reproducibility},
             {"grr_mm", analysis.grr},
             {"grr_percent_of_tolerance", analysis.percentOfTolerance},
             {"grr_percent_of_variation", analysis.percentOfVariation},
             {"distinct_categories", analysis.distinctCategories},
             {"bias_mm", bias ? QJsonValue(bias->mean) : QJsonValue()},
             {"bias_margin_mm", bias ? QJsonValue(bias->margin) : QJsonValue()},
             {"verdict", json(nameOf(analysis.fitness))}},
            "Study " + std::to_string(static_cast<long long>(record.id)) + (record.simulated ? ", simulated" : "") +
                ", is " + std::string(nameOf(analysis.fitness)) + ". " + gaugeHeadline(record.study, analysis) +
                (bias ? " Bias " + biasText(*bias) + "." : "") + "\n"};
}

Output withReport(Call& call, const GaugeRecord& record) {
    Output output = gaugeOutput(record);
    if (const auto file = call.path("--out")) {
        writeGaugeReport(record, letterheadOf(call.station(), chosenLanguage(call)), *file);
        output.json["file"] = json(file->string());
        output.text += "Wrote " + file->string() + "\n";
    }
    return output;
}

/// Before the measuring, so that a slip does not cost it.
void checkReportOptions(const Call& call) {
    chosenLanguage(call);
    if (!asciiLower(call.text("--out", ".pdf")).ends_with(".pdf")) {
        throw Refusal("--out writes a PDF, so its name must end in .pdf");
    }
}

void awaitSeating(const bench::GaugeRun::Turn& turn) {
    tell("Trial " + std::to_string(turn.trial) + ", " + turn.appraiser + ": seat unit " + std::to_string(turn.unit) +
         " afresh, and press Enter.");
    if (std::string line; !std::getline(std::cin, line)) {
        throw Refusal("the input ended before the study did, and nothing was stored");
    }
}

Output runStudy(Call& call) {
    checkReportOptions(call);
    Station& station = call.station(db::IfAbsent::Create);
    const auto specification = specificationOf(call);
    bench::Rig rig = rigOf(call, specification);
    bench::GaugeRun run(bench::parseGaugePlan(call.text("--appraisers", "A,B,C"), call.text("--units", "1"),
                                              call.text("--trials", "3"), call.text("--tolerance", "0.10")));
    const bench::Conditions conditions =
        sampleConditionsFor(station, rig.cameraRequest().address, specification->part.number);
    const std::uint64_t seed = call.has("--seed") ? 1000ULL * call.count("--seed", 0) : station.randomSeed();
    while (const auto turn = run.nextTurn()) {
        if (rig.stage() != nullptr) {
            run.takeTurn(rig, conditions, seed + run.turnsTaken());
            continue;
        }
        awaitSeating(*turn);
        try {
            run.takeTurn(rig, conditions, 0, {}, askForPicture);
        } catch (const std::exception& error) {
            tell(std::string("Not taken: ") + error.what());
        }
    }
    return withReport(call, saveGaugeStudy(station, run.record()));
}

Output addStudy(Call& call) {
    checkReportOptions(call);
    gauge::Study study = gauge::readReadingsFile(call.text("FILE"));
    study.tolerance = Length::parse(call.text("--tolerance", "0.10"), "--tolerance");
    gauge::analyse(study);
    Station& station = call.station(db::IfAbsent::Create);
    return withReport(call, saveGaugeStudy(station, {.simulated = isDemo(station), .study = std::move(study)}));
}

Output listStudies(Call& call) {
    QJsonArray studies;
    std::string text;
    for (const GaugeRecord& record : gaugeStudiesOf(call.station())) {
        const Output each = gaugeOutput(record);
        studies.append(each.json);
        text += isoText(localDate(record.made.at)) + "  " + each.text;
    }
    return {{{"studies", studies}}, text.empty() ? "No gauge studies.\n" : text};
}

Output reportStudy(Call& call) {
    const auto studies = gaugeStudiesOf(call.station());
    const GaugeRecord* const record = findBy(studies, &GaugeRecord::id, GaugeStudyId{call.count("ID", 1)});
    if (record == nullptr) {
        throw Refusal("there is no gauge study " + call.text("ID"));
    }
    return withReport(call, *record);
}

} // namespace

std::vector<Command> gaugeCommands() {
    using enum Parameter::Kind;
    const Parameter tolerance{"--tolerance", "In mm; by default 0.10", Optional};
    const Parameter out{"--out", "A .pdf file for the report", Optional};
    return {{"gauge run", "Measure the same spots again and again on the bench, and store the study",
             rigParameters(Required, {{"--part", "A part number or ordering code"},
                                      {"--appraisers", "Names with commas between them; by default A,B,C", Optional},
                                      {"--units", "How many units with spots; by default 1", Optional},
                                      {"--trials", "By default 3", Optional},
                                      {"--seed", "Simulator only: for the same seatings each time", Optional},
                                      tolerance,
                                      out,
                                      languageParameter()}),
             runStudy, startOffscreen},
            {"gauge add",
             "Analyse and store readings from a file",
             {{"FILE", "A table with the columns defect, appraiser, size_mm, and perhaps reference_mm"},
              tolerance,
              out,
              languageParameter()},
             addStudy,
             startOffscreen},
            {"gauge list", "List the gauge studies", {}, listStudies},
            {"gauge report",
             "Write a stored study's report",
             {{"ID", "Its id"}, {"--out", "A .pdf file"}, languageParameter()},
             reportStudy,
             startOffscreen}};
}

} // namespace lotgate::cli
