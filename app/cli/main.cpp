#include "app/cli/command.h"
#include "app/cli/reference.h"
#include "app/station/process.h"
#include "inspection/core/errors.h"
#include "inspection/core/modules.h"

#include <CLI/CLI.hpp>
#include <QJsonDocument>
#include <QLibrary>

#include <algorithm>
#include <iostream>

namespace lotgate::cli {
namespace {

enum ExitStatus { Done = 0, Faulted = 1, Refused = 2 };

void addImagingCommands(std::vector<Command>& commands) {
    QLibrary module(QString::fromStdString(moduleFile("lotgate-cli-imaging")));
    const auto add = reinterpret_cast<void (*)(std::vector<Command>&)>(module.resolve("lotgateAddCommands"));
    if (add == nullptr) {
        throw Fault("part of the program is missing: " + module.errorString().toStdString());
    }
    add(commands);
}

/// The imaging commands are left out if the first argument already names one of the others.
std::vector<Command> commandsFor(std::string_view firstArgument) {
    std::vector<Command> commands{planCommand(), riskCommand(), judgeCommand()};
    for (const auto& group : {partsCommands(), lotReceiptCommands(), lotInspectionCommands(), lotQueryCommands(),
                              switchingCommands(), correctiveActionCommands(), databaseCommands(), userCommands()}) {
        commands.insert(commands.end(), group.begin(), group.end());
    }
    if (std::ranges::none_of(
            commands, [&](const Command& each) { return each.name.substr(0, each.name.find(' ')) == firstArgument; })) {
        addImagingCommands(commands);
    }
    return commands;
}

CLI::App* declare(CLI::App& program, const Command& command) {
    static const std::map<std::string, std::string> groupHelp{
        {"parts", "Part and standard specifications"},
        {"lot", "A lot, from receipt to disposition"},
        {"switching", "Normal, tightened and reduced inspection"},
        {"car", "Corrective action requests"},
        {"db", "Verify, back up, restore and move the records"},
        {"user", "Accounts"},
        {"fixture", "Drive and check a module on the test fixture"},
        {"bench", "Fixture, camera and judge as one"},
        {"camera", "Live cameras"},
        {"calibration", "A camera's scale, lens and sensor"},
        {"reference", "What this station has been taught of a part's good units"},
        {"gauge", "Bias, repeatability and reproducibility of measuring"},
        {"report", "Reports"}};
    CLI::App* parent = &program;
    std::string name = command.name;
    if (const auto space = name.find(' '); space != std::string::npos) {
        const std::string group = name.substr(0, space);
        const auto known = program.get_subcommands([&](const CLI::App* each) { return each->get_name() == group; });
        parent =
            known.empty() ? program.add_subcommand(group, groupHelp.at(group))->require_subcommand(1) : known.front();
        name = name.substr(space + 1);
    }
    CLI::App* const parser = parent->add_subcommand(name, command.help);
    for (const Parameter& parameter : command.parameters) {
        using enum Parameter::Kind;
        if (parameter.kind == Flag) {
            parser->add_flag(parameter.name, parameter.help);
            continue;
        }
        CLI::Option* const option = parser->add_option(parameter.name, parameter.help);
        option->required(parameter.kind == Required || parameter.kind == OneOrMore);
        if (parameter.kind == OneOrMore || parameter.kind == AnyNumber) {
            option->expected(1, -1)->allow_extra_args()->take_all();
        }
    }
    return parser;
}

Call callOf(const CLI::App& program, const CLI::App& parser) {
    std::map<std::string, std::vector<std::string>> values;
    for (const CLI::App* const level : {&program, &parser}) {
        for (const CLI::Option* const option : level->get_options()) {
            if (option->count() > 0) {
                values[option->get_name()] = option->results();
            }
        }
    }
    return Call(std::move(values));
}

int execute(const Command& command, const CLI::App& program, const CLI::App& parser, char** argv) {
    // Qt is given none of the arguments, or it would take a supplier named "-style" for its own.
    int argumentsForQt = 1;
    const auto application = command.startQt ? command.startQt(argumentsForQt, argv)
                                             : std::make_unique<QCoreApplication>(argumentsForQt, argv);
    Call call = callOf(program, parser);
    const Output output = command.run(call);
    std::cout << (call.has("--json") ? QJsonDocument(output.json).toJson().toStdString() : output.text) << std::flush;
    if (!std::cout) {
        throw Fault("the command was carried out, but its output could not be written");
    }
    if (!output.refusal.empty()) {
        throw Refusal(output.refusal);
    }
    if (!output.fault.empty()) {
        throw Fault(output.fault);
    }
    return Done;
}

int parseAndExecute(int argc, char** argv) {
    // Qt 6 reads file names as UTF-8, and complains on standard error under any other locale.
    qputenv("LC_ALL", "C.UTF-8");
    surviveFileSizeLimit();
    shareOneHeap();
    CLI::App program("Incoming inspection of LCD modules by MIL-STD-105E", "lotgate-cli");
    program.set_version_flag("--version", "Lotgate " LOTGATE_VERSION);
    program.fallthrough();
    program.footer("After any command: --json, --db FILE|URL, --user NAME, --secret-file FILE.\nExit status: 0 done, 2 "
                   "refused, 1 fault.");
    for (const Parameter& each : commonParameters()) {
        each.kind == Parameter::Kind::Flag ? program.add_flag(each.name, each.help)
                                           : program.add_option(each.name, each.help);
    }
    const CLI::Option* const manual =
        program.add_flag("--manual-page")->description("Print the manual page, for man -l -");
    const CLI::Option* const completion =
        program.add_flag("--bash-completion")->description("Print the script that completes these commands");

    const auto commands = commandsFor(argc > 1 ? argv[1] : "");
    std::vector<const CLI::App*> parsers;
    parsers.reserve(commands.size());
    for (const Command& command : commands) {
        parsers.push_back(declare(program, command));
    }
    program.require_subcommand(0, 1);
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        if (hidePasswordsIn({argv, argv + argc}) && error.get_exit_code() != 0) {
            // The parser's message may quote it.
            throw Refusal("the arguments are wrong: --help lists them");
        }
        return program.exit(error) == 0 ? Done : Refused;
    }
    if (hidePasswordsIn({argv + 1, argv + argc})) {
        warn("others on this computer can see a password in an argument. Put it in ~/.pgpass");
    }
    for (std::size_t index = 0; index < commands.size(); ++index) {
        if (parsers[index]->parsed()) {
            return execute(commands[index], program, *parsers[index], argv);
        }
    }
    if (manual->count() + completion->count() > 0) {
        std::cout << (manual->count() > 0 ? manualPageOf(commands) : bashCompletionOf(commands));
        return Done;
    }
    std::cerr << program.help();
    return Refused;
}

} // namespace
} // namespace lotgate::cli

int main(int argc, char** argv) {
    using namespace lotgate::cli;
    try {
        return parseAndExecute(argc, argv);
    } catch (const std::invalid_argument& refusal) {
        std::cerr << "lotgate-cli: " << refusal.what() << '\n';
        return Refused;
    } catch (const std::exception& fault) {
        std::cerr << "lotgate-cli: " << fault.what() << '\n';
        return Faulted;
    }
}
