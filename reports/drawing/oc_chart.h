#pragma once

#include "aql/risk.h"
#include "inspection/language/language.h"
#include "inspection/lot/lot.h"

#include <QWidget>

class QChartView;

namespace lotgate {

struct OcCurve {
    QString name;
    aql::OperatingCharacteristic characteristic;
};

/// One binomial curve for each different plan among the classes.
std::vector<OcCurve> curvesOf(const std::vector<ClassPlan>& plans);

/// Operating characteristic curves. QtCharts is deprecated from Qt 6.10, so only this and Chart name it.
class OcChart : public QWidget {
public:
    explicit OcChart(QWidget* parent = nullptr, Language language = Language::English);

    /// All of one model, which the axis names.
    void setCurves(const std::vector<OcCurve>& curves);

    /// Draws it as vectors, for a PDF.
    void paintOn(QPainter& painter, const QRectF& area);

private:
    QChartView* view_;
    Language language_;
};

} // namespace lotgate
