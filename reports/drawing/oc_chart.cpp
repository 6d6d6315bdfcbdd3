#include "reports/drawing/oc_chart.h"

#include "inspection/core/phrase.h"
#include "reports/drawing/palette.h"

#include <QChart>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QVBoxLayout>
#include <QValueAxis>

#include <algorithm>
#include <array>
#include <cmath>

namespace lotgate {
namespace {

constexpr int pointsOnCurve = 120;

/// 1, 2 or 5 times a power of ten, giving at most seven divisions.
double tickInterval(double range) {
    const double power = std::pow(10, std::floor(std::log10(range / 7)));
    for (const double multiple : {1, 2, 5}) {
        if (range / (multiple * power) <= 7) {
            return multiple * power;
        }
    }
    return 10 * power;
}

QValueAxis* newAxis(const QString& title, double most, double interval, QFont font) {
    auto* const axis = new QValueAxis;
    font.setPixelSize(12);
    axis->setRange(0, most);
    axis->setTickCount(static_cast<int>(std::lround(most / interval)) + 1);
    axis->setLabelFormat("%g");
    axis->setTruncateLabels(false);
    axis->setLabelsFont(font);
    axis->setLabelsColor(palette::muted);
    axis->setTitleText(title);
    axis->setTitleFont(font);
    axis->setTitleBrush(palette::muted);
    axis->setGridLineColor(palette::rule);
    return axis;
}

QLineSeries* newSeries(const OcCurve& curve, std::size_t index, double mostPercent) {
    static constexpr std::array colours{palette::accent, palette::caution, palette::good, palette::ink};
    static constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    auto* const series = new QLineSeries;
    series->setName(curve.name.toHtmlEscaped());
    series->setPen(QPen(colours.at(index % colours.size()), 2.2, styles.at(index % styles.size())));
    for (int step = 0; step <= pointsOnCurve; ++step) {
        const double percent = mostPercent * step / pointsOnCurve;
        series->append(percent, 100 * curve.characteristic.acceptance(percent / 100));
    }
    return series;
}

/// The sampling library marks no phrases of its own.
const char* modelText(aql::Model model) {
    if (model == aql::Model::Poisson) {
        return fixedPhrase("Defects per hundred units (Poisson model)");
    }
    return model == aql::Model::Binomial ? fixedPhrase("Percent defective in the lot (binomial model)")
                                         : fixedPhrase("Percent defective in the lot (hypergeometric model)");
}

} // namespace

std::vector<OcCurve> curvesOf(const std::vector<ClassPlan>& plans) {
    std::vector<OcCurve> curves;
    for (const ClassPlan& each : plans) {
        const QString name =
            QString("n %1, Ac %2, Re %3").arg(each.plan.sampleSize).arg(each.plan.accept).arg(each.plan.reject);
        if (std::ranges::find(curves, name, &OcCurve::name) == curves.end()) {
            curves.push_back({name, {each.plan, aql::Model::Binomial}});
        }
    }
    return curves;
}

OcChart::OcChart(QWidget* parent, Language language)
    : QWidget(parent), view_(new QChartView(this)), language_(language) {
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setFrameShape(QFrame::NoFrame);
    QChart* const chart = view_->chart();
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setMargins({0, 0, 6, 0});
    chart->setBackgroundRoundness(0);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart->legend()->setLabelColor(palette::ink);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(view_);
}

void OcChart::setCurves(const std::vector<OcCurve>& curves) {
    QChart* const chart = view_->chart();
    chart->removeAllSeries();
    for (QAbstractAxis* const axis : chart->axes()) {
        chart->removeAxis(axis);
        delete axis;
    }
    if (curves.empty()) {
        return;
    }
    double range = 0;
    for (const OcCurve& curve : curves) {
        range = std::max(range, 100 * curve.characteristic.qualityAt(0.02).value_or(1));
    }
    const double interval = tickInterval(range);
    const double mostPercent = std::ceil((range / interval) - 1e-9) * interval;
    const QString quality = inLanguage(language_, modelText(curves.front().characteristic.model()));
    QValueAxis* const across = newAxis(quality, mostPercent, interval, font());
    QValueAxis* const up = newAxis(inLanguage(language_, fixedPhrase("Chance of acceptance, %")), 100, 25, font());
    chart->addAxis(across, Qt::AlignBottom);
    chart->addAxis(up, Qt::AlignLeft);
    chart->legend()->setFont(up->labelsFont());
    for (std::size_t index = 0; index < curves.size(); ++index) {
        QLineSeries* const series = newSeries(curves[index], index, mostPercent);
        chart->addSeries(series);
        series->attachAxis(across);
        series->attachAxis(up);
    }
}

void OcChart::paintOn(QPainter& painter, const QRectF& area) {
    // The chart lays itself out only once it is shown.
    setAttribute(Qt::WA_DontShowOnScreen);
    resize(area.size().toSize());
    show();
    view_->chart()->layout()->activate();
    view_->render(&painter, area);
}

} // namespace lotgate
