#include "app/gui/common/progress_dialog.h"

#include "app/gui/common/widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QProgressBar>

#include <thread>

namespace lotgate::gui {
namespace {

class ProgressDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ProgressDialog)

public:
    ProgressDialog(QWidget* parent, const QString& title, const QString& introduction)
        : QDialog(parent), doing_(paragraph(" ")), bar_(new QProgressBar) {
        setWindowTitle(title);
        bar_->setTextVisible(false);
        bar_->setValue(0);
        setLayout(stack({label(title, "heading"), paragraph(introduction, "muted"), bar_, doing_,
                         row({Stretch{}, button(tr("Cancel"), Qt::Key_Escape, this, [this] { reject(); })})},
                        12));
        layout()->setContentsMargins(22, 18, 22, 18);
        setFixedSize(640, layout()->totalHeightForWidth(640));
    }

    bool run(const std::function<void(const ReportProgress&, const std::stop_token&)>& work) {
        std::exception_ptr error;
        worker_ = std::jthread([&, this](const std::stop_token& stop) {
            try {
                work([&](int percent, const QString& doing) { report(stop, percent, doing); }, stop);
            } catch (const std::exception&) {
                error = std::current_exception();
            }
            QMetaObject::invokeMethod(
                this, [this] { accept(); }, Qt::QueuedConnection);
        });
        exec();
        const bool cancelled = worker_.get_stop_token().stop_requested();
        worker_.join();
        if (error && !cancelled) {
            std::rethrow_exception(error);
        }
        return !error;
    }

    /// The dialog stays until the work has stopped.
    void reject() override {
        doing_->setText(tr("Stopping"));
        worker_.request_stop();
    }

private:
    void report(const std::stop_token& stop, int percent, const QString& doing) {
        if (stop.stop_requested()) {
            throw std::runtime_error("cancelled");
        }
        QMetaObject::invokeMethod(this, [this, percent, doing] {
            bar_->setValue(percent);
            if (!doing.isEmpty()) {
                doing_->setText(doing);
            }
        });
    }

    QLabel* doing_;
    QProgressBar* bar_;
    std::jthread worker_;
};

} // namespace

bool runWithProgress(QWidget* parent, const QString& title, const QString& introduction,
                     const std::function<void(const ReportProgress&, const std::stop_token&)>& work) {
    return ProgressDialog(parent, title, introduction).run(work);
}

} // namespace lotgate::gui
