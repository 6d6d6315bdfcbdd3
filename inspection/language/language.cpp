#include "inspection/language/language.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/language/phrasebook.h"

#include <QDir>
#include <QXmlStreamReader>

namespace lotgate {
namespace {

/// From Qt Linguist's own files, since the compiled form cannot list its phrases.
std::vector<Phrasebook::Entry> entriesOf(Language language) {
    std::vector<Phrasebook::Entry> entries;
    for (const QFileInfo& each : QDir(":/language/" + QString::fromUtf8(codeOf(language))).entryInfoList()) {
        QFile file(each.filePath());
        file.open(QFile::ReadOnly);
        QString source;
        for (QXmlStreamReader xml(&file); !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement() && xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.isStartElement() && xml.name() == u"translation" && !xml.attributes().hasAttribute("type")) {
                entries.push_back({source, xml.readElementText()});
            }
        }
    }
    return entries;
}

const Phrasebook& chinese() {
    static const Phrasebook book(entriesOf(Language::Chinese));
    return book;
}

} // namespace

std::string_view codeOf(Language language) {
    return language == Language::Chinese ? "zh_CN" : "en";
}

QString ownNameOf(Language language) {
    return language == Language::Chinese ? "简体中文" : "English";
}

Language parseLanguage(std::string_view text) {
    const std::string name = asciiLower(trimmed(text));
    if (name == "en" || name == "english") {
        return Language::English;
    }
    if (name == "zh" || name == "zh_cn" || name == "zh-cn" || name == "chinese") {
        return Language::Chinese;
    }
    throw Refusal(phrase("the language must be en or zh_CN, not %1", inQuotes(text)));
}

QString inLanguage(Language language, const QString& text) {
    return language == Language::English ? text : chinese().translate(text);
}

std::optional<QString> patternInLanguage(Language language, const QString& pattern) {
    return language == Language::English ? std::nullopt : chinese().pattern(pattern);
}

} // namespace lotgate
