#pragma once

#include "inspection/core/calendar.h"
#include "inspection/core/phrase.h"
#include "inspection/language/language.h"

/// The lower layers speak English. Their words pass through these on the way to the screen; a user's text never does.
namespace lotgate::gui {

/// Like tr(), these may be called on any thread.
Language windowLanguage();

/// For useLanguage(), which keeps tr() in step.
void setWindowLanguage(Language language);

QString shown(const QString& words);
QString shown(std::string_view words);

/// Cut after translating, because half a phrase is not recognised.
QString shownBriefly(std::string_view words, std::size_t longest);

/// On this computer's wall clock. Reports keep to UTC, since their readers are in other zones.
QString shownTime(Instant instant);

/// With a capital.
QString shownAsTitle(std::string_view words);

/// With a capital and a full stop.
QString sentence(std::string_view message);

} // namespace lotgate::gui
