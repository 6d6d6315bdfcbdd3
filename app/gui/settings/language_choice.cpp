#include "app/gui/settings/language_choice.h"

#include "app/gui/common/widgets.h"
#include "app/gui/start/translator.h"

#include <QComboBox>
#include <QShortcut>

namespace lotgate::gui {

QComboBox* languageChoices(const QString& name, Language current) {
    QComboBox* const list = choices(name, {});
    for (const Language each : allLanguages) {
        list->addItem(ownNameOf(each));
    }
    list->setCurrentText(ownNameOf(current));
    list->setMinimumWidth(130);
    return list;
}

QWidget* newLanguageChoice() {
    QComboBox* const list = languageChoices("language", windowLanguage());
    list->setFocusPolicy(Qt::NoFocus);
    list->setAccessibleName("Language 语言");
    QObject::connect(list, &QComboBox::currentIndexChanged, list,
                     [](int index) { chooseLanguage(allLanguages.at(index)); });
    QObject::connect(new QShortcut(QKeySequence("Ctrl+L"), list), &QShortcut::activated, list,
                     [list] { list->setCurrentIndex((list->currentIndex() + 1) % list->count()); });
    auto* const choice = new QWidget;
    choice->setObjectName("languageChoice");
    choice->setLayout(row({stack({label("Language 语言  (Ctrl+L)", "strong"),
                                  label("The Chinese is model-made. 中文由模型翻译。", "small")},
                                 0),
                           list}));
    return choice;
}

} // namespace lotgate::gui
