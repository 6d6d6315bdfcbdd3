#pragma once

#include "inspection/lot/gauge_record.h"
#include "reports/letterhead.h"

#include <filesystem>

namespace lotgate {

/// "GRR is 3.1 % of the 0.10 mm tolerance, with 240 distinct categories."
std::string gaugeHeadline(const gauge::Study& study, const gauge::Analysis& analysis);

/// "-0.42 ± 0.30 µm".
std::string biasText(const gauge::Bias& bias);

/// It needs a QApplication. Throws Refusal for a name that does not end in .pdf, and Fault if it cannot be written.
void writeGaugeReport(const GaugeRecord& record, const Letterhead& letterhead, const std::filesystem::path& file);

} // namespace lotgate
