#include "app/gui/suppliers/sheet_view.h"

namespace lotgate::gui {

Table* newSheetTable(const Sheet& english, int stretchingColumn, int tonedColumn,
                     const std::function<Tone(std::size_t)>& toneOfRow) {
    const Sheet sheet = english.in(windowLanguage());
    QStringList headings;
    for (const SheetColumn& column : sheet.columns) {
        headings << qt(column.heading);
    }
    TableRows rows(sheet.rows.size());
    for (std::size_t line = 0; line < rows.size(); ++line) {
        for (const Entry& entry : sheet.rows[line]) {
            rows[line].emplace_back(entryText(entry));
        }
        if (toneOfRow) {
            rows[line].at(tonedColumn).tone = toneOfRow(line);
        }
    }
    auto* const table = new Table(qt(sheet.key), headings, stretchingColumn);
    table->setRows(rows);
    for (int place = 0; place < table->columnCount(); ++place) {
        if (sheet.holdsNumbers(place)) {
            table->horizontalHeaderItem(place)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            for (int line = 0; line < table->rowCount(); ++line) {
                table->item(line, place)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            }
        }
    }
    return table;
}

} // namespace lotgate::gui
