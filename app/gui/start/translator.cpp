#include "app/gui/start/translator.h"

#include "app/gui/common/wording.h"
#include "reports/drawing/palette.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace lotgate::gui {
namespace {

/// The catalogues give a phrase one translation, whichever class says it.
class CatalogueTranslator : public QTranslator {
public:
    explicit CatalogueTranslator(Language language) : QTranslator(qApp), language_(language) {}

    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* source, const char* /*disambiguation*/,
                      int /*count*/) const override {
        // Keys are named as they are engraved, and the key "Return" is not the disposition.
        if (QLatin1String(context) == QLatin1String("QShortcut")) {
            return source;
        }
        if (const QString own = qts_.translate(context, source); !own.isEmpty()) {
            return own;
        }
        return patternInLanguage(language_, source).value_or(QString());
    }

    /// For the file dialogs. Where it is not installed, they stay mostly English.
    bool loadQtsCatalogue() {
        return qts_.load("qtbase_" + qt(codeOf(language_)), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }

private:
    Language language_;
    QTranslator qts_;
};

} // namespace

Language chosenLanguage() {
    const QString code = QSettings().value("language").toString();
    for (const Language each : allLanguages) {
        if (code == qt(codeOf(each))) {
            return each;
        }
    }
    return QLocale::system().language() == QLocale::Chinese ? Language::Chinese : Language::English;
}

void chooseLanguage(Language language) {
    QSettings().setValue("language", qt(codeOf(language)));
    useLanguage(language);
}

void useLanguage(Language language) {
    setWindowLanguage(language);
    if (auto* const former = qApp->findChild<QTranslator*>("catalogues")) {
        QCoreApplication::removeTranslator(former);
        delete former;
    }
    if (language != Language::English) {
        auto* const translator = new CatalogueTranslator(language);
        translator->setObjectName("catalogues");
        translator->loadQtsCatalogue();
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace lotgate::gui
