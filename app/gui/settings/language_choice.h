#pragma once

#include "inspection/language/language.h"

class QComboBox;
class QWidget;

namespace lotgate::gui {

/// Each language under its own name, in the order of allLanguages.
QComboBox* languageChoices(const QString& name, Language current);

/// Changes the language of this computer's windows. It reads the same in every language, so that anyone can find it.
QWidget* newLanguageChoice();

} // namespace lotgate::gui
