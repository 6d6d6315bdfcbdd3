#pragma once

#include "app/cli/command.h"
#include "app/station/inspecting.h"

namespace lotgate::cli {

Command lotImportCommand();
Command lotScanCommand();
std::vector<Command> itemCodeCommands();

/// The parameters, with --encoding and --sheet after them.
std::vector<Parameter> withTableOptions(std::vector<Parameter> parameters);

/// Reads the argument FINDINGS by those options, and gives its warnings on standard error. Empty if there is none.
FindingsSource findingsSourceOf(const Call& call);

} // namespace lotgate::cli
