#include "app/cli/commands/importing/commands.h"

namespace lotgate::cli {

std::vector<Parameter> withTableOptions(std::vector<Parameter> parameters) {
    using enum Parameter::Kind;
    parameters.push_back(
        {"--encoding", "Such as windows-1252, gbk or big5, where the file does not show it", Optional});
    parameters.push_back({"--sheet", "The sheet, where a workbook has a table on several", Optional});
    return parameters;
}

FindingsSource findingsSourceOf(const Call& call) {
    if (!call.has("FINDINGS")) {
        return {};
    }
    return [&call](const Specification& specification) {
        FindingsFile file =
            readFindings(specification, call.text("FINDINGS"), {call.text("--encoding"), call.text("--sheet")});
        for (const std::string& warning : file.warnings) {
            warn(warning);
        }
        return std::move(file.units);
    };
}

} // namespace lotgate::cli
