#include "inspection/table/limits.h"

#include "inspection/core/errors.h"

namespace lotgate::table {

void Budget::require(bool within, std::size_t limit, const char* what) const {
    if (!within) {
        throw Refusal(fileName_ + " has more than the limit of " + std::to_string(limit) + " " + what +
                      ": export less at a time");
    }
}

void Budget::addCell(Sheet& sheet, const Cell& cell) {
    if (cell.empty()) {
        return;
    }
    bytes_ += cell.text.size();
    require(++cells_ <= limits_.cells, limits_.cells, "cells");
    require(bytes_ <= limits_.textMegabytes << 20U, limits_.textMegabytes, "MB of text");
    sheet.addCell(cell);
}

void Budget::endRow(Sheet& sheet, const RowFacts& facts) {
    if (sheet.endRow(facts)) {
        require(++rows_ <= limits_.rows, limits_.rows, "rows");
    }
}

void Budget::countSharedItem(std::size_t bytes) {
    sharedBytes_ += bytes;
    require(++sharedItems_ <= limits_.cells, limits_.cells, "texts and styles");
    require(sharedBytes_ <= limits_.textMegabytes << 20U, limits_.textMegabytes, "MB of text");
}

} // namespace lotgate::table
