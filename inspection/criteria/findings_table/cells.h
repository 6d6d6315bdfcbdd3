#pragma once

#include "inspection/criteria/findings_table/columns.h"

#include <set>

namespace lotgate::findings_table {

/// Spells each cell as parseFinding expects it. What it cannot make out it leaves for parseFinding to refuse.
class Cells {
public:
    /// Both must outlive it.
    Cells(const Specification& specification, const Columns& columns);

    /// With the unit. Adds a sentence for each cell that may have been meant otherwise.
    /// Throws Refusal, naming the column.
    FindingText textOf(const table::Row& row, std::vector<std::string>& doubts) const;

private:
    struct Amount;

    std::string valueOf(const table::Cell& cell, const Input* input, std::vector<std::string>& doubts) const;
    std::string numberOf(const Amount& amount, std::vector<std::string>& doubts) const;

    const Specification& specification_;
    const Columns& columns_;
    /// The marks that stand in a number where they can only be decimal marks.
    std::set<char> decimalMarks_;
};

} // namespace lotgate::findings_table
