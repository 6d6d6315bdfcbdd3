#pragma once

#include "inspection/receipts/entries.h"
#include "inspection/receipts/layout.h"
#include "inspection/receipts/part_index.h"

namespace lotgate::receipts {

using FieldCells = ByField<table::Cell>;

/// Tells the rows that are lots from those that are not. It is given them in order, from below the headings.
class RowSorter {
public:
    /// All three must outlive it.
    RowSorter(const Layout& layout, const Choices& choices, const PartIndex& parts)
        : layout_(layout), choices_(choices), parts_(parts) {}

    /// Gives the entry its fate, or leaves it new and gives it its part.
    /// The cells come back with what the row takes over from the first line of its receipt.
    FieldCells sort(const table::Row& row, Entry& entry);

    /// For a row above the headings.
    void sortTitle(const table::Row& row, Entry& entry) const;

private:
    FieldCells cellsOf(const table::Row& row) const;
    void inherit(FieldCells& cells);
    std::optional<std::string> asideReason(const table::Row& row, const FieldCells& cells) const;
    void sortLine(const table::Row& row, const FieldCells& cells, Entry& entry) const;
    void sortUnknownPart(const table::Row& row, const FieldCells& cells, Entry& entry) const;
    std::string at(Field field, const std::string& cause) const;

    const Layout& layout_;
    const Choices& choices_;
    const PartIndex& parts_;
    FieldCells receipt_;
};

} // namespace lotgate::receipts
