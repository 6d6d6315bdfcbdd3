#pragma once

#include "inspection/criteria/judge/judge.h"

namespace lotgate {

/// How far a measured finding's values may be from the truth, 95 times in 100. All zero for one that was typed.
struct Uncertainty {
    Length length;
    Length width;
    Length mean;
    Length position;

    bool operator==(const Uncertainty&) const = default;
};

/// A finding whose true size or place could change the classes that its unit breaks.
struct Doubt {
    std::size_t finding = 0;
    /// What to check under the loupe.
    std::string text;
};

struct Assessment {
    /// On the values as measured.
    UnitVerdict verdict;
    std::vector<Doubt> doubts;
    /// It breaks some limit wherever in their uncertainties the true values lie.
    bool surelyFails = false;
};

/// Judges a unit over every combination of table rows that its findings could truly be in. Where there are too many
/// combinations to try, it doubts every finding that could move. There is one uncertainty for each finding.
Assessment judgeWithDoubt(const Specification& specification, const std::vector<Finding>& findings,
                          const std::vector<Uncertainty>& uncertainties);

/// Whether the finding is disregarded at any size that it could have, and no rule looks at it even so.
bool isNegligible(const Specification& specification, const Finding& finding, const Uncertainty& uncertainty);

} // namespace lotgate
