#pragma once

#include "app/station/station.h"

class QWidget;

namespace lotgate::gui {

/// The letterhead and the grade's weights. True if they were recorded.
bool editReportSettings(QWidget* parent, Station& station);

} // namespace lotgate::gui
