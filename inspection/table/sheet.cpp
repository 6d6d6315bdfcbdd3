#include "inspection/table/sheet.h"

#include <algorithm>

namespace lotgate::table {

Cell Row::cellOf(const StoredCell& stored) const {
    return {text_.substr(stored.start, stored.length), stored.kind, stored.column};
}

Cell Row::operator[](std::size_t column) const {
    const auto found = std::ranges::lower_bound(cells_, column, {}, &StoredCell::column);
    return found != cells_.end() && found->column == column ? cellOf(*found) : Cell{.column = column};
}

std::vector<Cell> Row::filled() const {
    std::vector<Cell> cells;
    cells.reserve(cells_.size());
    for (const StoredCell& stored : cells_) {
        cells.push_back(cellOf(stored));
    }
    return cells;
}

Row Sheet::row(std::size_t index) const {
    const std::size_t first = index == 0 ? 0 : rows_.at(index - 1).endOfCells;
    const StoredRow& stored = rows_.at(index);
    return {stored.facts, std::span(cells_).subspan(first, stored.endOfCells - first), text_};
}

void Sheet::addCell(const Cell& cell) {
    cells_.push_back({static_cast<std::uint32_t>(text_.size()), static_cast<std::uint32_t>(cell.text.size()),
                      static_cast<std::uint16_t>(cell.column), cell.kind});
    text_ += cell.text;
}

bool Sheet::endRow(const RowFacts& facts) {
    if (cells_.size() == (rows_.empty() ? 0 : rows_.back().endOfCells)) {
        return false;
    }
    rows_.push_back({facts, static_cast<std::uint32_t>(cells_.size())});
    return true;
}

} // namespace lotgate::table
