#pragma once

#include "inspection/table/sheet.h"

namespace lotgate::table {

/// For a whole file, whatever its number of sheets.
struct Limits {
    std::size_t megabytes = 64;
    std::size_t rows = 500'000;
    /// Empty ones are not counted.
    std::size_t cells = 10'000'000;
    /// In a workbook, one long text can stand in any number of cells.
    std::size_t textMegabytes = 128;
    std::size_t unpackedMegabytes = 512;
    std::size_t sheets = 100;
};

/// Fills a file's sheets, and throws Refusal, naming the limit, as soon as one is passed.
class Budget {
public:
    Budget(const Limits& limits, std::string fileName) : limits_(limits), fileName_(std::move(fileName)) {}

    /// An empty cell is left out.
    void addCell(Sheet& sheet, const Cell& cell);
    void endRow(Sheet& sheet, const RowFacts& facts);

    /// For a workbook's tables of texts and styles, which are held beside its sheets.
    void countSharedItem(std::size_t bytes);

private:
    void require(bool within, std::size_t limit, const char* what) const;

    Limits limits_;
    std::string fileName_;
    std::size_t rows_ = 0;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
    std::size_t sharedItems_ = 0;
    std::size_t sharedBytes_ = 0;
};

} // namespace lotgate::table
