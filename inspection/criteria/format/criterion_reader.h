#pragma once

#include "inspection/criteria/standard.h"
#include "inspection/toml/section.h"

namespace lotgate {

/// A standard's [[criterion]].
Criterion readCriterion(Section& section);

/// A part's [[reading]], as a criterion with one value.
Criterion readReading(Section& section);

/// A standard's [[rule]].
Rule readRule(Section& section);

} // namespace lotgate
