#pragma once

#include "app/gui/importing/preview.h"

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <QIcon>

namespace lotgate::gui {

/// The fate of every row or, until that is known, the file's own cells. A cell is made only when it is looked at.
class PreviewModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(PreviewModel)

public:
    enum Column { RowNumber, Outcome, Part, Supplier, Lot, Quantity, Received, ReceiptLine, Reason, ColumnCount };

    explicit PreviewModel(QObject* parent);

    /// With a fate, only the rows that have it.
    void present(std::shared_ptr<const Preview> preview, std::optional<receipts::Fate> only);

    /// Null while the file's own cells are shown, and for no row.
    const receipts::Entry* entryAt(int line) const;

    static QString fateText(receipts::Fate fate);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& place, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString valueText(const receipts::Entry& entry, int column) const;
    QString writtenText(const receipts::Entry& entry, int column) const;

    std::shared_ptr<const Preview> preview_ = std::make_shared<Preview>();
    std::vector<const receipts::Entry*> shown_;
    std::vector<QIcon> icons_;
};

} // namespace lotgate::gui
