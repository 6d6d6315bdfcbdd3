#pragma once

#include "inspection/lot/lot.h"
#include "reports/drawing/palette.h"

#include <QIcon>

namespace lotgate::gui {

/// Each tone has a colour and an icon of its own shape.
enum class Tone { Quiet, Active, Good, Caution, Bad };

QColor inkOf(Tone tone);
QColor washOf(Tone tone);
QIcon iconOf(Tone tone);

Tone toneOf(LotState state);
Tone toneOf(aql::Outcome outcome);
Tone toneOf(aql::Severity severity);
Tone toneOf(Standing standing);

/// Sets the application's style, font and colours, whatever the desktop's are.
void applyTheme();

} // namespace lotgate::gui
