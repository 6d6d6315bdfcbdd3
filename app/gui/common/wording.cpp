#include "app/gui/common/wording.h"

#include "inspection/core/text.h"
#include "reports/drawing/palette.h"

#include <QDateTime>

#include <atomic>

namespace lotgate::gui {
namespace {

/// One for the process, as Qt's translators are.
std::atomic<Language>& languageInUse() {
    static std::atomic language{Language::English};
    return language;
}

QString withCapital(std::string_view words) {
    const QString text = qt(words);
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace

Language windowLanguage() {
    return languageInUse();
}

void setWindowLanguage(Language language) {
    languageInUse() = language;
}

QString shown(const QString& words) {
    return inLanguage(windowLanguage(), words);
}

QString shown(std::string_view words) {
    return shown(qt(words));
}

QString shownBriefly(std::string_view words, std::size_t longest) {
    // A Chinese character takes three bytes, and the room of two letters.
    const std::size_t bytes = windowLanguage() == Language::Chinese ? longest * 3 / 2 : longest;
    return qt(shortened(shown(words).toStdString(), bytes));
}

QString shownTime(Instant instant) {
    return QDateTime::fromSecsSinceEpoch(instant.time_since_epoch().count()).toString("yyyy-MM-dd HH:mm");
}

QString shownAsTitle(std::string_view words) {
    return shown(withCapital(words));
}

QString sentence(std::string_view message) {
    return shown(withCapital(message) + (message.ends_with('.') ? "" : "."));
}

} // namespace lotgate::gui
