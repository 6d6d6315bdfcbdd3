#include "app/cli/output.h"
#include "app/station/receiving.h"
#include "app/station/specifications.h"
#include "app/station/switching.h"
#include "inspection/core/errors.h"
#include "inspection/lot/wording.h"

namespace lotgate::cli {
namespace {

std::vector<std::string> headings() {
    return {"AQL", "Severity", "Letter", "Sample", "Ac", "Re"};
}

std::vector<std::string> cellsOf(aql::Aql aql, aql::Severity severity, const aql::Plan& plan) {
    return {std::string(nameOf(aql)),
            std::string(nameOf(severity)),
            letterText(plan),
            std::to_string(plan.sampleSize) + (plan.fullInspection ? " (whole lot)" : ""),
            std::to_string(plan.accept),
            std::to_string(plan.reject)};
}

Output planForAql(const Call& call, std::int64_t lotSize, aql::Severity severity) {
    const aql::Aql aql = aql::parseAql(call.text("--aql"));
    const aql::Plan plan = aql::planFor(lotSize, aql::parseLevel(call.text("--level", "II")), aql, severity);
    return {json(plan), textTable({headings(), cellsOf(aql, severity, plan)})};
}

Output planForPart(Call& call, std::int64_t lotSize, aql::Severity severity) {
    const Specification specification = catalogueOf(call.station()).specification(call.text("--part"));
    const aql::Level level = call.has("--level") ? aql::parseLevel(call.text("--level")) : specification.standard.level;
    std::vector<ClassPlan> plans;
    if (call.has("--supplier")) {
        plans = plansFor({.receipt = {.quantity = lotSize}}, level,
                         switchingStates(call.station(), {call.text("--supplier"), specification.part.number}));
    } else {
        for (const DefectClass& each : specification.standard.classes) {
            plans.push_back({each, severity, aql::planFor(lotSize, level, each.aql, severity)});
        }
    }
    QJsonArray classes;
    std::vector<std::vector<std::string>> rows{headings()};
    rows.back().insert(rows.back().begin(), "Class");
    for (const ClassPlan& plan : plans) {
        classes.append(json(plan));
        rows.push_back(cellsOf(plan.defectClass.aql, plan.severity, plan.plan));
        rows.back().insert(rows.back().begin(), plan.defectClass.id);
    }
    return {{{"part", json(specification.part.number)}, {"classes", classes}}, textTable(rows)};
}

Output plan(Call& call) {
    if (call.has("--aql") == call.has("--part")) {
        throw Refusal("give either --aql or --part");
    }
    if (call.has("--supplier") && (call.has("--aql") || call.has("--severity"))) {
        throw Refusal("--supplier goes with --part, and takes the place of --severity");
    }
    const std::int64_t lotSize = parseQuantity(call.text("--lot-size"), "the lot size (--lot-size)");
    const aql::Severity severity = aql::parseSeverity(call.text("--severity", "normal"));
    return call.has("--aql") ? planForAql(call, lotSize, severity) : planForPart(call, lotSize, severity);
}

} // namespace

Command planCommand() {
    using enum Parameter::Kind;
    return {"plan",
            "The sampling plan for an AQL, or for each class of a part",
            {{"--lot-size", "Units in the lot"},
             {"--aql", "One of the standard's 26 values", Optional},
             {"--part", "A part number or ordering code", Optional},
             {"--level", "S-1 to S-4, I, II or III; by default II, or the part's", Optional},
             {"--severity", "normal (the default), tightened or reduced", Optional},
             {"--supplier", "Take each class's severity from this supplier's history", Optional}},
            plan};
}

} // namespace lotgate::cli
