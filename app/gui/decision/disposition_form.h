#pragma once

#include "app/gui/common/widgets.h"

namespace lotgate::gui {

/// What is to be done with a decided lot's units.
class DispositionForm : public QWidget {
    Q_OBJECT

public:
    DispositionForm();

    /// Shows the lot's disposition, or proposes the usual one.
    void setLot(const Lot& lot);

    /// Throws Refusal for a quantity that cannot be read.
    Quantities quantities() const;
    std::string reason() const { return textOf(reason_); }

signals:
    void submitted();

private:
    void showState();

    Lot lot_;
    std::map<Action, QLineEdit*> fields_;
    QLineEdit* reason_;
    Banner* state_;
    QPushButton* record_;
};

} // namespace lotgate::gui
