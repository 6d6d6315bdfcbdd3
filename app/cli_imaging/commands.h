#pragma once

#include "app/cli/command.h"

namespace lotgate::cli {

Command reportLotCommand();

/// For a command that needs Qt's fonts and widgets, though no display.
std::unique_ptr<QCoreApplication> startOffscreen(int& argc, char** argv);

} // namespace lotgate::cli
