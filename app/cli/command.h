#pragma once

#include "app/station/station.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>

#include <filesystem>

namespace lotgate::cli {

/// A command's result in both of its forms.
struct Output {
    QJsonObject json;
    std::string text;
    /// For a check whose findings are its output: the cause to give on standard error, with exit status 2.
    std::string refusal;
    /// The same, with exit status 1.
    std::string fault;
};

/// One run of a command. Values arrive as text, so that the product's own parsers read and refuse them.
class Call {
public:
    explicit Call(std::map<std::string, std::vector<std::string>> values) : values_(std::move(values)) {}

    bool has(const std::string& name) const { return values_.contains(name); }
    std::string text(const std::string& name, const std::string& otherwise = {}) const;
    std::optional<std::string> given(const std::string& name) const;
    std::vector<std::string> texts(const std::string& name) const;
    std::optional<std::filesystem::path> path(const std::string& name) const;
    int count(const std::string& name, int least) const;

    /// The argument ID.
    LotId lotId() const;

    /// Opened on first use, so that a command without records starts quickly.
    Station& station(db::IfAbsent ifAbsent = db::IfAbsent::UseEmpty);

    /// For a command that needs to know who asks before its first change, which would sign in by itself.
    Station& signedInStation(db::IfAbsent ifAbsent = db::IfAbsent::UseEmpty);

    /// --db, or else the one that this computer has chosen.
    std::string database() const;
    /// With --user, and with a sign-in that takes its secret from --secret-file or the terminal.
    Surroundings surroundings() const;

private:
    std::map<std::string, std::vector<std::string>> values_;
    std::unique_ptr<Station> station_;
};

struct Parameter {
    enum class Kind { Required, Optional, Flag, OneOrMore, AnyNumber };

    /// "--name" for an option, and capitals for an argument.
    std::string name;
    std::string help;
    Kind kind = Kind::Required;
};

/// What Call::lotId() reads.
Parameter lotIdParameter();

/// On standard error.
void warn(const std::string& warning);

struct Command {
    /// "plan", or "lot add".
    std::string name;
    std::string help;
    std::vector<Parameter> parameters;
    std::function<Output(Call&)> run;
    /// If not set, the command gets a plain QCoreApplication.
    std::function<std::unique_ptr<QCoreApplication>(int&, char**)> startQt;
};

/// One file of commands/ each.
Command planCommand();
Command riskCommand();
Command judgeCommand();
std::vector<Command> partsCommands();
std::vector<Command> lotReceiptCommands();
std::vector<Command> lotInspectionCommands();
std::vector<Command> lotQueryCommands();
std::vector<Command> switchingCommands();
std::vector<Command> correctiveActionCommands();
std::vector<Command> databaseCommands();
std::vector<Command> userCommands();

} // namespace lotgate::cli
