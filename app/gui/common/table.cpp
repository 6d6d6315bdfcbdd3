#include "app/gui/common/table.h"

#include <QHeaderView>

#include <algorithm>
#include <span>

namespace lotgate::gui {
namespace {

constexpr int usualRowHeight = 42;
constexpr int widestFittedColumn = 280;
constexpr std::size_t mostRowsMeasured = 40;

/// Shaping every text of a long table takes most of the time that it needs to open.
int widthOfLongest(const Table& table, const TableRows& rows, int place) {
    std::vector<std::pair<qsizetype, int>> lengths;
    lengths.reserve(rows.size());
    for (const auto& cells : rows) {
        const TableCell& cell = cells.at(place);
        lengths.emplace_back(cell.text.toUtf8().size() + (cell.tone ? 3 : 0), static_cast<int>(lengths.size()));
    }
    std::ranges::sort(lengths, std::greater{});
    int width = 0;
    for (const auto& [length, line] : std::span(lengths).first(mostRowsMeasured)) {
        width = std::max(width, table.sizeHintForIndex(table.model()->index(line, place)).width());
    }
    // Texts that are equally long differ a little in width.
    return width + 8;
}

} // namespace

Table::Table(const QString& name, const QStringList& headings, int stretchingColumn) {
    setObjectName(name);
    setColumnCount(static_cast<int>(headings.size()));
    setHorizontalHeaderLabels(headings);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setIconSize({20, 20});
    setVerticalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(usualRowHeight);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionResizeMode(stretchingColumn, QHeaderView::Stretch);
}

void Table::setRows(const TableRows& rows) {
    setRowCount(static_cast<int>(rows.size()));
    const std::array icons{iconOf(Tone::Quiet), iconOf(Tone::Active), iconOf(Tone::Good), iconOf(Tone::Caution),
                           iconOf(Tone::Bad)};
    for (int line = 0; line < rowCount(); ++line) {
        for (int place = 0; place < columnCount(); ++place) {
            const TableCell& cell = rows[line].at(place);
            auto* const item = new QTableWidgetItem(cell.text);
            if (cell.tone) {
                item->setIcon(icons.at(static_cast<std::size_t>(*cell.tone)));
            }
            setItem(line, place, item);
        }
    }
    ensurePolished();
    for (int place = 0; place < columnCount(); ++place) {
        const int width = std::max(
            (rows.size() > mostRowsMeasured ? widthOfLongest(*this, rows, place) : sizeHintForColumn(place)) + 4,
            horizontalHeader()->sectionSizeHint(place));
        setColumnWidth(place, std::min(width, widestFittedColumn));
    }
    if (wordWrap()) {
        resizeRowsToContents();
    }
}

void Table::wrapText() {
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    verticalHeader()->setMinimumSectionSize(usualRowHeight);
    // The stretching column gets its width only after the table has been resized.
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &QTableView::resizeRowsToContents,
            Qt::QueuedConnection);
}

void Table::fitRows(int rowHeight) {
    verticalHeader()->setDefaultSectionSize(rowHeight);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setFixedHeight(horizontalHeader()->sizeHint().height() + (rowCount() * rowHeight) + 4);
}

void Table::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    if (wordWrap()) {
        resizeRowsToContents();
    }
}

} // namespace lotgate::gui
