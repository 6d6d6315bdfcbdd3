#pragma once

#include "inspection/core/calendar.h"
#include "inspection/core/phrase.h"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Tables as ERP systems and spreadsheets save them. It knows nothing of lots or findings.
namespace lotgate::table {

/// Every cell of a text file is Text. The others are what a workbook says of its own.
enum class CellKind : std::uint8_t {
    Text,
    /// With a point and no thousands mark, and with the zeros and the words that its format adds.
    Number,
    /// A Number that may have been typed as something else: it shows an exponent, or has more than 15 digits.
    Rounded,
    /// As "2026-11-03".
    Date,
    /// "#N/A" and the like, and a formula that was saved without its value.
    Error
};

struct Cell {
    /// Trimmed UTF-8. It lives as long as its sheet.
    std::string_view text;
    CellKind kind = CellKind::Text;
    /// From 0.
    std::size_t column = 0;

    bool empty() const { return text.empty(); }
    bool isNumber() const { return kind == CellKind::Number || kind == CellKind::Rounded; }
};

struct StoredCell {
    std::uint32_t start;
    std::uint32_t length;
    std::uint16_t column;
    CellKind kind;
};

struct RowFacts {
    /// The line of a text file that it starts on, or a sheet's row number; from 1.
    int line = 0;
    /// The cells that were written, empty ones too.
    std::uint16_t width = 0;
    bool hidden = false;
    /// The file ends in it, with no line end.
    bool unfinished = false;
};

class Row : public RowFacts {
public:
    Row(const RowFacts& facts, std::span<const StoredCell> cells, std::string_view text)
        : RowFacts(facts), cells_(cells), text_(text) {}

    /// Empty past the row's end.
    Cell operator[](std::size_t column) const;

    /// The cells that are not empty, of which there is at least one.
    std::vector<Cell> filled() const;

private:
    Cell cellOf(const StoredCell& stored) const;

    std::span<const StoredCell> cells_;
    std::string_view text_;
};

/// The rows that are not blank. All text is in one block, since a string for each cell would take ten times the room.
class Sheet {
public:
    /// Empty for a text file.
    std::string name;
    /// The file and the sheet, for messages.
    std::string origin;
    /// 0 in a workbook.
    char separator = 0;
    /// The day that a spreadsheet counts its dates from.
    Date epoch = std::chrono::year(1899) / 12 / 30;

    std::size_t rowCount() const { return rows_.size(); }
    Row row(std::size_t index) const;

    /// "receipts.csv, row 4".
    std::string originOf(int line) const { return phrase("%L1, row %2", origin, line); }

    /// Adds to the row being built, from left to right.
    void addCell(const Cell& cell);

    /// False, with no row added, if it has no cells.
    bool endRow(const RowFacts& facts);

private:
    struct StoredRow {
        RowFacts facts;
        std::uint32_t endOfCells;
    };

    std::string text_;
    std::vector<StoredCell> cells_;
    std::vector<StoredRow> rows_;
};

struct Workbook {
    std::string fileName;
    /// How it was read: "Windows-1252 text with semicolons", "XLSX workbook".
    std::string form;
    /// The visible ones. A text file has one.
    std::vector<Sheet> sheets;
    std::vector<std::string> hiddenSheets;
};

} // namespace lotgate::table
