#include "inspection/core/csv_scanner.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {

void CsvScanner::refuse(int line, const std::string& cause) const {
    throw Refusal(phrase("%1, row %2: %L3", fileName_, line, cause));
}

void CsvScanner::nextRow(std::vector<std::string>& cells) {
    const int rowLine = line_;
    cells.clear();
    do {
        cells.push_back(nextCell(rowLine));
        if (cells.size() > mostColumns) {
            refuse(rowLine, phrase("more than the limit of %L1", counted(mostColumns, "column")));
        }
    } while (take(separator_));
    take('\r');
    take('\n');
    ++line_;
}

bool CsvScanner::take(char letter) {
    const bool found = rest_.starts_with(letter);
    rest_.remove_prefix(found ? 1 : 0);
    return found;
}

std::string CsvScanner::nextCell(int rowLine) {
    std::string cell;
    while (take(' ')) {
    }
    for (bool quoted = take('"'); quoted;) {
        const auto close = rest_.find('"');
        if (close == std::string_view::npos) {
            refuse(rowLine, fixedPhrase("a quotation mark is never closed"));
        }
        cell += rest_.substr(0, close);
        rest_.remove_prefix(close + 1);
        quoted = take('"');
        cell += quoted ? "\"" : "";
    }
    line_ += static_cast<int>(std::ranges::count(cell, '\n'));
    const auto endsCell = [this](char letter) { return letter == separator_ || letter == '\r' || letter == '\n'; };
    const auto length = static_cast<std::size_t>(std::ranges::find_if(rest_, endsCell) - rest_.begin());
    cell += rest_.substr(0, length);
    rest_.remove_prefix(length);
    return cell.empty() ? cell : std::string(trimmed(cell));
}

} // namespace lotgate
