#pragma once

#include "inspection/language/language.h"
#include "reports/charts/chart_spec.h"

#include <QWidget>

#include <functional>

class QChartView;

namespace lotgate {

/// Shows a ChartSpec. QtCharts is deprecated from Qt 6.10, so it is named only here and in OcChart.
/// A click chooses the bar or point under it. The arrow keys move from one to the next, and Enter chooses.
class Chart : public QWidget {
public:
    /// The spec is in English. spec() and the targets that are handed out are in the language.
    Chart(ChartSpec spec, const QFont& font, Language language = Language::English);

    /// Called with the target that the pointer or the keys are on.
    std::function<void(const ChartTarget&)> onPointed;
    std::function<void(const ChartTarget&)> onChosen;

    const ChartSpec& spec() const { return spec_; }

    /// Where a target is, in this widget.
    QRectF placeOf(const ChartTarget& target) const;

    /// Draws it as vectors, for a PDF.
    void paintOn(QPainter& painter, const QRectF& area);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void keepToScale();
    const ChartTarget* targetAt(QPointF point) const;
    void pointAt(const ChartTarget* target);

    ChartSpec spec_;
    QChartView* view_;
    QWidget* highlight_;
    const ChartTarget* pointed_ = nullptr;
};

} // namespace lotgate
