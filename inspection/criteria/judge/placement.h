#pragma once

#include "inspection/criteria/finding.h"
#include "inspection/criteria/judge/verdict.h"

namespace lotgate {

/// Where one finding falls in the tables, before the unit's other findings are considered.
struct Placement {
    /// The criterion whose table took it, after any referral.
    const Criterion* table = nullptr;
    /// Null if it fits no row, or was settled without one.
    const Row* row = nullptr;
    bool setAsideByZone = false;
    FindingVerdict verdict;
};

Placement place(const Specification& specification, const Finding& finding);

} // namespace lotgate
