#pragma once

#include "aql/risk.h"

#include <string>
#include <vector>

namespace lotgate {

struct NamedFigure {
    std::string name;
    std::string value;
    std::string meaning;
};

/// A plan's risk in words, the same in the window, on the command line and in reports.
std::vector<NamedFigure> namedFigures(const aql::RiskFigures& figures);

} // namespace lotgate
