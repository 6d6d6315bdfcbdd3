#include "app/gui/start/windows.h"

#include "app/gui/main_window.h"
#include "app/gui/start/opening.h"
#include "app/station/upkeep/choices.h"

#include <QApplication>

namespace lotgate::gui {

int runWindows(std::string location, const Surroundings& surroundings) {
    constexpr int restart = -1;
    int status = restart;
    std::optional<BenchConnection> bench;
    while (status == restart) {
        const auto station = openStation(location, surroundings);
        if (!station) {
            return 1;
        }
        location = station->connection().address();
        MainWindow window(*station);
        if (bench) {
            window.connectBench(*bench);
        }
        QObject::connect(&window, &MainWindow::restartRequested, [&](Restart cause) {
            location = cause == Restart::Restored ? location : chosenDatabase();
            bench = window.benchToHandOver(cause);
            QApplication::exit(restart);
        });
        window.showMaximized();
        status = QApplication::exec();
    }
    return status;
}

} // namespace lotgate::gui
