#include "app/cli/lot_output.h"
#include "app/reporting/reporting.h"
#include "app/station/corrective_actions.h"
#include "app/station/settings.h"
#include "commands.h"
#include "inspection/lot/status_label.h"
#include "reports/lot/lot_sheets.h"

namespace lotgate::cli {
namespace {

using SaveForLot = void (*)(Station&, const Lot&, const std::filesystem::path&, std::optional<Language>);

Output writeForLot(Call& call, const Lot& lot, SaveForLot save) {
    const std::string file = call.text("--out");
    save(call.station(), lot, file, chosenLanguage(call));
    Output output{lotOutput(call.station(), lot).json, "Wrote " + file + "\n"};
    output.json["file"] = json(file);
    output.json["simulated"] = isDemo(call.station()) || restsOnSimulation(lot);
    return output;
}

Output reportLot(Call& call) {
    return writeForLot(call, call.station().lot(call.lotId()), saveLotReport);
}

Output reportNonconformance(Call& call) {
    return writeForLot(call, call.station().lot(call.lotId()), saveNonconformanceReport);
}

Output reportLabel(Call& call) {
    const Lot lot = call.station().lot(call.lotId());
    Output output = writeForLot(call, lot, saveLabel);
    output.json["status"] = json(nameOf(labelStatusOf(lot)));
    output.json["barcode"] = json(labelCodeOf(lot).text());
    return output;
}

Output reportRequest(Call& call) {
    const ActionRequest request = requestOf(call.station(), parseRequestId(call.text("NUMBER")));
    const std::string file = call.text("--out");
    saveActionRequest(call.station(), request, file, chosenLanguage(call));
    return {{{"id", static_cast<qint64>(request.id)},
             {"file", json(file)},
             {"simulated", isDemo(call.station()) || request.simulated}},
            "Wrote " + file + "\n"};
}

} // namespace

Parameter languageParameter() {
    return {"--language", "Of the file: en or zh_CN; by default that of the report settings",
            Parameter::Kind::Optional};
}

std::optional<Language> chosenLanguage(const Call& call) {
    return call.has("--language") ? std::optional(parseLanguage(call.text("--language"))) : std::nullopt;
}

Command reportLotCommand() {
    return {"report lot",
            "Write a lot's report",
            {lotIdParameter(), {"--out", "A .pdf, .xlsx, .csv or .json file"}, languageParameter()},
            reportLot,
            startOffscreen};
}

std::vector<Command> lotPaperCommands() {
    const Parameter id = lotIdParameter();
    const Parameter out{"--out", "A .pdf, .xlsx, .csv or .json file"};
    return {{"report ncr",
             "Write a rejected lot's nonconformance report",
             {id, out, languageParameter()},
             reportNonconformance,
             startOffscreen},
            {"report car",
             "Write a corrective action request",
             {{"NUMBER", "The request's number"}, out, languageParameter()},
             reportRequest,
             startOffscreen},
            {"report label",
             "Write a lot's status label",
             {id, {"--out", "A .pdf or .png file"}, languageParameter()},
             reportLabel,
             startOffscreen}};
}

} // namespace lotgate::cli
