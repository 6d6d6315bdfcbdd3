#include "commands.h"

#include <QApplication>
#include <QLoggingCategory>

namespace lotgate::cli {

std::unique_ptr<QCoreApplication> startOffscreen(int& argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Standard error is for the product's errors, not for Qt's remarks on what a screenless platform lacks.
    QLoggingCategory::setFilterRules("default.warning=false");
    return std::make_unique<QApplication>(argc, argv);
}

extern "C" void lotgateAddCommands(std::vector<Command>& commands) {
    commands.push_back(reportLotCommand());
}

} // namespace lotgate::cli
