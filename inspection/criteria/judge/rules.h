#pragma once

#include "inspection/criteria/judge/placement.h"

namespace lotgate {

struct RuleResult {
    /// The findings that together break the limit; empty if it holds.
    std::vector<std::size_t> offenders;
    std::string value;
    /// Findings that a limit on spacing could not place, with and without the inspector's word on them.
    std::vector<std::size_t> vouchedFor;
    std::vector<std::size_t> unchecked;
};

RuleResult applyRule(const Specification& specification, const Rule& rule, const std::vector<Finding>& findings,
                     const std::vector<Placement>& placements);

} // namespace lotgate
