#include "reports/risk_table.h"

#include "inspection/lot/wording.h"

#include <cmath>

namespace lotgate {

std::vector<NamedFigure> namedFigures(const aql::RiskFigures& figures) {
    return {{"Producer's risk", percentText(figures.producersRisk), "the chance that a lot at the AQL is rejected"},
            {"Limiting quality", figures.limitingQuality ? percentText(*figures.limitingQuality) : "none",
             "the quality that is accepted one time in ten"},
            {"AOQL", percentText(figures.outgoingQualityLimit),
             "the worst average outgoing quality if rejected lots are sorted"},
            {"ATI", std::to_string(std::llround(figures.inspectionAtAql)),
             "the units inspected a lot at the AQL, sorting included"}};
}

} // namespace lotgate
