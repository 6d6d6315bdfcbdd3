#include "app/gui/demo/demo_window.h"

#include "app/bench/cycle/watch.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/main_window.h"
#include "app/station/bench/demo.h"

#include <QProgressBar>

#include <thread>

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

class DemoProgress : public QDialog {
public:
    explicit DemoProgress(QWidget* parent)
        : QDialog(parent), doing_(paragraph(tr("Starting"))), bar_(new QProgressBar) {
        setWindowTitle(tr("The simulated bench"));
        bar_->setTextVisible(false);
        setLayout(stack(
            {label(windowTitle(), "heading"),
             paragraph(tr("Small lots of five parts are going through a simulated fixture and camera, after a year "
                          "of example history. All of it goes into a database of its own."),
                       "muted"),
             bar_, doing_, row({Stretch{}, button(tr("Cancel"), Qt::Key_Escape, this, [this] { reject(); })})},
            12));
        layout()->setContentsMargins(22, 18, 22, 18);
        setFixedWidth(640);
    }

    /// Gives whether it ran to its end. Throws what the demo threw.
    bool run() {
        std::exception_ptr error;
        worker_ = std::jthread([this, &error](const std::stop_token& stop) {
            try {
                runDemo(
                    defaultDemoDatabase(), Surroundings::ofThisComputer(),
                    [this](const DemoStep& step) {
                        QMetaObject::invokeMethod(this, [this, step] {
                            doing_->setText(qt(step.text));
                            bar_->setRange(0, step.steps);
                            bar_->setValue(step.done);
                        });
                    },
                    stop);
            } catch (const std::exception&) {
                error = std::current_exception();
            }
            QMetaObject::invokeMethod(
                this, [this] { accept(); }, Qt::QueuedConnection);
        });
        exec();
        worker_.join();
        try {
            if (error) {
                std::rethrow_exception(error);
            }
        } catch (const bench::Cancelled&) {
            return false;
        }
        return true;
    }

    /// The dialog stays until the demo has stopped.
    void reject() override {
        doing_->setText(tr("Stopping"));
        worker_.request_stop();
    }

private:
    QLabel* doing_;
    QProgressBar* bar_;
    std::jthread worker_;
};

} // namespace

void openDemo(QWidget* parent) {
    try {
        if (hasRunDemo(defaultDemoDatabase()) || DemoProgress(parent).run()) {
            (new DemoWindow)->showMaximized();
        }
    } catch (const std::exception& error) {
        ask(parent, QObject::tr("The demo did not run"), sentence(error.what()), {QObject::tr("Close")});
    }
}

} // namespace lotgate::gui
