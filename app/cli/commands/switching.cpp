#include "app/station/switching.h"

#include "app/cli/output.h"

namespace lotgate::cli {
namespace {

db::Source sourceOf(const Call& call) {
    return {call.text("--supplier"), call.text("--part")};
}

Output statesOutput(const std::vector<ClassState>& states) {
    QJsonArray classes;
    std::string text;
    for (const ClassState& state : states) {
        const aql::Switching& switching = state.switching;
        QJsonArray causes;
        for (const std::int64_t lot :
             switching.switches().empty() ? std::vector<std::int64_t>{} : switching.switches().back().lots) {
            causes.append(static_cast<qint64>(lot));
        }
        classes.append(QJsonObject{{"class", json(state.defectClass.id)},
                                   {"severity", json(nameOf(switching.severity()))},
                                   {"discontinued", switching.discontinued()},
                                   {"severity_reason", json(state.explanation)},
                                   {"caused_by", causes},
                                   {"may_reduce", switching.allows(aql::Approval::Reduce)}});
        text += state.defectClass.id + ": " +
                (switching.discontinued() ? "discontinued" : std::string(nameOf(switching.severity()))) + "\n  " +
                state.explanation + "\n" + (state.outlook.empty() ? "" : "  " + state.outlook + "\n");
    }
    return {{{"classes", classes}}, text};
}

Output showSwitching(Call& call) {
    return statesOutput(switchingStates(call.station(), sourceOf(call)));
}

} // namespace

std::vector<Command> switchingCommands() {
    const Parameter supplier{"--supplier", "The supplier's name"};
    const Parameter part{"--part", "A part number or ordering code"};
    const auto approvalCommand = [&](aql::Approval approval, const char* help) {
        return Command{"switching " + std::string(lotgate::nameOf(approval)),
                       help,
                       {supplier,
                        part,
                        {"--reason", "The grounds for the decision"},
                        {"--class", "By default, every class that it applies to", Parameter::Kind::Optional}},
                       [approval](Call& call) {
                           return statesOutput(approveSwitch(call.station(), sourceOf(call), call.text("--class"),
                                                             approval, call.text("--reason")));
                       }};
    };
    return {
        {"switching show", "The severity of each class, and the lots that caused it", {supplier, part}, showSwitching},
        approvalCommand(aql::Approval::Reduce, "Confirm steady production, and go to reduced inspection"),
        approvalCommand(aql::Approval::RestoreNormal, "Leave reduced inspection"),
        approvalCommand(aql::Approval::CorrectiveAction, "Record corrective action, and resume on tightened")};
}

} // namespace lotgate::cli
