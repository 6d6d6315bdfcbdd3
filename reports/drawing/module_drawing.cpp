#include "reports/drawing/module_drawing.h"

#include "reports/drawing/palette.h"
#include "reports/words.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace lotgate {
namespace {

constexpr double captionHeight = 20;
constexpr double margin = 4;
/// Of the letter that names a zone.
constexpr QSizeF letterSize(13, 15);

void setFontSize(QPainter& painter, int pixels, bool bold) {
    QFont font = painter.font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    painter.setFont(font);
}

} // namespace

ModuleDrawing::ModuleDrawing(const Geometry& geometry, const QRectF& area, Language language)
    : geometry_(geometry), centre_(area.center() - QPointF(0, captionHeight / 2)),
      unitsPerMillimetre_(std::max(
          0.01, std::min((area.width() - (2 * margin)) / geometry.outline.width.millimetres(),
                         (area.height() - (2 * margin) - captionHeight) / geometry.outline.height.millimetres()))),
      language_(language) {}

QRectF ModuleDrawing::centred(Extent extent) const {
    QRectF box(0, 0, extent.width.millimetres() * unitsPerMillimetre_,
               extent.height.millimetres() * unitsPerMillimetre_);
    box.moveCenter(centre_);
    return box;
}

QPointF ModuleDrawing::pointOf(Position position) const {
    return centred(geometry_.zoneA).topLeft() +
           QPointF(position.x.millimetres(), position.y.millimetres()) * unitsPerMillimetre_;
}

std::optional<Position> ModuleDrawing::positionAt(QPointF point) const {
    if (!centred(geometry_.outline).contains(point)) {
        return std::nullopt;
    }
    const QPointF tenths = (point - centred(geometry_.zoneA).topLeft()) / unitsPerMillimetre_ * 10;
    return Position{Length::nearest(std::round(tenths.x()) / 10), Length::nearest(std::round(tenths.y()) / 10)};
}

void ModuleDrawing::paint(QPainter& painter, const std::vector<MapMark>& marks) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette::muted, 1));
    painter.setBrush(QColor(0xE6, 0xEA, 0xEF));
    painter.drawRoundedRect(centred(geometry_.outline), 3, 3);
    painter.setPen(QPen(palette::ink, 1.2));
    painter.setBrush(Qt::white);
    painter.drawRect(centred(geometry_.zoneA));
    paintDots(painter);
    paintLabels(painter);
    std::vector<LabelToPlace> labels;
    labels.reserve(marks.size());
    setFontSize(painter, 12, true);
    for (const MapMark& mark : marks) {
        labels.push_back({pointOf(mark.position), painter.boundingRect(QRectF(), Qt::AlignLeft, mark.label).width()});
    }
    const auto boxes = placeLabels(labels, {QRectF(centred(geometry_.outline).topLeft(), letterSize),
                                            QRectF(centred(geometry_.zoneA).topLeft(), letterSize), captionBox()});
    for (std::size_t index = 0; index < marks.size(); ++index) {
        // This leaves the pen in the mark's colour.
        paintMark(painter, labels[index].point, {}, marks[index].standing);
        if (boxes[index]) {
            painter.drawText(*boxes[index], Qt::AlignCenter | Qt::TextDontClip, marks[index].label);
        }
    }
    painter.restore();
}

// A guide for the eye. No datasheet gives the character pitch, so the cells stand one dot apart.
void ModuleDrawing::paintDots(QPainter& painter) const {
    if (geometry_.kind == DisplayKind::Tft) {
        return;
    }
    const Extent pitch = geometry_.dotPitch.value_or(geometry_.dotSize);
    const QSizeF dot = QSizeF(pitch.width.millimetres(), pitch.height.millimetres()) * unitsPerMillimetre_;
    const QSizeF cell(dot.width() * geometry_.dots.columns, dot.height() * geometry_.dots.rows);
    const QSizeF step = cell + dot;
    const QPointF first = centre_ - QPointF((step.width() * geometry_.cells.columns) - dot.width(),
                                            (step.height() * geometry_.cells.rows) - dot.height()) /
                                        2;
    for (int row = 0; row < geometry_.cells.rows; ++row) {
        for (int column = 0; column < geometry_.cells.columns; ++column) {
            painter.fillRect(QRectF(first + QPointF(column * step.width(), row * step.height()), cell),
                             palette::accentWash);
        }
    }
}

QRectF ModuleDrawing::captionBox() const {
    return {centre_.x() - 300, centred(geometry_.outline).bottom() + 2, 600, captionHeight};
}

void ModuleDrawing::paintLabels(QPainter& painter) const {
    const QRectF outline = centred(geometry_.outline);
    setFontSize(painter, 12, false);
    painter.setPen(palette::muted);
    painter.drawText(
        captionBox(), Qt::AlignCenter,
        qt(Words::phrase("Zone A %1 in %2", geometry_.zoneA.text(), geometry_.outline.text()).in(language_)));
    setFontSize(painter, 12, true);
    painter.drawText(outline.adjusted(3, 1, 0, 0), Qt::AlignLeft | Qt::AlignTop, "B");
    painter.drawText(centred(geometry_.zoneA).adjusted(3, 1, 0, 0), Qt::AlignLeft | Qt::AlignTop, "A");
}

std::vector<std::optional<QRectF>> placeLabels(const std::vector<LabelToPlace>& labels, std::vector<QRectF> taken) {
    for (const LabelToPlace& label : labels) {
        taken.emplace_back(label.point - QPointF(label.reach, label.reach), QSizeF(2 * label.reach, 2 * label.reach));
    }
    std::vector<std::optional<QRectF>> boxes(labels.size());
    for (std::size_t index = labels.size(); index-- > 0;) {
        const QSizeF size(labels[index].width, labels[index].height);
        const double across = labels[index].reach + 2 + (size.width() / 2);
        const double up = labels[index].reach + 1 + (size.height() / 2);
        for (const QPointF offset : {QPointF(across, 0), QPointF(-across, 0), QPointF(0, -up), QPointF(0, up)}) {
            QRectF box({}, size);
            box.moveCenter(labels[index].point + offset);
            if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
                boxes[index] = box;
                taken.push_back(box.adjusted(-2, 0, 2, 0));
                break;
            }
        }
    }
    return boxes;
}

void paintMark(QPainter& painter, QPointF point, const QString& label, std::optional<Standing> standing) {
    constexpr double radius = 5;
    QColor colour = palette::accent;
    painter.setBrush(Qt::NoBrush);
    if (!standing) {
        painter.setPen(QPen(colour, 2));
        painter.drawLine(point - QPointF(2 * radius, 0), point + QPointF(2 * radius, 0));
        painter.drawLine(point - QPointF(0, 2 * radius), point + QPointF(0, 2 * radius));
    } else if (standing == Standing::Fails) {
        colour = palette::bad;
        painter.setPen(QPen(colour, 2.2));
        painter.drawLine(point - QPointF(radius, radius), point + QPointF(radius, radius));
        painter.drawLine(point - QPointF(radius, -radius), point + QPointF(radius, -radius));
    } else if (standing == Standing::Allowed) {
        colour = palette::caution;
        painter.setPen(QPen(colour, 2));
        painter.drawEllipse(point, radius, radius);
    } else {
        colour = palette::muted;
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(point, radius / 2, radius / 2);
    }
    setFontSize(painter, 12, true);
    painter.setPen(colour);
    painter.drawText(point + QPointF(radius + 3, 4), label);
}

} // namespace lotgate
