#pragma once

#include "app/bench/cycle/cycle.h"

namespace lotgate::bench {

/// The ids of the criteria that a cycle has judged in full: those for which it looked for every kind of defect that the
/// standard's [detected] table puts under them, and those that only refer to the table of such a one.
std::vector<std::string> coveredCriteria(const Specification& specification, const CycleResult& result, bool hadBurst);

} // namespace lotgate::bench
