#include "app/gui/reports/saving.h"

#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

namespace lotgate::gui {

void saveWithDialog(Banner* notice, const QString& title, const std::string& suggestedName, FileKinds kinds,
                    const std::function<void(const std::filesystem::path&)>& write) {
    QSettings settings;
    const QString folder =
        settings.value("reportFolder", QStandardPaths::writableLocation(QStandardPaths::HomeLocation)).toString();
    const QStringList filters{QObject::tr("PDF (*.pdf);;Excel workbook (*.xlsx);;CSV (*.csv);;JSON (*.json)"),
                              QObject::tr("PDF (*.pdf);;Picture (*.png)"), QObject::tr("PDF (*.pdf)")};
    QFileDialog dialog(notice->window(), title, folder, filters.at(static_cast<int>(kinds)));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    dialog.selectFile(qt(suggestedName));
    dialog.resize(860, 520);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1)); });
    if (dialog.exec() == QDialog::Accepted) {
        const QString file = dialog.selectedFiles().constFirst();
        write(file.toStdString());
        settings.setValue("reportFolder", QFileInfo(file).absolutePath());
        notice->present(
            Tone::Good,
            kinds == FileKinds::Label ? QObject::tr("The label is saved.") : QObject::tr("The report is saved."), file);
    }
}

} // namespace lotgate::gui
