#pragma once

#include "aql/terms.h"

namespace lotgate::aql {

struct Plan {
    /// Table I's letter for the lot size and level.
    char codeLetter = 'A';
    /// The row that the plan stands in, after any arrow.
    char planLetter = 'A';
    /// Never more than the lot.
    int sampleSize = 0;
    /// Ac and Re. They differ by more than 1 only on reduced inspection.
    int accept = 0;
    int reject = 1;
    bool fullInspection = false;

    bool operator==(const Plan&) const = default;
};

/// A lot of 1 takes the first row.
char codeLetterFor(std::int64_t lotSize, Level level);

/// The cell of Table II with its arrow followed, whatever the size of the lot.
Plan tablePlan(char codeLetter, Aql aql, Severity severity);

/// Where the table's sample is at least the lot, the whole lot is inspected and Ac and Re are kept.
Plan planFor(std::int64_t lotSize, Level level, Aql aql, Severity severity);

enum class Outcome {
    Undecided,
    Accepted,
    /// Between Ac and Re on reduced inspection: the lot is accepted, and normal inspection returns.
    AcceptedInGap,
    Rejected
};

/// Rejected as soon as the count reaches Re; accepted only on the whole sample.
Outcome outcomeOf(const Plan& plan, int inspected, int defectives);

std::string_view nameOf(Outcome outcome);

} // namespace lotgate::aql
