#include "reports/risk_table.h"

#include "inspection/core/phrase.h"
#include "inspection/lot/wording.h"

#include <cmath>

namespace lotgate {

std::vector<NamedFigure> namedFigures(const aql::RiskFigures& figures) {
    return {{fixedPhrase("Producer's risk"), percentText(figures.producersRisk),
             fixedPhrase("the chance that a lot at the AQL is rejected")},
            {fixedPhrase("Limiting quality"),
             figures.limitingQuality ? percentText(*figures.limitingQuality) : fixedPhrase("none"),
             fixedPhrase("the quality that is accepted one time in ten")},
            {"AOQL", percentText(figures.outgoingQualityLimit),
             fixedPhrase("the worst average outgoing quality if rejected lots are sorted")},
            {"ATI", std::to_string(std::llround(figures.inspectionAtAql)),
             fixedPhrase("the units inspected a lot at the AQL, sorting included")}};
}

} // namespace lotgate
