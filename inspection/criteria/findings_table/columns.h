#pragma once

#include "inspection/criteria/finding.h"
#include "inspection/table/headings.h"

/// From a table as people write it to the text that parseFinding reads.
namespace lotgate::findings_table {

constexpr const char* unitColumn = "unit";

/// The least score of a row that names both the unit and the criterion.
constexpr int fullScore = 2000;

/// The specification must outlive it.
table::HeadingScore headingScore(const Specification& specification);

/// "mm" or "um" for any spelling of the two, and otherwise the text as it is.
std::string plainLengthUnit(std::string_view text);

struct Column {
    /// As findingColumns gives it. Empty if it has no heading.
    std::string name;
    /// From its heading or from a row of units. Empty if neither gives one.
    std::string unit;
    /// It bears on no verdict, as the inspector's name does not.
    bool passedOver = false;
};

class Columns {
public:
    /// Throws Refusal for a missing, repeated or unknown heading. An unknown one is not passed over, because a
    /// misspelt reaches_ito or zone would change verdicts unseen.
    Columns(const Specification& specification, const table::Location& location);

    const table::Location& location() const { return location_; }

    /// After the headings and any row of units.
    std::size_t firstRow() const { return firstRow_; }

    const Column& at(std::size_t column) const;
    table::Cell criterionOf(const table::Row& row) const { return row[criterion_]; }

private:
    void readHeadings(const Specification& specification);
    void readUnitsRow();
    void checkRowsAbove(const Specification& specification) const;

    table::Location location_;
    std::vector<Column> columns_;
    std::size_t criterion_ = 0;
    std::size_t firstRow_;
};

} // namespace lotgate::findings_table
