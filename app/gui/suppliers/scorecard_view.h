#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/station.h"
#include "reports/charts/chart_spec.h"
#include "reports/figures/scorecard.h"

class QTabBar;

namespace lotgate::gui {

/// One supplier's scorecard in tabs, for all of its parts or for one.
class ScorecardView : public QWidget {
    Q_OBJECT

public:
    ScorecardView(Station& station, Banner* notice);

    /// It keeps its tab, and its part if the supplier has it.
    void present(std::optional<Scorecard> scorecard);

    const std::optional<Scorecard>& scorecard() const { return scorecard_; }

signals:
    void lotRequested(lotgate::LotId id, std::optional<int> unit);
    void recordsChanged();

private:
    enum Tab { Summary, Trend, Pareto, Control, Sizes, Map, Severity, Requests };

    const SupplyFigures& figures() const;
    void showTab();
    QWidget* newTab();
    QWidget* newSummary() const;
    QWidget* newSeverity() const;
    QWidget* newRequests();
    QWidget* newChart(const ChartSpec& spec);
    QWidget* newChartsOfParts(Tab tab);

    Station& station_;
    Banner* notice_;
    QComboBox* parts_;
    QTabBar* tabs_;
    QBoxLayout* room_;
    QWidget* content_ = nullptr;
    std::optional<Scorecard> scorecard_;
};

} // namespace lotgate::gui
