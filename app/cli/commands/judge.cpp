#include "inspection/criteria/judge/judge.h"

#include "app/cli/commands/importing/commands.h"
#include "app/cli/output.h"
#include "app/station/specifications.h"

namespace lotgate::cli {
namespace {

Output judgeFile(Call& call) {
    const Specification specification = catalogueOf(call.station()).specification(call.text("--part"));
    QJsonArray units;
    std::string text = "Judged by " + specification.revisionText() + "\n";
    for (const UnitFindings& unit : findingsSourceOf(call)(specification)) {
        const UnitVerdict verdict = judge(specification, unit.findings);
        QJsonObject object = json(verdict);
        object["unit"] = json(unit.unit);
        units.append(object);
        text += "Unit " + unit.unit + " " + verdictText(verdict);
    }
    return {{{"specification", json(specification.revisionText())}, {"units", units}}, text};
}

} // namespace

Command judgeCommand() {
    return {"judge", "Judge the units of a findings file, recording nothing",
            withTableOptions({{"--part", "A part number or ordering code"},
                              {"FINDINGS", "A CSV, TSV or XLSX file with one row a finding"}}),
            judgeFile};
}

} // namespace lotgate::cli
