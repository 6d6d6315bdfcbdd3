#include "app/gui/common/theme.h"
#include "app/gui/start/application.h"
#include "app/gui/start/translator.h"
#include "app/gui/start/windows.h"
#include "app/station/process.h"
#include "app/station/upkeep/choices.h"

#include <QCommandLineParser>

#include <iostream>

using namespace lotgate;

int main(int argc, char** argv) {
    surviveFileSizeLimit();
    shareOneHeap();
    const gui::Application application(argc, argv);
    QApplication::setApplicationName("Lotgate");
    QApplication::setOrganizationName("Lotgate");
    QApplication::setApplicationVersion(LOTGATE_VERSION);
    QApplication::setDesktopFileName("lotgate");
    gui::applyTheme();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"db", "A database file, or postgresql://USER@HOST/DATABASE.", "FILE|URL"});
    parser.addOption({"user", "The name to record, where there are no accounts.", "NAME"});
    parser.addOption({"language", "The language of the window, this time only.", "en|zh_CN"});
    parser.process(application);
    hidePasswordsIn({argv + 1, argv + argc});

    try {
        gui::useLanguage(parser.isSet("language") ? parseLanguage(parser.value("language").toStdString())
                                                  : gui::chosenLanguage());
        Surroundings surroundings = Surroundings::ofThisComputer();
        if (parser.isSet("user")) {
            surroundings.user = parser.value("user").toStdString();
        }
        return gui::runWindows(parser.isSet("db") ? parser.value("db").toStdString() : chosenDatabase(), surroundings);
    } catch (const std::exception& error) {
        std::cerr << "lotgate: " << error.what() << '\n';
        return 1;
    }
}
