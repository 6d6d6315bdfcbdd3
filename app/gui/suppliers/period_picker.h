#pragma once

#include "app/gui/common/widgets.h"
#include "inspection/lot/supply.h"

namespace lotgate::gui {

/// The usual periods by name, and two fields for any other.
class PeriodPicker : public QWidget {
    Q_OBJECT

public:
    explicit PeriodPicker(Date today);

    /// Throws Refusal for a bad date.
    Period period() const;

signals:
    void changed();

private:
    void showChoice();

    std::vector<Period> usual_;
    QComboBox* choice_;
    QLineEdit* from_;
    QLineEdit* to_;
};

} // namespace lotgate::gui
