#pragma once

#include "app/gui/common/theme.h"
#include "app/gui/common/wording.h"

#include <QTableWidget>

namespace lotgate::gui {

struct TableCell {
    TableCell(QString words) : text(std::move(words)) {}
    TableCell(const std::string& words) : text(qt(words)) {}
    TableCell(std::int64_t number) : text(QString::number(number)) {}
    TableCell(Tone state, QString words) : text(std::move(words)), tone(state) {}
    /// A state is named in the program's own words, so they are translated.
    TableCell(Tone state, const std::string& words) : text(shown(words)), tone(state) {}

    QString text;
    std::optional<Tone> tone;
};

using TableRows = std::vector<std::vector<TableCell>>;

/// A table to read, and to pick one row from. One column takes the spare width.
class Table : public QTableWidget {
public:
    Table(const QString& name, const QStringList& headings, int stretchingColumn);

    void setRows(const TableRows& rows);

    /// Long texts wrap, and their rows grow.
    void wrapText();

    /// Just high enough for its rows, and out of the tab order.
    void fitRows(int rowHeight);

protected:
    void resizeEvent(QResizeEvent* event) override;
};

} // namespace lotgate::gui
