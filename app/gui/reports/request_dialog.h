#pragma once

#include "app/gui/common/theme.h"
#include "app/station/station.h"
#include "inspection/lot/corrective_action.h"

namespace lotgate::gui {

/// Each is true if something was recorded.
bool raiseRequestWithDialog(QWidget* parent, Station& station, const Lot& lot);

/// Fills in, closes or cancels an open request. One that has ended is only shown.
bool openRequest(QWidget* parent, Station& station, RequestId id);

Tone toneOf(const ActionRequest& request, Date today);

} // namespace lotgate::gui
