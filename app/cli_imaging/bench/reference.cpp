#include "../commands.h"
#include "app/cli/output.h"
#include "app/station/bench/running.h"
#include "app/station/bench/teaching.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"
#include "options.h"

namespace lotgate::cli {
namespace {

std::vector<std::string> referenceWarnings(Station& station, const std::string& part, bool simulated) {
    try {
        const auto reference = referenceFor(station, part, simulated);
        const std::string dust = reference ? bench::lensDustWarning(*reference) : "";
        return dust.empty() ? std::vector<std::string>{} : std::vector{dust};
    } catch (const Fault& fault) {
        return {fault.what()};
    }
}

Output referenceOutput(Station& station, const std::string& part, bool simulated) {
    const Teaching teaching = teachingOf(station, part, simulated);
    QJsonArray taught;
    std::vector<std::vector<std::string>> rows{{"Unit", "Version", "Taught", "By", "With"}};
    for (const TaughtUnit& unit : teaching.units) {
        taught.append(QJsonObject{{"version", static_cast<qint64>(unit.version)},
                                  {"made", json(isoText(unit.made.at))},
                                  {"user", json(unit.made.user)},
                                  {"camera", unit.setting.camera.empty() ? QJsonValue() : json(unit.setting.camera)}});
        rows.push_back({std::to_string(taught.size()), std::to_string(static_cast<long long>(unit.version)),
                        readableText(unit.made.at), unit.made.user, unit.setting.text()});
    }
    const auto warnings = referenceWarnings(station, part, simulated);
    Output output{{{"part", json(part)},
                   {"station", json(station.name())},
                   {"simulated", simulated},
                   {"units", taught.size()},
                   {"version", jsonOrNull(teaching.version)},
                   {"taught", taught},
                   {"warnings", json(warnings)}},
                  part + (simulated ? ", simulated" : "") + ": " + counted(taught.size(), "good unit") + " taught" +
                      (teaching.version ? ", " + referenceName(*teaching.version) : "") + ".\n"};
    if (taught.size() < bench::advisedTaughtUnits) {
        output.text += std::to_string(bench::advisedTaughtUnits) + " are advised.\n";
    }
    if (!simulated && !teachingOf(station, part, true).units.empty()) {
        output.text += "The simulated camera has a reference of its own: see --simulated.\n";
    }
    output.text += warningsText(warnings) + (taught.isEmpty() ? "" : "\n" + textTable(rows));
    return output;
}

Output addToReference(Call& call) {
    Station& station = call.station(db::IfAbsent::Create);
    const auto specification = specificationOf(call);
    const std::string& part = specification->part.number;
    const auto files = frameFilesOf(call, specification->part.geometry.kind);
    if (std::ranges::any_of(files, [](const bench::FrameFile& file) { return !file.pattern; })) {
        throw Refusal("a unit is taught from its test patterns, and not from any content");
    }
    const bench::MeasuredUnit unit = bench::measureUnit(
        *specification, files, bench::cameraOptions(*specification, call.text("--mm-per-px"), call.text("--gamma")),
        fileConditionsFor(station, part));
    teachUnit(station, part, bench::goodUnitOf(*specification, unit));

    Output output = referenceOutput(station, part, false);
    const auto reasons = bench::reasonsOf(assess(*specification, unit.entry), unit.entry);
    output.json["reasons"] = json(reasons);
    if (!reasons.empty()) {
        output.text +=
            "\nTaught on your word that it is good. The camera would have asked:\n  " + joined(reasons, "\n  ") + "\n";
    }
    return output;
}

Output showReference(Call& call) {
    return referenceOutput(call.station(), specificationOf(call)->part.number, call.has("--simulated"));
}

Output clearPartsReference(Call& call) {
    Station& station = call.station(db::IfAbsent::Create);
    const std::string part = specificationOf(call)->part.number;
    clearReference(station, part, call.has("--simulated"), call.text("--reason"));
    return referenceOutput(station, part, call.has("--simulated"));
}

} // namespace

std::vector<Command> referenceCommands() {
    using enum Parameter::Kind;
    const Parameter part{"--part", "A part number or ordering code"};
    const Parameter simulated{"--simulated", "The reference of simulated cameras, which bench approve teaches", Flag};
    return {{"reference add",
             "Teach this station one good unit, from its pictures",
             {part,
              {"--frame", "PATTERN=IMAGE, for each picture of the module", OneOrMore},
              {"--mm-per-px", "As for measure", Optional},
              {"--gamma", "As for measure", Optional}},
             addToReference},
            {"reference show", "List the good units that this station was taught", {part, simulated}, showReference},
            {"reference clear",
             "Start the teaching again. The units stay on record.",
             {part, {"--reason", "Why"}, simulated},
             clearPartsReference}};
}

} // namespace lotgate::cli
