#include "app/cli/reference.h"

#include "inspection/core/text.h"

namespace lotgate::cli {
namespace {

std::string inRoff(const std::string& text) {
    return R"(\&)" +
           QString::fromStdString(text).replace('\\', R"(\e)").replace('-', R"(\-)").replace('`', "").toStdString();
}

std::string parametersInRoff(const std::vector<Parameter>& parameters) {
    std::string text;
    for (const Parameter& each : parameters) {
        using enum Parameter::Kind;
        const bool takesValue = each.name.starts_with('-') && each.kind != Flag;
        text += ".TP\n\\fB" + inRoff(each.name) + "\\fR" + (takesValue ? " \\fIVALUE\\fR" : "") +
                (each.kind == OneOrMore || each.kind == AnyNumber ? "..." : "") +
                (each.kind == Required || each.kind == OneOrMore ? " (required)" : "") + "\n" + inRoff(each.help) +
                "\n";
    }
    return text;
}

std::string optionsOf(const std::vector<Parameter>& parameters) {
    std::string words;
    for (const Parameter& each : parameters) {
        words += each.name.starts_with('-') ? each.name + " " : "";
    }
    return words;
}

} // namespace

std::vector<Parameter> commonParameters() {
    using enum Parameter::Kind;
    return {{"--json", "Print one JSON document", Flag},
            {"--db",
             "A file or postgresql://USER@HOST/DATABASE; by default, the one that `db use` chose, or a file in your "
             "data folder",
             Optional},
            {"--user", "Your name or, with accounts, your badge; by default, your login name", Optional},
            {"--secret-file", "A file whose first line is your secret, or - for standard input", Optional}};
}

std::string manualPageOf(const std::vector<Command>& commands) {
    std::string page = R"(.TH LOTGATE\-CLI 1 "" "Lotgate )" LOTGATE_VERSION R"(" "User Commands"
.SH NAME
lotgate\-cli \- incoming inspection of LCD modules by MIL\-STD\-105E
.SH SYNOPSIS
.B lotgate\-cli
.I COMMAND
.RI [ OPTIONS ]
.SH DESCRIPTION
It does from a shell or a script what
.BR lotgate (1)
does in its window, on the same records, and needs no display. These may follow any command:
)" + parametersInRoff(commonParameters()) +
                       ".SH COMMANDS\n";
    for (const Command& command : commands) {
        page += ".SS \"" + inRoff(command.name) + "\"\n" + inRoff(command.help) + ".\n" +
                parametersInRoff(command.parameters);
    }
    return page + R"(.SH EXIT STATUS
0 when the job was done, a rejected lot included; 2 when the input or request is refused; 1 for a fault of disk,
database or bench.
.SH SEE ALSO
.BR lotgate (1),
and the manual in share/doc/lotgate under the prefix of the installation.
)";
}

std::string bashCompletionOf(const std::vector<Command>& commands) {
    std::map<std::string, std::string> wordsAfter;
    for (const Command& command : commands) {
        const std::size_t space = command.name.find(' ');
        const std::string first = command.name.substr(0, space);
        if (!wordsAfter.contains(first)) {
            wordsAfter[""] += first + " ";
        }
        if (space != std::string::npos) {
            wordsAfter[first] += command.name.substr(space + 1) + " ";
        }
        wordsAfter[command.name] = optionsOf(command.parameters) + optionsOf(commonParameters()) + "--help";
    }
    std::string table;
    for (const auto& [before, words] : wordsAfter) {
        table += "        [':" + before + "']='" + std::string(trimmed(words)) + "'\n";
    }
    return "_lotgate_cli() {\n    local -A after=(\n" + table + R"sh(    )
    local typed=${COMP_WORDS[COMP_CWORD]} command=: word
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $command == : ]] || word=" $word"
        [[ -z ${after[$command$word]:-} ]] || command+=$word
    done
    # After a whole command, anything but an option is taken for a file's name.
    COMPREPLY=()
    if [[ ${after[$command]} != -* || $typed == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "${after[$command]}" -- "$typed")
    fi
}
complete -o default -F _lotgate_cli lotgate-cli
)sh";
}

} // namespace lotgate::cli
