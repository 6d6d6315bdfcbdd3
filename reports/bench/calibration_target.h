#pragma once

#include "inspection/language/language.h"
#include "inspection/panel/geometry.h"

#include <filesystem>

namespace lotgate {

/// One page, to be printed at 100 %: dots of half the pitch, or with `corners` a chessboard of that many inner ones,
/// and a rule to check the print by. It fits A4 and Letter. It needs a QApplication.
/// Throws Refusal for a target that does not fit the page or is too fine to print, and Fault if it cannot be written.
void writeCalibrationTarget(Length pitch, std::optional<Grid> corners, const std::filesystem::path& file,
                            Language language = Language::English);

} // namespace lotgate
