#pragma once

#include "app/gui/common/page.h"

namespace lotgate {
class OcChart;
}

namespace lotgate::gui {

class ReceiptForm;
class Table;

/// A new lot, or one that waits: its receipt beside the plans that it would get.
class ReceiptPage : public Page {
    Q_OBJECT

public:
    ReceiptPage(Station& station, std::optional<Lot> waiting);

    bool mayLeave() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showPlans();
    void showSeverity(const Lot& lot, const std::vector<ClassPlan>& plans);
    bool log();
    void start();

    std::optional<Lot> lot_;
    ReceiptForm* form_;
    QLabel* sample_;
    Table* plans_;
    Banner* severity_;
    OcChart* chart_;
    QPushButton* start_;
};

} // namespace lotgate::gui
