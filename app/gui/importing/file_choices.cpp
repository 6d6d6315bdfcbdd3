#include "app/gui/importing/file_choices.h"

#include "app/gui/common/file_dialogs.h"
#include "inspection/table/unsettled.h"

#include <QSettings>

#include <array>

namespace lotgate::gui {

QString FileChoices::askForFile(QWidget* parent, const QString& title) {
    QSettings settings;
    QString file = gui::askForFile(parent, title, settings.value("importFolder", QDir::homePath()).toString(),
                                   tr("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;All files (*)"));
    if (!file.isEmpty()) {
        settings.setValue("importFolder", QFileInfo(file).absolutePath());
    }
    return file;
}

QComboBox* FileChoices::newEncodings() {
    QComboBox* const list = choices("encoding", {tr("From the file")});
    for (const auto& [name, caption] : {std::pair{"UTF-8", tr("UTF-8")},
                                        {"Windows-1252", tr("Western")},
                                        {"GBK", tr("Chinese, GBK")},
                                        {"Big5", tr("Chinese, Big5")},
                                        {"CP932", tr("Japanese")},
                                        {"CP949", tr("Korean")},
                                        {"Windows-1250", tr("Central European")},
                                        {"Windows-1251", tr("Cyrillic")}}) {
        list->addItem(caption, QString(name));
    }
    return list;
}

QString FileChoices::brief(std::string_view message, const std::string& file) {
    return shown(qt(message).replace(qt(file), QFileInfo(qt(file)).fileName()));
}

QString FileChoices::explain(Banner* notice, const std::string& file, const std::exception_ptr& thrown) {
    try {
        std::rethrow_exception(thrown);
    } catch (const table::Unsettled& unsettled) {
        const std::array<std::pair<const char*, QString>, 5> remedies{
            {{"encoding", tr("Choose the encoding.")},
             {"sheet", tr("Choose the sheet.")},
             {"columns", tr("Choose the columns.")},
             {"dateOrder", tr("Choose the order of the dates.")},
             {"decimalMark", tr("Choose the decimal mark.")}}};
        const auto& [list, remedy] = remedies.at(static_cast<std::size_t>(unsettled.question()));
        notice->present(Tone::Caution, remedy, brief(std::string(unsettled.cause()) + ".", file).left(600));
        return list;
    } catch (const std::invalid_argument& refusal) {
        notice->present(Tone::Bad, tr("This file cannot be imported."), brief(refusal.what(), file).left(600));
    } catch (const std::exception& fault) {
        notice->present(Tone::Bad, tr("That failed, and nothing was changed. Try again."), sentence(fault.what()));
    }
    return {};
}

} // namespace lotgate::gui
