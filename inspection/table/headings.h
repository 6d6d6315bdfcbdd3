#pragma once

#include "inspection/table/reader.h"

#include <optional>

namespace lotgate::table {

constexpr std::size_t mostRowsAboveHeadings = 200;

/// Where a table stands in its workbook, which must outlive it.
struct Location {
    const Sheet* sheet = nullptr;
    /// An index into the sheet's rows.
    std::size_t headingRow = 0;

    Row headings() const { return sheet->row(headingRow); }
};

/// The row with the best score, or without any the first of the fullest. `sheetName` may be empty.
/// Throws Unsettled if several sheets score `enough`, since to take one would drop the others unseen.
Location locateTable(const Workbook& workbook, const HeadingScore& score, int enough, const std::string& sheetName);

/// `column "Qty"`, or `column 7` if it has no heading.
std::string columnText(const Location& table, std::size_t column);

/// "Total", "Subtotal:", "合计" and the like.
bool isTotalWord(std::string_view text);

/// As at the top of each printed page.
bool repeatsHeadings(const Location& table, const Row& row);

/// Why the cells of a row of text may not stand under their headings: it has too many, or is cut short.
std::optional<std::string> shapeFault(const Location& table, const Row& row);

/// Whether one cell holds what looks like whole rows: a stray quotation mark does that, and so does another separator.
bool hidesRows(const Location& table, const Row& row);

/// Sentences on hidden rows, which are read, and on hidden sheets, which are not.
std::vector<std::string> hiddenContentNotes(const Workbook& workbook, const Location& table);

} // namespace lotgate::table
