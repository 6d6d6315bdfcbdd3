#include "app/gui/common/theme.h"
#include "app/gui/main_window.h"
#include "app/gui/start/application.h"
#include "app/gui/start/opening.h"
#include "app/station/process.h"
#include "app/station/upkeep/choices.h"

#include <QCommandLineParser>

#include "app/gui/start/translator.h"
#include <iostream>

namespace {

using namespace lotgate;

constexpr int restart = -1;

/// A window is made for one database, so restoring it or choosing another makes a new one.
int runWindows(std::string location, const Surroundings& surroundings) {
    int status = restart;
    while (status == restart) {
        const auto station = gui::openStation(location, surroundings);
        if (!station) {
            return 1;
        }
        location = station->connection().address();
        gui::MainWindow window(*station);
        QObject::connect(&window, &gui::MainWindow::restartRequested, [&](bool withChosenDatabase) {
            location = withChosenDatabase ? chosenDatabase() : location;
            QApplication::exit(restart);
        });
        window.showMaximized();
        status = QApplication::exec();
    }
    return status;
}

} // namespace

int main(int argc, char** argv) {
    surviveFileSizeLimit();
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
        return runWindows(parser.isSet("db") ? parser.value("db").toStdString() : chosenDatabase(), surroundings);
    } catch (const std::exception& error) {
        std::cerr << "lotgate: " << error.what() << '\n';
        return 1;
    }
}
