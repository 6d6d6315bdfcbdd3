#include "reports/pdf/sheet_table.h"

namespace lotgate::pdf {

void addSheet(Document& document, const Sheet& sheet, const std::vector<PrintedColumn>& columns,
              const std::function<bool(std::size_t)>& isAlarming) {
    std::vector<SheetColumn> wanted;
    wanted.reserve(columns.size());
    for (const PrintedColumn& column : columns) {
        wanted.push_back({column.key, column.heading});
    }
    const Sheet narrow = sheet.with(wanted);
    const Sheet shown = narrow.in(document.language());
    std::vector<Column> heads;
    std::vector<Row> rows(narrow.rows.size());
    const auto addColumn = [&](const Column& head, const std::function<std::string(std::size_t)>& textOfRow) {
        heads.push_back(head);
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const Words text = Words::asTyped(textOfRow(index));
            rows[index].cells.push_back(isAlarming && isAlarming(index) ? Cell(text, palette::bad) : Cell(text));
        }
    };
    for (std::size_t place = 0; place < columns.size(); ++place) {
        const bool numeric = narrow.holdsNumbers(place);
        // Words would otherwise run on from the number before them.
        if (!numeric && place > 0 && heads.back().alignment == Qt::AlignRight) {
            addColumn({"", 2.5}, [](std::size_t /*row*/) { return std::string(); });
        }
        addColumn({narrow.columns[place].heading, columns[place].share, numeric ? Qt::AlignRight : Qt::AlignLeft},
                  [&](std::size_t row) { return entryText(shown.rows[row][place]); });
    }
    document.table(heads, rows);
}

} // namespace lotgate::pdf
