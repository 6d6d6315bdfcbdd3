#include "app/gui/reports/settings_dialog.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/file_dialogs.h"
#include "app/gui/settings/language_choice.h"
#include "app/reporting/report_settings.h"

namespace lotgate::gui {

bool editReportSettings(QWidget* parent, Station& station) {
    const Letterhead letterhead = letterheadOf(station);
    const GradeWeights weights = gradeWeightsOf(station);
    FormDialog dialog(parent, QObject::tr("Report settings"),
                      QObject::tr("These hold for everyone who uses this database."));
    const QLineEdit* const factory = dialog.addField(QObject::tr("Factory's name"), "factory", qt(letterhead.factory));

    std::optional<std::string> logoFile;
    QLabel* const logo = label({}, "muted");
    logo->setFixedSize(190, 42);
    const auto showLogo = [&](const QImage& picture, const QString& otherwise) {
        logo->setText(otherwise);
        if (!picture.isNull()) {
            logo->setPixmap(
                QPixmap::fromImage(picture.scaled(logo->size(), Qt::KeepAspectRatio, Qt::SmoothTransformation)));
        }
    };
    showLogo(QImage::fromData(QByteArray::fromStdString(letterhead.logo)), QObject::tr("No logo"));
    QPushButton* const choose = button(QObject::tr("Choose a logo"), QKeySequence("Ctrl+O"), &dialog, [&] {
        const QString file =
            askForFile(&dialog, QObject::tr("Choose a logo"), {}, QObject::tr("Pictures (*.png *.jpg *.jpeg)"));
        if (!file.isEmpty()) {
            logoFile = file.toStdString();
            showLogo(QImage(file), QObject::tr("Not a picture"));
        }
    });
    QPushButton* const remove = button(QObject::tr("Remove it"), {}, &dialog, [&] {
        logoFile = "";
        showLogo({}, QObject::tr("No logo"));
    });
    QComboBox* const paper = choices("paper", {qt(nameOf(Paper::A4)), qt(nameOf(Paper::Letter))});
    paper->setCurrentText(qt(nameOf(letterhead.paper)));
    QComboBox* const language = languageChoices("reportLanguage", letterhead.language);
    const auto number = [](const char* name, int value) {
        QLineEdit* const edit = field(name);
        edit->setText(QString::number(value));
        return edit;
    };
    QLineEdit* const acceptance = number("acceptanceWeight", weights.acceptance);
    QLineEdit* const dppm = number("dppmWeight", weights.dppm);
    QLineEdit* const response = number("responseWeight", weights.response);
    QLineEdit* const zero = number("dppmScoringZero", weights.dppmScoringZero);
    auto* const rest = new QWidget;
    rest->setLayout(stack(
        {row({logo, Stretch{}, choose, remove}),
         row({captioned(QObject::tr("Paper"), paper), captioned(QObject::tr("Language of the reports"), language)}), 4,
         label(QObject::tr("Weights of the grade, each from 0 to 100"), "strong"),
         row({captioned(QObject::tr("Lots accepted"), acceptance), captioned(QObject::tr("DPPM"), dppm),
              captioned(QObject::tr("Corrective action"), response)}),
         captioned(QObject::tr("The DPPM that scores 0"), zero)}));
    dialog.add(rest);
    return dialog.run(QObject::tr("Save"), [&] {
        changeReportSettings(station, {textOf(factory), logoFile, paper->currentText().toStdString(),
                                       textOf(acceptance), textOf(dppm), textOf(response), textOf(zero),
                                       std::string(codeOf(allLanguages.at(language->currentIndex())))});
    });
}

} // namespace lotgate::gui
