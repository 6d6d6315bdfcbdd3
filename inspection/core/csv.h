#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lotgate {

struct TableRow {
    /// The line of the file that the row starts on, from 1.
    int line = 0;
    std::vector<std::string> cells;
};

/// Reads UTF-8 text whose first row is the heading, separated by commas, semicolons or tabs, with any line end.
/// Cells are trimmed, blank rows dropped, and every row comes back as long as the heading.
/// Throws Refusal, naming the file and the row. Files that users bring go through table::readWorkbook instead.
std::vector<TableRow> parseCsv(std::string_view text, const std::string& fileName);

} // namespace lotgate
