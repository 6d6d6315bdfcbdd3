#pragma once

#include "inspection/core/phrase.h"

#include <string>
#include <vector>

namespace lotgate {

enum class Standing { Disregarded, Allowed, Fails };

/// What became of one finding.
struct FindingVerdict {
    Standing standing = Standing::Fails;
    std::string clause;
    std::string value;
    std::string limit;

    bool operator==(const FindingVerdict&) const = default;
};

/// One limit that a unit breaks.
struct Reason {
    std::string defectClass;
    /// The id of the criterion or rule.
    std::string source;
    std::string title;
    std::string clause;
    std::string value;
    std::string limit;

    std::string text() const { return phrase("%L1 (clause %L2): %L3; limit: %L4", title, clause, value, limit); }

    bool operator==(const Reason&) const = default;
};

struct UnitVerdict {
    /// Every class whose limit the unit breaks, in the standard's order. Never a total class.
    std::vector<std::string> classes;
    std::vector<Reason> reasons;
    /// One for each finding, in the same order.
    std::vector<FindingVerdict> findings;
    /// What could not be checked, or was taken on the inspector's word.
    std::vector<std::string> notes;

    bool conforms() const { return classes.empty(); }

    bool operator==(const UnitVerdict&) const = default;
};

} // namespace lotgate
