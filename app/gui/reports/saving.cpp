#include "app/gui/reports/saving.h"

#include "app/gui/common/file_dialogs.h"
#include "app/gui/settings/language_choice.h"
#include "app/reporting/report_settings.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSettings>
#include <QStandardPaths>

namespace lotgate::gui {

void saveWithDialog(Station& station, Banner* notice, const QString& title, const std::string& suggestedName,
                    FileKinds kinds, const WriteReport& write) {
    QSettings settings;
    const QString folder =
        settings.value("reportFolder", QStandardPaths::writableLocation(QStandardPaths::HomeLocation)).toString();
    const QStringList filters{QObject::tr("PDF (*.pdf);;Excel workbook (*.xlsx);;CSV (*.csv);;JSON (*.json)"),
                              QObject::tr("PDF (*.pdf);;Picture (*.png)"), QObject::tr("PDF (*.pdf)")};
    QFileDialog dialog(notice->window(), title, folder, filters.at(static_cast<int>(kinds)));
    // The desktop's own dialog has no room for the language.
    dialog.setOption(QFileDialog::DontUseNativeDialog);
    // Kept by the usual language, so that a change to the report settings is not hidden by an older choice.
    const Language usual = letterheadOf(station).language;
    const QString languageKey = "reportLanguageInsteadOf/" + qt(codeOf(usual));
    QComboBox* const language = languageChoices("reportLanguage", usual);
    language->setCurrentText(settings.value(languageKey).toString());
    if (auto* const grid = qobject_cast<QGridLayout*>(dialog.layout())) {
        auto* const caption = new QLabel(QObject::tr("Lan&guage:"));
        caption->setBuddy(language);
        const int line = grid->rowCount();
        grid->addWidget(caption, line, 0);
        grid->addWidget(language, line, 1);
    }
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    dialog.selectFile(qt(suggestedName));
    makeRoomIn(dialog);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1)); });
    if (dialog.exec() == QDialog::Accepted) {
        const QString file = dialog.selectedFiles().constFirst();
        write(file.toStdString(), allLanguages.at(language->currentIndex()));
        settings.setValue("reportFolder", QFileInfo(file).absolutePath());
        settings.setValue(languageKey, language->currentText());
        notice->present(
            Tone::Good,
            kinds == FileKinds::Label ? QObject::tr("The label is saved.") : QObject::tr("The report is saved."), file);
    }
}

} // namespace lotgate::gui
