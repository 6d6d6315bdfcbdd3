#include "app/gui/importing/preview_model.h"

#include "app/gui/common/theme.h"
#include "app/gui/common/wording.h"
#include "inspection/core/text.h"

namespace lotgate::gui {
namespace {

QString cellText(const table::Cell& cell) {
    return qt(shortened(cell.text, 200)).simplified();
}

QString receiptAndLine(const QString& receipt, const QString& line) {
    return line.isEmpty() ? receipt : receipt + " / " + line;
}

bool isDelivery(const receipts::Entry& entry) {
    return entry.fate == receipts::Fate::New || entry.fate == receipts::Fate::Present;
}

} // namespace

PreviewModel::PreviewModel(QObject* parent) : QAbstractTableModel(parent) {
    for (const Tone tone : {Tone::Good, Tone::Active, Tone::Caution, Tone::Quiet, Tone::Bad}) {
        icons_.push_back(iconOf(tone));
    }
}

QString PreviewModel::fateText(receipts::Fate fate) {
    return QStringList{tr("New"), tr("Present"), tr("Skipped"), tr("Passed over"), tr("Bad")}.at(
        static_cast<int>(fate));
}

void PreviewModel::present(std::shared_ptr<const Preview> preview, std::optional<receipts::Fate> only) {
    beginResetModel();
    preview_ = std::move(preview);
    shown_.clear();
    if (preview_->import) {
        for (const receipts::Entry& entry : preview_->import->entries) {
            if (!only || entry.fate == only) {
                shown_.push_back(&entry);
            }
        }
    }
    endResetModel();
}

const receipts::Entry* PreviewModel::entryAt(int line) const {
    return line >= 0 && line < std::ssize(shown_) ? shown_[line] : nullptr;
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    if (parent.isValid() || !preview_->layout) {
        return 0;
    }
    const table::Location& location = preview_->layout->location;
    return static_cast<int>(preview_->import ? shown_.size() : location.sheet->rowCount() - location.headingRow - 1);
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    if (parent.isValid() || !preview_->layout) {
        return 0;
    }
    return preview_->import ? ColumnCount : preview_->layout->location.headings().width + 1;
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal || !preview_->layout) {
        return {};
    }
    if (!preview_->import && section > 0) {
        return cellText(preview_->layout->location.headings()[section - 1]);
    }
    return QStringList{tr("Row"),      tr("Fate"),     tr("Part"),           tr("Supplier"), tr("Lot number"),
                       tr("Quantity"), tr("Received"), tr("Receipt / line"), tr("Why")}
        .value(section);
}

QVariant PreviewModel::data(const QModelIndex& place, int role) const {
    const receipts::Entry* const entry = entryAt(place.row());
    if (entry == nullptr) {
        if (role != Qt::DisplayRole) {
            return {};
        }
        const table::Location& location = preview_->layout->location;
        const table::Row cells = location.sheet->row(location.headingRow + 1 + place.row());
        return place.column() == 0 ? QString::number(cells.line) : cellText(cells[place.column() - 1]);
    }
    if (role == Qt::DecorationRole && place.column() == Outcome) {
        return icons_.at(static_cast<std::size_t>(entry->fate));
    }
    if (role == Qt::ForegroundRole && !isDelivery(*entry) && entry->fate != receipts::Fate::Bad) {
        return inkOf(Tone::Quiet);
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    switch (place.column()) {
    case RowNumber:
        return QString::number(entry->row);
    case Outcome:
        return fateText(entry->fate);
    case Reason:
        return shown(entry->reason);
    default:
        return isDelivery(*entry) ? valueText(*entry, place.column()) : writtenText(*entry, place.column());
    }
}

QString PreviewModel::valueText(const receipts::Entry& entry, int column) const {
    const Receipt& receipt = entry.delivery.receipt;
    return QStringList{qt(receipt.part),
                       qt(receipt.supplier),
                       qt(receipt.lotNumber),
                       QString::number(receipt.quantity),
                       qt(isoText(receipt.received)),
                       receiptAndLine(qt(receipt.reference), qt(entry.delivery.line))}
        .value(column - Part);
}

QString PreviewModel::writtenText(const receipts::Entry& entry, int column) const {
    using receipts::Field;
    const receipts::Layout& layout = *preview_->layout;
    const table::Row cells = layout.location.sheet->row(entry.index);
    const auto textIn = [&](Field each) {
        return layout.columns[each] ? cellText(cells[*layout.columns[each]]) : QString();
    };
    if (entry.fate == receipts::Fate::PassedOver) {
        return column == Supplier ? qt(shortened(cells.filled().front().text, 18)).simplified() : QString();
    }
    return QStringList{textIn(Field::Part),     textIn(Field::Supplier),
                       textIn(Field::Lot),      textIn(Field::Quantity),
                       textIn(Field::Received), receiptAndLine(textIn(Field::Receipt), textIn(Field::Line))}
        .value(column - Part);
}

} // namespace lotgate::gui
