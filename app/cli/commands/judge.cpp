#include "inspection/criteria/judge/judge.h"
#include "app/cli/output.h"
#include "app/station/specifications.h"
#include "inspection/criteria/findings_file.h"

namespace lotgate::cli {
namespace {

Output judgeFile(Call& call) {
    const Specification specification = catalogueOf(call.station()).specification(call.text("--part"));
    QJsonArray units;
    std::string text = "Judged by " + specification.revisionText() + "\n";
    for (const UnitFindings& unit : readFindingsFile(specification, call.text("FINDINGS"))) {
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
    return {"judge",
            "Judge the units of a findings file, recording nothing",
            {{"--part", "A part number or ordering code"}, {"FINDINGS", "A CSV file with one row a finding"}},
            judgeFile};
}

} // namespace lotgate::cli
