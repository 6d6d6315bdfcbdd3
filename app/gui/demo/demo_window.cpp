#include "app/gui/demo/demo_window.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/progress_dialog.h"
#include "app/gui/main_window.h"
#include "app/station/bench/demo.h"

namespace lotgate::gui {
namespace {

/// A base, so that the station is made before the window and outlives its screens.
struct OwnStation {
    Station own{defaultDemoDatabase(), db::IfAbsent::UseEmpty, Surroundings::ofThisComputer()};
};

class DemoWindow : private OwnStation, public MainWindow {
public:
    DemoWindow() : MainWindow(own) { setAttribute(Qt::WA_DeleteOnClose); }
};

bool fillDemo(QWidget* parent) {
    return runWithProgress(
        parent, QObject::tr("The simulated bench"),
        QObject::tr("Small lots of five parts are going through a simulated fixture and camera, "
                    "after a year of example history. All of it goes into a database of its own."),
        [](const ReportProgress& report, const std::stop_token& stop) {
            runDemo(
                defaultDemoDatabase(), Surroundings::ofThisComputer(),
                [&](const DemoStep& step) { report(100 * step.done / step.steps, shown(step.text)); }, stop);
        });
}

} // namespace

void openDemo(QWidget* parent) {
    try {
        if (hasRunDemo(defaultDemoDatabase()) || fillDemo(parent)) {
            (new DemoWindow)->showMaximized();
        }
    } catch (const std::exception& error) {
        ask(parent, QObject::tr("The demo did not run"), sentence(error.what()), {QObject::tr("Close")});
    }
}

} // namespace lotgate::gui
