#include "app/gui/setup/setup_step.h"

#include "app/gui/reports/saving.h"
#include <QDir>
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

void savePdf(Banner* notice, const QString& name, const std::function<void(const std::string&)>& write) {
    attempt(notice,
            [&] { saveWithDialog(notice, SetupStep::tr("Save as PDF"), name.toStdString(), FileKinds::Pdf, write); });
}

} // namespace lotgate::gui
