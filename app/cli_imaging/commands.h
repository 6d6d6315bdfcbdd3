#pragma once

#include "app/cli/command.h"
#include "inspection/language/language.h"

namespace lotgate::cli {

Command reportLotCommand();
std::vector<Command> lotPaperCommands();
std::vector<Command> supplierReportCommands();
Command measureCommand();
std::vector<Command> fixtureCommands();
std::vector<Command> benchCommands();
std::vector<Command> cameraCommands();
std::vector<Command> calibrationCommands();
std::vector<Command> referenceCommands();
std::vector<Command> gaugeCommands();
Command demoCommand();

/// The option that chooses a report's language, and its value if it is given. Throws Refusal for an unknown one.
Parameter languageParameter();
std::optional<Language> chosenLanguage(const Call& call);

/// The option's file, if it is given. Throws Refusal unless its name ends in .png.
std::optional<std::filesystem::path> pngPath(const Call& call, const std::string& option);

/// For a command that needs Qt's fonts and widgets, though no display.
std::unique_ptr<QCoreApplication> startOffscreen(int& argc, char** argv);

} // namespace lotgate::cli
