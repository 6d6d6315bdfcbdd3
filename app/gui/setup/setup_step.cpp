#include "app/gui/setup/setup_step.h"

#include "app/reporting/report_settings.h"
#include "reports/bench/gauge_report.h"

#include <QDir>
#include <QPointer>

namespace lotgate::gui {

std::function<void(const bench::CycleStep&)> Setup::prompter() const {
    return [banner = QPointer(notice)](const bench::CycleStep& step) {
        QMetaObject::invokeMethod(qApp, [banner, step] {
            if (banner && step.awaitsPerson && step.pattern) {
                banner->present(Tone::Active,
                                SetupStep::tr("Take the picture of %1 now").arg(shown(nameOf(*step.pattern))),
                                SetupStep::tr("Esc cancels."));
            }
        });
    };
}

QPushButton* SetupStep::newNextButton() {
    return button(tr("Next"), QKeySequence("Ctrl+N"), this, [this] { setup_.goOn(); });
}

void savePdf(const Setup& setup, const QString& name, const WriteReport& write) {
    attempt(setup.notice, [&] {
        saveWithDialog(setup.station, setup.notice, SetupStep::tr("Save as PDF"), name.toStdString(), FileKinds::Pdf,
                       write);
    });
}

void saveGaugeReport(const Setup& setup, const GaugeRecord& record) {
    savePdf(setup, QString("gauge-study-%1.pdf").arg(static_cast<long long>(record.id)),
            [&](const std::filesystem::path& file, Language language) {
                writeGaugeReport(record, letterheadOf(setup.station, language), file);
            });
}

} // namespace lotgate::gui
