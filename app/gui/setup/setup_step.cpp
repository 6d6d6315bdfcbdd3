#include "app/gui/setup/setup_step.h"

#include <QDir>
#include <QFileDialog>
#include <QPointer>

namespace lotgate::gui {

std::function<void(const bench::CycleStep&)> Setup::prompter() const {
    return [banner = QPointer(notice)](const bench::CycleStep& step) {
        QMetaObject::invokeMethod(qApp, [banner, step] {
            if (banner && step.awaitsPerson && step.pattern) {
                banner->present(Tone::Active,
                                SetupStep::tr("Take the picture of %1 now").arg(qt(nameOf(*step.pattern))),
                                SetupStep::tr("Esc cancels."));
            }
        });
    };
}

void savePdf(QWidget* parent, Banner* notice, const QString& name,
             const std::function<void(const std::string&)>& write) {
    QFileDialog dialog(parent, SetupStep::tr("Save as PDF"), QDir::home().filePath(name), SetupStep::tr("PDF (*.pdf)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString file = dialog.selectedFiles().front();
    if (attempt(notice, [&] { write(file.toStdString()); })) {
        notice->present(Tone::Good, SetupStep::tr("Saved %1").arg(file));
    }
}

} // namespace lotgate::gui
