#pragma once

#include "inspection/core/decimal.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace lotgate {

/// Values by symbol. Lengths are in millimetres, yes is 1 and no is 0.
using Symbols = std::map<std::string, Decimal>;

enum class Relation { Less, AtMost, Equal, AtLeast, Greater };

/// A number, or a fraction of another symbol such as `t/2` or `95*dot/100`.
struct Bound {
    /// As written, so that a reason quotes the datasheet's own digits.
    std::string text;
    Decimal number;
    std::string symbol;
    int times = 1;
    int over = 1;

    bool isAnswer() const { return text == "yes" || text == "no"; }

    /// Rounded down to a millionth, so only for showing. Absent if the symbol has no value.
    std::optional<Decimal> valueWith(const Symbols& symbols) const;
};

struct Comparison {
    std::string symbol;
    Relation relation = Relation::Equal;
    Bound bound;

    /// Exact, whatever the fraction. Absent if a value is missing.
    std::optional<bool> holdsFor(const Symbols& symbols) const;
};

/// The test in one row of a defect table, such as `0.10 < D <= 0.20` or `L <= 3 and W <= 0.03 or W <= 0.015`.
struct Condition {
    /// True when every comparison of any one alternative is. The default, `otherwise`, is always true.
    std::vector<std::vector<Comparison>> alternatives{{}};

    /// Throws Refusal, saying what was expected.
    static Condition parse(const std::string& text);

    bool isOtherwise() const { return alternatives.front().empty(); }

    /// Absent only if the answer turns on a missing value.
    std::optional<bool> holdsFor(const Symbols& symbols) const;

    std::vector<Comparison> comparisons() const;

    /// Every symbol on either side, once, in order of appearance.
    std::vector<std::string> symbols() const;
};

} // namespace lotgate
