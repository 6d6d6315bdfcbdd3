#include "app/gui/common/theme.h"
#include "app/gui/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <iostream>

int main(int argc, char** argv) {
    using namespace lotgate;
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Lotgate");
    QApplication::setOrganizationName("Lotgate");
    QApplication::setApplicationVersion(LOTGATE_VERSION);
    gui::applyTheme();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"db", "The database file.", "FILE", qt(defaultDatabase())});
    parser.addOption({"user", "The name to record.", "NAME"});
    parser.process(application);

    try {
        Surroundings surroundings = Surroundings::ofThisComputer();
        if (parser.isSet("user")) {
            surroundings.user = parser.value("user").toStdString();
        }
        Station station(parser.value("db").toStdString(), db::IfAbsent::Create, std::move(surroundings));
        gui::MainWindow window(station);
        window.showMaximized();
        return QApplication::exec();
    } catch (const std::exception& error) {
        std::cerr << "lotgate: " << error.what() << '\n';
        QMessageBox box(QMessageBox::Critical, "Lotgate cannot start", error.what());
        box.setTextFormat(Qt::PlainText);
        box.exec();
        return 1;
    }
}
