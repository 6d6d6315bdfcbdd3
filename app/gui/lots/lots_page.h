#pragma once

#include "app/gui/common/page.h"

class QButtonGroup;
class QTimer;

namespace lotgate::gui {

class Table;

class LotsPage : public Page {
    Q_OBJECT

public:
    explicit LotsPage(Station& station);

signals:
    void demoRequested();

private:
    void refresh();
    void finishSearch();
    void move(int rows);
    void openCurrent();

    QLineEdit* search_;
    QButtonGroup* filters_;
    Table* table_;
    QLabel* empty_;
    QLabel* count_;
    QWidget* welcome_;
    QTimer* pendingSearch_;
    std::vector<db::LotSummary> lots_;
};

} // namespace lotgate::gui
