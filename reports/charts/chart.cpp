#include "reports/charts/chart.h"

#include "inspection/core/text.h"
#include "reports/drawing/palette.h"
#include "reports/words.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QChartView>
#include <QGraphicsLayout>
#include <QKeyEvent>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QVBoxLayout>

#include <algorithm>
#include <cmath>
#include <set>

namespace lotgate {
namespace {

/// In pixels: a gloved finger misses a point by this much.
constexpr double reachOfPointer = 18;

/// QtCharts reads every text as HTML.
QString chartText(const std::string& text) {
    return qt(text).toHtmlEscaped();
}

ChartSpec specIn(Language language, ChartSpec spec) {
    const auto translate = [&](std::string& text) { text = Words(text).in(language); };
    translate(spec.title);
    translate(spec.caption);
    for (ChartAxis* const axis : {&spec.across, &spec.up}) {
        translate(axis->title);
        std::ranges::for_each(axis->ticks, translate, &ChartTick::title);
    }
    std::ranges::for_each(spec.series, translate, &ChartSeries::name);
    std::ranges::for_each(spec.targets, translate, &ChartTarget::title);
    return spec;
}

QCategoryAxis* newTickAxis(const ChartAxis& spec, const QFont& font, Qt::Orientation orientation) {
    auto* const axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    // It gets a tick of its own, so it must lie out of sight.
    axis->setStartValue(spec.least - 1e6);
    for (const ChartTick& tick : spec.ticks) {
        // A label that is there already would be dropped.
        QString text = chartText(tick.title.empty() ? tick.label : shortened(tick.title, 40) + " " + tick.label);
        // QtCharts takes the room of "..." for an upright axis's labels, out of its title's if they are narrower.
        if (orientation == Qt::Vertical && text.size() < 2) {
            text.prepend("&nbsp;&nbsp;&nbsp;");
        }
        while (axis->categoriesLabels().contains(text)) {
            text += "<i></i>";
        }
        axis->append(text, tick.at);
    }
    axis->setTruncateLabels(false);
    axis->setLabelsFont(font);
    axis->setLabelsColor(palette::muted);
    axis->setTitleText(chartText(spec.title));
    axis->setTitleFont(font);
    axis->setTitleBrush(palette::muted);
    axis->setLinePenColor(palette::rule);
    axis->setGridLineVisible(false);
    return axis;
}

/// A category axis's own grid has a further line at its end, which would read as a value.
std::vector<ChartSeries> withGrid(const ChartSpec& spec) {
    std::vector<ChartSeries> all;
    const auto addLine = [&](QPointF from, QPointF to) {
        all.push_back({ChartSeries::Kind::Line, "", palette::rule, {from, to}, 0.7});
    };
    for (const ChartTick& tick : spec.across.grid ? spec.across.ticks : std::vector<ChartTick>{}) {
        addLine({tick.at, spec.up.least}, {tick.at, spec.up.most});
    }
    for (const ChartTick& tick : spec.up.grid ? spec.up.ticks : std::vector<ChartTick>{}) {
        addLine({spec.across.least, tick.at}, {spec.across.most, tick.at});
    }
    all.insert(all.end(), spec.series.begin(), spec.series.end());
    return all;
}

QAbstractSeries* newChartSeries(const ChartSeries& spec) {
    using enum ChartSeries::Kind;
    const QList<QPointF> points(spec.points.begin(), spec.points.end());
    if (spec.kind == Bar) {
        auto* const bar = new QAreaSeries;
        const auto edgeAt = [&](double y) {
            auto* const edge = new QLineSeries(bar);
            edge->replace({{points.at(0).x(), y}, {points.at(1).x(), y}});
            return edge;
        };
        bar->setLowerSeries(edgeAt(points.at(0).y()));
        bar->setUpperSeries(edgeAt(points.at(1).y()));
        bar->setBrush(spec.colour);
        bar->setPen(QPen(Qt::NoPen));
        return bar;
    }
    if (spec.kind == Dots || spec.kind == Diamonds) {
        auto* const markers = new QScatterSeries;
        markers->setMarkerShape(spec.kind == Dots ? QScatterSeries::MarkerShapeCircle
                                                  : QScatterSeries::MarkerShapeRotatedRectangle);
        markers->setMarkerSize(spec.size);
        markers->setBrush(spec.colour);
        markers->setPen(QPen(spec.size < 6 ? spec.colour : Qt::white, 0.4));
        markers->replace(points);
        return markers;
    }
    auto* const line = new QLineSeries;
    line->setPen(QPen(spec.colour, spec.size, spec.kind == Dashes ? Qt::DashLine : Qt::SolidLine));
    line->replace(points);
    return line;
}

} // namespace

Chart::Chart(ChartSpec spec, const QFont& font, Language language)
    : spec_(specIn(language, std::move(spec))), view_(new QChartView(this)), highlight_(new QWidget(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAccessibleName(qt(spec_.title));
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setBackgroundBrush(Qt::white);
    view_->setAttribute(Qt::WA_TransparentForMouseEvents);
    highlight_->setAttribute(Qt::WA_TransparentForMouseEvents);
    highlight_->setStyleSheet("border: 2px solid " + palette::ink.name() + "; border-radius: 4px;");
    highlight_->hide();
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(view_);

    QChart* const chart = view_->chart();
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    // QtCharts leaves no room for the half of the last label that lies beyond the axis.
    chart->setMargins({0, 0, 2 * font.pixelSize(), 0});
    chart->setBackgroundRoundness(0);
    chart->legend()->setLabelColor(palette::ink);
    chart->legend()->setFont(font);
    chart->legend()->setContentsMargins(0, 0, 0, 0);
    QCategoryAxis* const across = newTickAxis(spec_.across, font, Qt::Horizontal);
    QCategoryAxis* const up = newTickAxis(spec_.up, font, Qt::Vertical);
    across->setRange(spec_.across.least, spec_.across.most);
    up->setRange(spec_.up.least, spec_.up.most);
    chart->addAxis(across, Qt::AlignBottom);
    chart->addAxis(up, Qt::AlignLeft);
    std::set<std::string> named{""};
    for (const ChartSeries& each : withGrid(spec_)) {
        if (each.points.empty()) {
            continue;
        }
        QAbstractSeries* const series = newChartSeries(each);
        series->setName(chartText(each.name));
        chart->addSeries(series);
        series->attachAxis(across);
        series->attachAxis(up);
        QLegendMarker* const marker = chart->legend()->markers(series).constFirst();
        marker->setVisible(named.insert(each.name).second);
        if (each.kind == ChartSeries::Kind::Bar) {
            marker->setPen(QPen(each.colour));
        } else {
            marker->setShape(QLegend::MarkerShapeFromSeries);
        }
    }
    chart->legend()->setVisible(named.size() > 1);
    if (spec_.toScale) {
        connect(chart, &QChart::plotAreaChanged, this, [this] { keepToScale(); });
    }
}

void Chart::keepToScale() {
    QChart* const chart = view_->chart();
    const QSizeF plot = chart->plotArea().size();
    if (plot.isEmpty()) {
        return;
    }
    const double unitsPerPixel = std::max((spec_.across.most - spec_.across.least) / plot.width(),
                                          (spec_.up.most - spec_.up.least) / plot.height());
    const auto widen = [&](Qt::Orientation orientation, const ChartAxis& axis, double pixels) {
        const double centre = (axis.least + axis.most) / 2;
        const double reach = pixels * unitsPerPixel / 2;
        chart->axes(orientation).constFirst()->setRange(centre - reach, centre + reach);
    };
    widen(Qt::Horizontal, spec_.across, plot.width());
    widen(Qt::Vertical, spec_.up, plot.height());
}

QRectF Chart::placeOf(const ChartTarget& target) const {
    QChart* const chart = view_->chart();
    const auto pixelOf = [&](QPointF value) {
        return view_->viewportTransform().map(chart->mapToScene(chart->mapToPosition(value)));
    };
    return QRectF(pixelOf(target.area.topLeft()), pixelOf(target.area.bottomRight())).normalized();
}

const ChartTarget* Chart::targetAt(QPointF point) const {
    const ChartTarget* nearest = nullptr;
    double least = reachOfPointer;
    for (const ChartTarget& target : spec_.targets) {
        const QRectF place = placeOf(target);
        const double distance = std::hypot(point.x() - std::clamp(point.x(), place.left(), place.right()),
                                           point.y() - std::clamp(point.y(), place.top(), place.bottom()));
        if (distance <= least) {
            least = distance;
            nearest = &target;
        }
    }
    return nearest;
}

void Chart::pointAt(const ChartTarget* target) {
    pointed_ = target;
    highlight_->setVisible(target != nullptr);
    setCursor(target == nullptr ? Qt::ArrowCursor : Qt::PointingHandCursor);
    if (target != nullptr) {
        const double margin = target->area.isNull() ? 10 : 2;
        highlight_->setGeometry(placeOf(*target).adjusted(-margin, -margin, margin, margin).toRect());
        if (onPointed) {
            onPointed(*target);
        }
    }
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    pointAt(targetAt(event->position()));
}

void Chart::mouseReleaseEvent(QMouseEvent* event) {
    pointAt(targetAt(event->position()));
    if (event->button() == Qt::LeftButton && pointed_ != nullptr && onChosen) {
        onChosen(*pointed_);
    }
}

void Chart::keyPressEvent(QKeyEvent* event) {
    const auto& targets = spec_.targets;
    const int key = event->key();
    const bool forward = key == Qt::Key_Right || key == Qt::Key_Down;
    if (!targets.empty() && (forward || key == Qt::Key_Left || key == Qt::Key_Up)) {
        const auto count = std::ssize(targets);
        const auto beforeFirstStep = forward ? count - 1 : 0;
        const auto now = pointed_ == nullptr ? beforeFirstStep : pointed_ - targets.data();
        pointAt(&targets[(now + (forward ? 1 : count - 1)) % count]);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && pointed_ != nullptr && onChosen) {
        onChosen(*pointed_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Chart::paintOn(QPainter& painter, const QRectF& area) {
    // The chart lays itself out only once it is shown.
    setAttribute(Qt::WA_DontShowOnScreen);
    resize(area.size().toSize());
    show();
    view_->chart()->layout()->activate();
    view_->render(&painter, area);
}

} // namespace lotgate
