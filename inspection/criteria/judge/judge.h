#pragma once

#include "inspection/criteria/finding.h"
#include "inspection/criteria/judge/verdict.h"

namespace lotgate {

/// Judges one unit. Throws Refusal, naming the column, for a finding that checkFinding refuses or that lacks a value
/// on which its row turns.
UnitVerdict judge(const Specification& specification, const std::vector<Finding>& findings);

/// The classes that the reasons name, in the standard's order.
std::vector<std::string> brokenClasses(const Standard& standard, const std::vector<Reason>& reasons);

/// A spacing limit that cannot be worked out, because findings have neither a position nor the inspector's word.
struct SpacingQuestion {
    std::string title;
    std::string clause;
    std::string limit;
    /// The findings whose column::tooClose takes the answer.
    std::vector<std::size_t> findings;
};

std::vector<SpacingQuestion> spacingQuestions(const Specification& specification, const std::vector<Finding>& findings);

} // namespace lotgate
