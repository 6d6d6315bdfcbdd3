#pragma once

#include "app/cli/command.h"

/// The manual page and the shell's completion are made from the commands themselves, so they cannot fall behind.
namespace lotgate::cli {

/// Those that may follow any command.
std::vector<Parameter> commonParameters();

std::string manualPageOf(const std::vector<Command>& commands);
std::string bashCompletionOf(const std::vector<Command>& commands);

} // namespace lotgate::cli
