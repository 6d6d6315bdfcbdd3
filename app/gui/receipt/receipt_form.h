#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/receiving.h"

namespace lotgate::gui {

class ReceiptForm : public QWidget {
    Q_OBJECT

public:
    explicit ReceiptForm(Station& station);

    ReceiptText text() const;
    void setText(const ReceiptText& text);

    /// Disables what can no longer be corrected in this lot.
    void freezeFor(const Lot& lot);

signals:
    void changed();

private:
    QComboBox* part_;
    QLineEdit* supplier_;
    QLineEdit* lotNumber_;
    QLineEdit* quantity_;
    QLineEdit* packSize_;
    QLineEdit* received_;
    QLineEdit* reference_;
};

} // namespace lotgate::gui
