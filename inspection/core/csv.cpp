#include "inspection/core/csv.h"

#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr std::size_t mostColumns = 200;

class Scanner {
public:
    Scanner(std::string_view text, std::string fileName) : rest_(text), fileName_(std::move(fileName)) {
        const auto first = text.find_first_of(",;\t");
        separator_ = first == std::string_view::npos ? ',' : text[first];
    }

    bool atEnd() const { return rest_.empty(); }

    [[noreturn]] void refuse(int line, const std::string& cause) const {
        throw Refusal(fileName_ + ", row " + std::to_string(line) + ": " + cause);
    }

    TableRow nextRow() {
        TableRow row{line_};
        do {
            row.cells.emplace_back(trimmed(nextCell(row.line)));
            if (row.cells.size() > mostColumns) {
                refuse(row.line, "more than " + std::to_string(mostColumns) + " columns");
            }
        } while (take(separator_));
        take('\r');
        take('\n');
        ++line_;
        return row;
    }

private:
    bool take(char letter) {
        const bool found = rest_.starts_with(letter);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string nextCell(int rowLine) {
        std::string cell;
        while (take(' ')) {
        }
        for (bool quoted = take('"'); quoted;) {
            const auto close = rest_.find('"');
            if (close == std::string_view::npos) {
                refuse(rowLine, "a quotation mark is never closed");
            }
            cell += rest_.substr(0, close);
            rest_.remove_prefix(close + 1);
            quoted = take('"');
            cell += quoted ? "\"" : "";
        }
        line_ += static_cast<int>(std::ranges::count(cell, '\n'));
        const auto end = std::min(rest_.find_first_of(std::string{separator_, '\r', '\n'}), rest_.size());
        cell += rest_.substr(0, end);
        rest_.remove_prefix(end);
        return cell;
    }

    std::string_view rest_;
    std::string fileName_;
    char separator_ = ',';
    int line_ = 1;
};

} // namespace

std::vector<TableRow> parseCsv(std::string_view text, const std::string& fileName) {
    if (!isValidUtf8(text) || text.find('\0') != std::string_view::npos) {
        throw Refusal(fileName + " is not UTF-8 text: save it as \"CSV UTF-8\"");
    }
    text = withoutByteOrderMark(text);
    const bool endsMidLine = !text.ends_with('\n') && !text.ends_with('\r');

    Scanner scanner(text, fileName);
    std::vector<TableRow> rows;
    while (!scanner.atEnd()) {
        TableRow row = scanner.nextRow();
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
