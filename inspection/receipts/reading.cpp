#include "inspection/receipts/reading.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/receipts/formats.h"
#include "inspection/receipts/sorting.h"
#include "inspection/receipts/values.h"

#include <algorithm>

namespace lotgate::receipts {
namespace {

struct Delivery {
    std::size_t entry;
    FieldCells cells;
};

struct SortedRows {
    std::vector<Delivery> deliveries;
    std::vector<Sample> dates;
    std::vector<Sample> counts;
};

SortedRows sortRows(const Layout& layout, RowSorter sorter, Import& import, const table::Progress& progress) {
    const table::Sheet& sheet = *layout.location.sheet;
    SortedRows sorted;
    import.entries.reserve(sheet.rowCount());
    for (std::size_t index = 0; index < sheet.rowCount(); ++index) {
        table::reportRow(progress, table::Stage::Checking, index, sheet.rowCount() * 2);
        const table::Row row = sheet.row(index);
        Entry entry{.row = row.line, .index = index};
        if (index <= layout.location.headingRow) {
            sorter.sortTitle(row, entry);
        } else {
            const FieldCells cells = sorter.sort(row, entry);
            const bool matters = entry.fate == Fate::New;
            if (matters) {
                sorted.deliveries.push_back({import.entries.size(), cells});
            }
            for (const Field field : {Field::Received, Field::Quantity, Field::PackSize}) {
                if (!cells[field].empty()) {
                    (field == Field::Received ? sorted.dates : sorted.counts)
                        .push_back({cells[field], row.line, matters});
                }
            }
        }
        // A file with no headings has had its first delivery taken for them.
        if (index != layout.location.headingRow || entry.fate == Fate::Bad) {
            import.entries.push_back(std::move(entry));
        }
    }
    return sorted;
}

void readDelivery(const Layout& layout, const Import& import, const FieldCells& cells, Entry& entry) {
    Receipt& receipt = entry.delivery.receipt;
    std::vector<std::string> faults;
    const auto read = [&](Field field, bool needed, const auto& assign) {
        try {
            if (layout.columns[field] && (needed || !cells[field].empty())) {
                assign(cells[field]);
            }
        } catch (const Refusal& refusal) {
            faults.push_back(table::columnText(layout.location, *layout.columns[field]) + ": " + refusal.what());
        }
    };
    const auto mark = import.decimalMark.value_or(table::DecimalMark::Point);
    using Cell = const table::Cell&;
    read(Field::Receipt, false,
         [&](Cell cell) { receipt.reference = identifierIn(cell, fixedPhrase("the receipt's number")); });
    read(Field::Line, false, [&](Cell cell) { entry.delivery.line = lineNumberIn(cell); });
    read(Field::Received, true,
         [&](Cell cell) { receipt.received = dateIn(cell, import.dateOrder, layout.location.sheet->epoch); });
    read(Field::Supplier, true, [&](Cell cell) { receipt.supplier = nameIn(cell, fixedPhrase("the supplier")); });
    read(Field::Lot, true, [&](Cell cell) { receipt.lotNumber = identifierIn(cell, fixedPhrase("the lot number")); });
    read(Field::Quantity, true,
         [&](Cell cell) { receipt.quantity = countIn(cell, fixedPhrase("the quantity"), mark); });
    read(Field::PackSize, false, [&](Cell cell) {
        // ERP systems write 0 for one that they do not know.
        if (table::wholeNumber(cell.text, mark) != 0) {
            receipt.packSize = countIn(cell, fixedPhrase("the pack size"), mark);
        }
    });
    read(Field::Unit, false, [](Cell cell) {
        if (!countsPieces(cell.text)) {
            throw Refusal(phrase("the quantity is in %1, and a lot is counted in pieces", inQuotes(cell.text)));
        }
    });
    if (!faults.empty()) {
        entry.fate = Fate::Bad;
        entry.reason = joined(faults, "; ");
    }
}

std::vector<std::string> notesOn(const Layout& layout, const SortedRows& sorted) {
    std::vector<std::string> notes = table::hiddenContentNotes(*layout.workbook, layout.location);
    if (!layout.columns[Field::Received]) {
        notes.emplace_back(fixedPhrase("no column gives the date received, so new lots are dated today"));
    }
    const auto isSerial = [](const Sample& each) {
        const std::string_view text = each.cell.text;
        return each.matters && text.substr(0, text.find_first_not_of("0123456789")).size() == 5;
    };
    if (layout.location.sheet->separator != 0 && std::ranges::any_of(sorted.dates, isSerial)) {
        notes.emplace_back(fixedPhrase("dates such as 46329 are read as a spreadsheet's count of days from 1900"));
    }
    const auto mayHaveLostZeros = [](const Delivery& each) {
        return each.cells[Field::Lot].isNumber() && !each.cells[Field::Lot].text.starts_with('0');
    };
    if (std::ranges::any_of(sorted.deliveries, mayHaveLostZeros)) {
        notes.emplace_back(
            fixedPhrase("the workbook stores lot numbers as numbers, so check that none began with a zero"));
    }
    return notes;
}

} // namespace

Import readReceipts(const Layout& layout, const Choices& choices, const PartIndex& parts, Date today,
                    const table::Progress& progress) {
    requireColumns(layout);
    Import import{.origin = layout.location.sheet->origin};
    const SortedRows sorted = sortRows(layout, RowSorter(layout, choices, parts), import, progress);
    import.dateOrder = choices.dateOrder ? choices.dateOrder : settleDateOrder(layout, sorted.dates);
    import.decimalMark = choices.decimalMark ? choices.decimalMark : settleDecimalMark(layout, sorted.counts);
    import.notes = notesOn(layout, sorted);
    const std::size_t rows = layout.location.sheet->rowCount();
    for (const Delivery& delivery : sorted.deliveries) {
        table::reportRow(progress, table::Stage::Checking, rows + delivery.entry, rows * 2);
        Entry& entry = import.entries[delivery.entry];
        entry.delivery.dated = layout.columns[Field::Received].has_value();
        entry.delivery.receipt.received = today;
        readDelivery(layout, import, delivery.cells, entry);
    }
    if (const auto early = std::ranges::find_if(
            import.entries,
            [&](const Entry& each) { return each.fate == Fate::New && each.delivery.receipt.received > today; });
        early != import.entries.end()) {
        import.notes.push_back(phrase("row %1 is received on %2, which is still to come: check the dates", early->row,
                                      isoText(early->delivery.receipt.received)));
    }
    return import;
}

} // namespace lotgate::receipts
