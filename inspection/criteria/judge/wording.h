#pragma once

#include "inspection/criteria/specification.h"

/// Limits and values in words, for reasons, the window and reports.
namespace lotgate {

/// "φ 0.25 mm (X 0.30 mm, Y 0.20 mm)".
std::string valueText(const Criterion& criterion, const Symbols& symbols);

/// "0.10 < φ ≤ 0.20 mm", or "Z ≤ t/2 (0.55 mm)" where the symbols give t.
std::string conditionText(const Criterion& criterion, const std::vector<Comparison>& comparisons,
                          const Symbols& symbols);
std::string conditionText(const Criterion& criterion, const Condition& condition, const Symbols& symbols);

/// "at most 2", "disregarded", "none allowed".
std::string allowanceText(const Specification& specification, const Row& row);

/// "at most 2 counted", "centres more than 10 mm apart".
std::string limitText(const Specification& specification, const Rule& rule);

struct LimitLine {
    std::string when;
    std::string allowance;
};

/// A criterion's table as the inspector reads it.
std::vector<LimitLine> limitLines(const Specification& specification, const Criterion& criterion);

/// The rules, and what zone B changes, for findings of this criterion.
std::vector<std::string> furtherLimits(const Specification& specification, const Criterion& criterion);

} // namespace lotgate
