#pragma once

#include "app/station/station.h"
#include "reports/figures/scorecard.h"

class QWidget;

namespace lotgate::gui {

/// Shows the lots behind a bar or a point, the findings of their units, and each finding's picture.
/// Gives the lot or the unit whose own screen the user asked for, if any.
std::optional<UnitOfLot> showWhatIsBehind(QWidget* parent, Station& station, const SupplyFigures& figures,
                                          const std::string& title, const std::vector<UnitOfLot>& units);

} // namespace lotgate::gui
