#include "app/gui/receipt/receipt_form.h"

#include "app/station/specifications.h"

#include <QCompleter>

namespace lotgate::gui {

ReceiptForm::ReceiptForm(Station& station)
    : part_(choices("part", {})), supplier_(field("supplier")), lotNumber_(field("lotNumber")),
      quantity_(field("quantity")), packSize_(field("packSize", tr("optional"))),
      received_(field("received", tr("YYYY-MM-DD"))), reference_(field("reference", tr("optional"))) {
    // No part is chosen at first: a default would let a lot be judged by the wrong specification unnoticed.
    part_->setPlaceholderText(tr("Choose, or type its number"));
    for (const Part& part : catalogueOf(station).parts()) {
        part_->addItem(qt(part.number) + ": " + shown(part.title), qt(part.number));
    }
    QStringList suppliers;
    for (const std::string& name : station.suppliers()) {
        suppliers << qt(name);
    }
    auto* const completer = new QCompleter(suppliers, this);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setCompletionMode(QCompleter::InlineCompletion);
    supplier_->setCompleter(completer);
    received_->setText(qt(isoText(station.today())));

    setLayout(
        stack({captioned(tr("Part"), part_), captioned(tr("Supplier"), supplier_),
               captioned(tr("Supplier's lot number"), lotNumber_),
               row({captioned(tr("Quantity"), quantity_), captioned(tr("Units in a carton"), packSize_)}),
               row({captioned(tr("Received"), received_), captioned(tr("Delivery note or order"), reference_)})}));
    setFocusProxy(part_);
    connect(part_, &QComboBox::currentIndexChanged, this, &ReceiptForm::changed);
    for (const QLineEdit* const edit : {supplier_, quantity_}) {
        connect(edit, &QLineEdit::textChanged, this, &ReceiptForm::changed);
    }
}

ReceiptText ReceiptForm::text() const {
    return {part_->currentData().toString().toStdString(),
            textOf(supplier_),
            textOf(lotNumber_),
            textOf(quantity_),
            textOf(received_),
            textOf(packSize_),
            textOf(reference_)};
}

void ReceiptForm::freezeFor(const Lot& lot) {
    if (lot.inspection || lot.resubmissionOf) {
        for (QWidget* const each : std::initializer_list<QWidget*>{part_, supplier_, quantity_}) {
            each->setEnabled(false);
        }
        setFocusProxy(lotNumber_);
    }
    packSize_->setEnabled(lot.units.empty());
}

void ReceiptForm::setText(const ReceiptText& text) {
    part_->setCurrentIndex(part_->findData(qt(text.part)));
    supplier_->setText(qt(text.supplier));
    lotNumber_->setText(qt(text.lotNumber));
    quantity_->setText(qt(text.quantity));
    received_->setText(qt(text.received));
    packSize_->setText(qt(text.packSize));
    reference_->setText(qt(text.reference));
}

} // namespace lotgate::gui
