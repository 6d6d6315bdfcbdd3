#pragma once

#include "inspection/language/language.h"

namespace lotgate::gui {

/// This computer's choice. Until one is made, it follows the system's locale.
Language chosenLanguage();

/// Remembers it for this computer, and uses it.
void chooseLanguage(Language language);

/// For all that is put on the screen from now on. Open windows get a LanguageChange event.
void useLanguage(Language language);

} // namespace lotgate::gui
