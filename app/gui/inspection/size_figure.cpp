#include "app/gui/inspection/size_figure.h"

#include "inspection/core/search.h"
#include "inspection/criteria/finding.h"
#include "reports/drawing/palette.h"

#include <QPainter>
#include <QPainterPath>

namespace lotgate::gui {
namespace {

constexpr QSize canvas(176, 132);

class Sketch {
public:
    Sketch(QPainter& painter, const Criterion& criterion) : painter_(painter), criterion_(criterion) {}

    void point() {
        shape(palette::ink);
        painter_.drawEllipse(QRectF(32, 24, 88, 52));
        measure(column::length, {32, 88}, {120, 88}, {0, 12});
        measure(column::width, {132, 24}, {132, 76}, {13, 0});
        formula();
    }

    void pinhole() {
        shape(palette::ink);
        painter_.drawRect(QRectF(38, 4, 80, 80));
        shape(Qt::white);
        painter_.drawEllipse(QRectF(54, 28, 48, 32));
        measure(column::length, {54, 92}, {102, 92}, {36, 0});
        measure(column::width, {130, 28}, {130, 60}, {13, 0});
        formula();
    }

    void line() {
        QPainterPath fibre({20, 62});
        fibre.cubicTo({60, 26}, {90, 84}, {134, 56});
        painter_.strokePath(fibre, QPen(palette::ink, 11, Qt::SolidLine, Qt::FlatCap));
        painter_.strokePath(fibre.translated(0, 22), QPen(palette::accent, 1.4));
        letter(column::length, {78, 94});
        measure(column::width, {143, 45}, {148, 55}, {15, 0});
        caption(QObject::tr("L follows the curve"));
    }

    /// A plate seen from above and in front, with the chip in its front edge.
    void chip(double left, double right, double inward, double depth) {
        constexpr double front = 66;
        constexpr double thickness = 30;
        const QPointF back(inward * 0.5, -inward);
        shape(palette::accentWash);
        painter_.drawPolygon(QPolygonF({{24, front}, {51, 12}, {170, 12}, {143, front}}));
        painter_.drawRect(QRectF(24, front, 119, thickness));
        painter_.drawPolygon(QPolygonF({{143, front}, {170, 12}, {170, 12 + thickness}, {143, front + thickness}}));
        shape(palette::muted);
        const QPointF first(left, front);
        const QPointF last(right, front);
        const QPointF down(0, depth * thickness);
        painter_.drawPolygon(QPolygonF({first + down, first, first + back, last + back, last, last + down}));
        measure(column::length, {left, 106}, {right, 106}, {0, 12});
        measure(column::width, first + QPointF(-8, 0), first + back + QPointF(-8, 0), {-11, -7});
        const double side = right > 130 ? left - 8 : right + 8;
        measure(column::depth, {side, front}, QPointF(side, front) + down, {right > 130 ? -10.0 : 10.0, 3});
        measure(column::glass, {16, front}, {16, front + thickness}, {-9, 0});
    }

    void protrusion() {
        shape(palette::accentWash);
        painter_.drawPolygon(
            QPolygonF({{14, 14}, {150, 14}, {150, 76}, {108, 76}, {92, 106}, {66, 106}, {52, 76}, {14, 76}}));
        measure(column::width, {122, 76}, {122, 106}, {13, 2});
    }

    void offset() {
        shape(palette::cautionWash);
        painter_.drawRect(QRectF(44, 28, 64, 66));
        shape(QColor(0x17, 0x5C, 0xB8, 0x30));
        painter_.drawRect(QRectF(64, 48, 64, 66));
        measure("terminal_width_mm", {44, 21}, {108, 21}, {0, -11});
        measure("terminal_height_mm", {36, 28}, {36, 94}, {-12, 0});
        measure(column::width, {44, 104}, {64, 104}, {-8, 14});
        measure(column::length, {136, 28}, {136, 48}, {17, 0});
    }

private:
    void shape(QColor fill) {
        painter_.setPen(QPen(palette::ink, 1));
        painter_.setBrush(fill);
    }

    /// Gives whether the criterion has this input.
    bool letter(const std::string& name, QPointF centre) {
        const Input* const input = findBy(criterion_.inputs, &Input::column, name);
        if (input != nullptr) {
            painter_.setPen(palette::accent);
            painter_.drawText(QRectF(centre - QPointF(30, 12), QSizeF(60, 24)), Qt::AlignCenter, qt(input->symbol));
        }
        return input != nullptr;
    }

    void measure(const std::string& name, QPointF from, QPointF to, QPointF letterOffset) {
        if (!letter(name, ((from + to) / 2) + letterOffset)) {
            return;
        }
        const QLineF normal = QLineF(from, to).normalVector().unitVector();
        const QPointF tick = (normal.p2() - normal.p1()) * 4;
        painter_.setPen(QPen(palette::accent, 1.4));
        painter_.drawLines(QList<QLineF>{{from, to}, {from - tick, from + tick}, {to - tick, to + tick}});
    }

    void formula() {
        if (criterion_.inputs.size() >= 2 && !criterion_.meanSymbol.empty()) {
            caption(qt(criterion_.meanSymbol + " = (" + criterion_.inputs[0].symbol + " + " +
                       criterion_.inputs[1].symbol + ") / 2"));
        }
    }

    void caption(const QString& text) {
        QFont font = painter_.font();
        font.setPixelSize(14);
        font.setBold(false);
        painter_.setFont(font);
        painter_.setPen(palette::muted);
        painter_.drawText(QRect({}, canvas), Qt::AlignHCenter | Qt::AlignBottom, text);
    }

    QPainter& painter_;
    const Criterion& criterion_;
};

} // namespace

SizeFigure::SizeFigure(Criterion criterion) : criterion_(std::move(criterion)) {
    setFixedSize(canvas);
}

void SizeFigure::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont letters = font();
    letters.setBold(true);
    painter.setFont(letters);
    Sketch sketch(painter, criterion_);
    switch (criterion_.figure) {
    case Figure::None:
        break;
    case Figure::Point:
        sketch.point();
        break;
    case Figure::Line:
        sketch.line();
        break;
    case Figure::Pinhole:
        sketch.pinhole();
        break;
    case Figure::ChipFace:
        sketch.chip(66, 108, 20, 0.5);
        break;
    case Figure::ChipThrough:
        sketch.chip(66, 108, 20, 1);
        break;
    case Figure::ChipCorner:
        sketch.chip(98, 143, 28, 1);
        break;
    case Figure::ChipShallow:
        sketch.chip(50, 120, 9, 1);
        break;
    case Figure::Protrusion:
        sketch.protrusion();
        break;
    case Figure::Offset:
        sketch.offset();
        break;
    }
}

} // namespace lotgate::gui
