#include "inspection/table/headings.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/table/spelling.h"
#include "inspection/table/unsettled.h"

#include <algorithm>

namespace lotgate::table {
namespace {

struct Candidate {
    Location location;
    int score = 0;
    std::size_t cells = 0;

    bool beats(const Candidate& other) const {
        return score > other.score || (score == 0 && other.score == 0 && cells > other.cells);
    }
};

Candidate bestRowOf(const Sheet& sheet, const HeadingScore& score) {
    Candidate best;
    for (std::size_t index = 0; index < std::min(sheet.rowCount(), mostRowsAboveHeadings); ++index) {
        const Row row = sheet.row(index);
        // One known word is as likely a title or a value as a heading.
        const int known = score(row);
        if (const Candidate candidate{{&sheet, index}, known > 1 ? known : 0, row.filled().size()};
            candidate.beats(best)) {
            best = candidate;
        }
    }
    return best;
}

} // namespace

Location locateTable(const Workbook& workbook, const HeadingScore& score, int enough, const std::string& sheetName) {
    Candidate best;
    std::vector<std::string> names;
    std::vector<std::string> fitting;
    for (const Sheet& sheet : workbook.sheets) {
        names.push_back(inQuotes(sheet.name));
        if (!sheetName.empty() && asciiLower(sheet.name) != asciiLower(sheetName)) {
            continue;
        }
        const Candidate candidate = bestRowOf(sheet, score);
        // An empty form on another sheet is no rival.
        const bool fits = candidate.score >= enough && candidate.location.headingRow + 1 < sheet.rowCount();
        if (fits) {
            fitting.push_back(names.back());
        }
        if (fits || (fitting.empty() && candidate.beats(best))) {
            best = candidate;
        }
    }
    if (fitting.size() > 1) {
        throw Unsettled(Question::Sheet,
                        phrase("%1 has a table on each of %2", workbook.fileName, joined(fitting, ", ")),
                        fixedPhrase("choose one with --sheet"));
    }
    if (best.location.sheet == nullptr) {
        const bool isText = workbook.sheets.front().separator != 0;
        throw Refusal(phrase("%1 has no sheet %2 with rows in it; %L3", workbook.fileName, inQuotes(sheetName),
                             isText ? fixedPhrase("it is a text file")
                                    : phrase("its visible sheets are %1", joined(names, ", "))));
    }
    return best.location;
}

std::string columnText(const Location& table, std::size_t column) {
    const Cell heading = table.headings()[column];
    return phrase("column %1", heading.empty() ? std::to_string(column + 1) : inQuotes(heading.text));
}

bool isTotalWord(std::string_view text) {
    std::string key = keyOf(text);
    // As in "Total (4 rows)" and "Total: 5".
    key.erase(std::ranges::find_if(key, isDigit), key.end());
    return isAmong(key, "total totals subtotal grandtotal sum overallresult result summe gesamt zwischensumme "
                        "合计 总计 小计 累计 本页合计 本页小计 汇总 合計 總計 小計");
}

bool repeatsHeadings(const Location& table, const Row& row) {
    const Row headings = table.headings();
    const auto cells = row.filled();
    return cells.size() > 1 &&
           std::ranges::all_of(cells, [&](const Cell& cell) { return cell.text == headings[cell.column].text; });
}

std::optional<std::string> shapeFault(const Location& table, const Row& row) {
    const char separator = table.sheet->separator;
    const std::size_t columns = table.headings().width;
    if (separator == 0) {
        return std::nullopt;
    }
    // With commas even an empty extra cell counts: it is what "1,5" leaves at the end of a row that it has shifted.
    if (row.width > columns && (separator == ',' || row.filled().back().column >= columns)) {
        return phrase("%1 cells under %L2", row.width, counted(static_cast<std::int64_t>(columns), "heading")) + "; " +
               (separator == ','
                    ? phrase("a number with a decimal comma, or other text with a comma, needs quotation marks")
                    : phrase("text that holds the separator needs quotation marks"));
    }
    if (row.width < columns && row.unfinished) {
        return fixedPhrase("the file stops in the middle of this row");
    }
    return std::nullopt;
}

bool hidesRows(const Location& table, const Row& row) {
    const char own = table.sheet->separator;
    const std::ptrdiff_t gaps = std::max(1, table.headings().width - 1);
    const auto cells = row.filled();
    const auto holdsRow = [&](const Cell& cell) {
        const auto splitsBy = [&](char separator) { return std::ranges::count(cell.text, separator) >= gaps; };
        if (cells.size() == 1) {
            return std::ranges::any_of(std::string_view(",;\t|"), splitsBy);
        }
        return own != 0 && cell.text.find_first_of("\r\n") != std::string_view::npos && splitsBy(own);
    };
    return std::ranges::any_of(cells, holdsRow);
}

std::vector<std::string> hiddenContentNotes(const Workbook& workbook, const Location& table) {
    std::vector<std::string> notes;
    std::int64_t hidden = 0;
    for (std::size_t index = table.headingRow + 1; index < table.sheet->rowCount(); ++index) {
        hidden += table.sheet->row(index).hidden ? 1 : 0;
    }
    if (hidden != 0) {
        notes.push_back(phrase("hidden or filtered rows are read like the others, and the sheet has %1", hidden));
    }
    for (const std::string& name : workbook.hiddenSheets) {
        notes.push_back(phrase("the hidden sheet %1 is not read", inQuotes(name)));
    }
    return notes;
}

} // namespace lotgate::table
