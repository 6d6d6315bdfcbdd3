#include "inspection/core/csv.h"

#include "inspection/core/csv_scanner.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {

std::vector<TableRow> parseCsv(std::string_view text, const std::string& fileName) {
    if (!isValidUtf8(text) || text.find('\0') != std::string_view::npos) {
        throw Refusal(fileName + " is not UTF-8 text: save it as \"CSV UTF-8\"");
    }
    text = withoutByteOrderMark(text);
    const bool endsMidLine = !text.ends_with('\n') && !text.ends_with('\r');

    const auto first = text.find_first_of(",;\t");
    CsvScanner scanner(text, first == std::string_view::npos ? ',' : text[first], fileName);
    std::vector<TableRow> rows;
    while (!scanner.atEnd()) {
        TableRow row{scanner.line()};
        scanner.nextRow(row.cells);
        if (std::ranges::all_of(row.cells, &std::string::empty)) {
            continue;
        }
        const std::size_t columns = rows.empty() ? row.cells.size() : rows.front().cells.size();
        if (row.cells.size() > columns) {
            scanner.refuse(row.line, std::to_string(row.cells.size()) + " cells under " + counted(columns, "heading") +
                                         "; a number with a decimal comma needs quotation marks");
        }
        if (row.cells.size() < columns && scanner.atEnd() && endsMidLine) {
            scanner.refuse(row.line, "the file stops in the middle of this row");
        }
        row.cells.resize(columns);
        rows.push_back(std::move(row));
    }
    if (rows.empty()) {
        throw Refusal(fileName + " is empty: it needs at least a row of headings");
    }
    return rows;
}

} // namespace lotgate
