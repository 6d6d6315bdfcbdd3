#include "commands.h"

#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <QApplication>
#include <QLoggingCategory>

#include <algorithm>

namespace lotgate::cli {

std::unique_ptr<QCoreApplication> startOffscreen(int& argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Standard error is for the product's errors, not for Qt's remarks on what a screenless platform lacks.
    QLoggingCategory::setFilterRules("default.warning=false");
    return std::make_unique<QApplication>(argc, argv);
}

std::optional<std::filesystem::path> pngPath(const Call& call, const std::string& option) {
    auto file = call.path(option);
    if (file && asciiLower(file->extension().string()) != ".png") {
        throw Refusal(option + " writes a PNG, so its name must end in .png");
    }
    return file;
}

extern "C" void lotgateAddCommands(std::vector<Command>& commands) {
    std::ranges::move(supplierReportCommands(), std::back_inserter(commands));
    std::ranges::move(lotPaperCommands(), std::back_inserter(commands));
    commands.insert(commands.end(), {reportLotCommand(), measureCommand()});
    for (const auto group :
         {fixtureCommands, benchCommands, cameraCommands, calibrationCommands, referenceCommands, gaugeCommands}) {
        std::ranges::move(group(), std::back_inserter(commands));
    }
    commands.push_back(demoCommand());
}

} // namespace lotgate::cli
