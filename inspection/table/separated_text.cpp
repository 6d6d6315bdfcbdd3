#include "inspection/table/separated_text.h"

#include "inspection/core/csv_scanner.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/table/encoding.h"
#include "inspection/table/headings.h"
#include "inspection/table/spelling.h"

#include <algorithm>
#include <map>
#include <optional>

namespace lotgate::table {
namespace {

void scanRows(std::string_view text, Sheet& sheet, const ReadOptions& options, std::size_t mostRows) {
    CsvScanner scanner(text, sheet.separator, sheet.origin);
    Budget budget(options.limits, sheet.origin);
    const bool endsMidLine = !text.ends_with('\n') && !text.ends_with('\r');
    std::vector<std::string> cells;
    for (std::size_t count = 0; !scanner.atEnd() && sheet.rowCount() < mostRows; ++count) {
        if (options.progress && count % 1000 == 0) {
            options.progress(Stage::Reading, text.size() - scanner.bytesLeft(), text.size());
        }
        const int line = scanner.line();
        scanner.nextRow(cells);
        for (std::size_t column = 0; column < cells.size(); ++column) {
            budget.addCell(sheet, {cells[column], CellKind::Text, column});
        }
        budget.endRow(sheet, {.line = line,
                              .width = static_cast<std::uint16_t>(cells.size()),
                              .unfinished = endsMidLine && scanner.atEnd()});
    }
}

/// The rows that can be read. What stops the right separator is reported when the whole file is read.
Sheet firstRows(std::string_view text, char separator) {
    Sheet sheet;
    sheet.separator = separator;
    try {
        scanRows(text.substr(0, std::size_t{1} << 20U), sheet, {}, mostRowsAboveHeadings);
    } catch (const Refusal&) {
        return sheet;
    }
    return sheet;
}

/// The one that gives the most known headings, or else the most rows of one width, or else the widest.
char evidentSeparator(std::string_view text, const HeadingScore& score) {
    char best = ',';
    using Merit = std::pair<int, std::pair<int, int>>;
    Merit bestMerit{};
    for (const char separator : {',', ';', '\t', '|'}) {
        const Sheet sheet = firstRows(text, separator);
        Merit merit{};
        std::map<int, int> rowsOfWidth;
        for (std::size_t index = 0; index < sheet.rowCount(); ++index) {
            const Row row = sheet.row(index);
            if (row.width > 1) {
                merit.first = std::max(merit.first, score ? score(row) : 0);
                merit.second = std::max(merit.second, {++rowsOfWidth[row.width], row.width});
            }
        }
        if (merit > bestMerit) {
            best = separator;
            bestMerit = merit;
        }
    }
    return best;
}

/// Blanks a first line such as `sep=;`, so that the rows keep their numbers.
std::optional<char> takeDeclaredSeparator(std::string& text) {
    const std::size_t start = text.starts_with('"') ? 1 : 0;
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    if (end < start + 5 || asciiLower(text.substr(start, 4)) != "sep=") {
        return std::nullopt;
    }
    const char separator = text[start + 4];
    if (!isAscii(separator) || isDigit(separator) || isAsciiLetter(separator) || separator == '"' || separator == ' ') {
        return std::nullopt;
    }
    text.erase(0, end);
    return separator;
}

std::string separatorText(char separator) {
    static const std::map<char, std::string> names{{',', fixedPhrase("commas")},
                                                   {';', fixedPhrase("semicolons")},
                                                   {'\t', fixedPhrase("tabs")},
                                                   {'|', fixedPhrase("bars")}};
    return names.contains(separator) ? names.at(separator) : inQuotes(std::string(1, separator));
}

} // namespace

Workbook parseSeparatedText(std::string_view bytes, const std::string& fileName, const ReadOptions& options) {
    auto [text, encoding] = decodeText(bytes, fileName, options.encoding);
    const std::string start = asciiLower(trimmed(std::string_view(text).substr(0, 100)));
    for (const char* markup : {"<?xml", "<html", "<!doctype", "<table", "mime-version:", "%pdf"}) {
        if (start.starts_with(markup)) {
            throw Refusal(phrase("%1 is a web page, XML or a PDF: open it in a spreadsheet and save it as XLSX or CSV",
                                 fileName));
        }
    }
    // The end-of-file mark of DOS.
    if (text.ends_with("\n\x1A")) {
        text.pop_back();
    }
    Workbook workbook{.fileName = fileName};
    Sheet& sheet = workbook.sheets.emplace_back();
    sheet.origin = fileName;
    const auto declared = takeDeclaredSeparator(text);
    sheet.separator = declared ? *declared : evidentSeparator(text, options.score);
    scanRows(text, sheet, options, SIZE_MAX);
    workbook.form = phrase("%1 text with %L2", encoding, separatorText(sheet.separator));
    return workbook;
}

} // namespace lotgate::table
