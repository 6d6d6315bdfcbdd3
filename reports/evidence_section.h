#pragma once

#include "reports/lot_report.h"
#include "reports/pdf/document.h"

namespace lotgate {

/// A warning for the top of the report if any unit was lit on the simulator; otherwise nothing.
void addSimulationWarning(pdf::Document& document, const Lot& lot);

/// Close-ups with a scale bar, and what the camera and the fixture did. Nothing for a lot that used neither.
void addEvidence(pdf::Document& document, const Lot& lot, const ImageSource& images);

} // namespace lotgate
