#pragma once

#include "app/gui/common/page.h"
#include "reports/figures/grade.h"

namespace lotgate::gui {

class PeriodPicker;
class ScorecardView;
class Table;

/// The ranking of suppliers in a period, and the scorecard of the one that is selected.
class SuppliersPage : public Page {
    Q_OBJECT

public:
    explicit SuppliersPage(Station& station);

private:
    void refresh();
    void showSimulated();
    void showOverdue();
    void showSupplier();
    void saveTheScorecard();
    void saveTheRanking();

    PeriodPicker* period_;
    Table* suppliers_;
    ScorecardView* view_;
    Banner* overdue_;
    Banner* simulated_;
    QLabel* empty_;
    QPushButton* saveScorecard_;
    QPushButton* saveRanking_;
    /// Absent while the period is not a valid one.
    std::optional<Ranking> ranking_;
    std::string selected_;
};

} // namespace lotgate::gui
