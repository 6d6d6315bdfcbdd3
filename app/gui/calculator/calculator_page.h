#pragma once

#include "app/gui/common/page.h"

namespace lotgate {
class OcChart;
}

namespace lotgate::gui {

class Table;

/// The plan and its risk for any lot size, level and AQL.
class CalculatorPage : public Page {
    Q_OBJECT

public:
    explicit CalculatorPage(Station& station);

private:
    void calculate();

    QLineEdit* lotSize_;
    QComboBox* level_;
    QComboBox* aql_;
    QComboBox* severity_;
    QComboBox* model_;
    QLabel* plan_;
    QLabel* remarks_;
    Table* figures_;
    OcChart* chart_;
    QFrame* results_;
};

} // namespace lotgate::gui
