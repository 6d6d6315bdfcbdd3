#include "app/cli/commands/importing/commands.h"
#include "app/cli/output.h"
#include "app/station/specifications.h"
#include "inspection/core/text.h"
#include "inspection/criteria/description.h"

#include <algorithm>

namespace lotgate::cli {
namespace {

QJsonObject partJson(const Part& part) {
    return {{"part", json(part.number)},
            {"title", json(part.title)},
            {"revision", json(part.revision)},
            {"standard", json(part.standardId)},
            {"standard_assumed", part.standardAssumed},
            {"controller", json(part.controller)},
            {"ordering_codes", json(part.orderingCodes)}};
}

Output listParts(Call& call) {
    QJsonArray parts;
    std::vector<std::vector<std::string>> rows{{"Part", "Revision", "Standard", "Title"}};
    for (const Part& part : catalogueOf(call.station()).parts()) {
        parts.append(partJson(part));
        rows.push_back({part.number, part.revision, part.standardId, part.title});
    }
    return {{{"parts", parts}}, textTable(rows)};
}

Output showPart(Call& call) {
    const Specification specification = catalogueOf(call.station()).specification(call.text("PART"));
    Output output{partJson(specification.part)};
    std::vector<std::vector<std::string>> rows;
    for (const auto& [name, value] : factsOf(specification)) {
        rows.push_back({name, value});
    }
    output.text = textTable(rows);

    QJsonArray classes;
    for (const DefectClass& each : specification.standard.classes) {
        classes.append(QJsonObject{{"class", json(each.id)}, {"aql", aql::percentOf(each.aql)}});
    }
    QJsonArray criteria;
    for (const Criterion& criterion : specification.standard.criteria) {
        const auto limits = limitsOf(specification, criterion);
        std::vector<std::string> columns(criterion.inputs.size());
        std::ranges::transform(criterion.inputs, columns.begin(), &Input::column);
        criteria.append(QJsonObject{{"id", json(criterion.id)},
                                    {"title", json(criterion.title)},
                                    {"clause", json(criterion.clause)},
                                    {"class", json(criterion.defectClass)},
                                    {"columns", json(columns)},
                                    {"limits", json(limits)}});
        output.text += "\n" + criterion.id + ": " + criterion.title + " (clause " + criterion.clause +
                       (criterion.defectClass.empty() ? "" : ", " + criterion.defectClass) + ")\n" +
                       (columns.empty() ? "" : "  Columns: " + joined(columns, ", ") + "\n") + "  " +
                       joined(limits, "\n  ") + "\n";
    }
    const auto interpretations = interpretationsOf(specification);
    output.text += "\nTo confirm with the supplier:\n  " + joined(interpretations, "\n  ") + "\n";
    output.json["classes"] = classes;
    output.json["criteria"] = criteria;
    output.json["viewing"] = json(specification.standard.viewing);
    output.json["interpretations"] = json(interpretations);
    return output;
}

Output exportFile(Call& call) {
    const SpecificationText text = catalogueOf(call.station()).specification(call.text("PART")).text;
    const std::string& chosen = call.has("--standard") ? text.standard : text.part;
    return {{{"text", json(chosen)}}, chosen};
}

std::vector<SpecificationFile> filesOf(const Call& call) {
    const auto names = call.texts("FILES");
    return readSpecificationFiles({names.begin(), names.end()});
}

Output reportsOutput(const std::vector<FileReport>& reports, const std::string& done) {
    QJsonArray problems;
    Output output;
    for (const FileReport& report : reports) {
        for (const Problem& problem : report.problems) {
            problems.append(QJsonObject{{"file", json(report.file.name)},
                                        {"line", problem.line},
                                        {"severity", problem.isError() ? "error" : "warning"},
                                        {"message", json(problem.message)}});
        }
        output.text += report.file.name + ": " + report.id + " revision " + report.revision + " " + done + "\n";
    }
    output.json = {{"ok", !hasErrors(reports)}, {"problems", problems}};
    if (hasErrors(reports)) {
        output.text.clear();
        output.refusal = "the files cannot be used:\n" + problemsText(reports);
    } else if (!problems.isEmpty()) {
        output.text = problemsText(reports) + "\n" + output.text;
    }
    return output;
}

Output checkParts(Call& call) {
    return reportsOutput(checkSpecifications(call.station(), filesOf(call)), "can be added");
}

Output addParts(Call& call) {
    const auto files = filesOf(call);
    return reportsOutput(addSpecifications(call.station(db::IfAbsent::Create), files), "was added");
}

} // namespace

std::vector<Command> partsCommands() {
    using enum Parameter::Kind;
    const Parameter part{"PART", "A part number or ordering code"};
    const Parameter files{"FILES", "TOML files of parts and standards", OneOrMore};
    std::vector<Command> commands{
        {"parts list", "List the parts", {}, listParts},
        {"parts show", "Show a part's criteria and limits", {part}, showPart},
        {"parts export",
         "Print a part's file, to copy and edit",
         {part, {"--standard", "Print its standard's file instead", Flag}},
         exportFile},
        {"parts check", "Name the errors, gaps and overlaps in specification files", {files}, checkParts},
        {"parts add", "Add parts and standards, or new revisions of them", {files}, addParts}};
    std::ranges::copy(itemCodeCommands(), std::back_inserter(commands));
    return commands;
}

} // namespace lotgate::cli
