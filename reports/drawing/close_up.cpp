#include "reports/drawing/close_up.h"

#include "reports/drawing/palette.h"

#include <QImage>
#include <QPainter>

#include <algorithm>

namespace lotgate {

void paintMarkCloseUp(QPainter& painter, const QRectF& square, const CameraMark& mark, const QImage& picture) {
    const CloseUp& cut = *mark.closeUp;
    painter.save();
    painter.setClipRect(square);
    painter.drawImage(square, picture);
    QPolygonF outline;
    for (std::size_t index = 0; index + 1 < mark.outline.size(); index += 2) {
        const QPointF within(mark.outline[index] - cut.left, mark.outline[index + 1] - cut.top);
        outline << square.topLeft() + (within * square.width() / cut.side);
    }
    painter.setPen(QPen(QColor(0xFF, 0x30, 0x30), 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(outline);

    double length = 0.1;
    for (const double candidate : {0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0}) {
        length = candidate <= cut.millimetresAcross * 0.45 ? candidate : length;
    }
    const QString caption = QString::number(length) + " mm";
    const double barWidth = square.width() * length / cut.millimetresAcross;
    const QSizeF text = painter.boundingRect(square, Qt::AlignLeft, caption).size();
    const QRectF plate(square.left(), square.bottom() - text.height() - 9, std::max(barWidth, text.width()) + 10,
                       text.height() + 9);
    painter.fillRect(plate, Qt::white);
    painter.fillRect(QRectF(plate.left() + 5, plate.bottom() - 6, barWidth, 3), palette::ink);
    painter.setPen(palette::ink);
    painter.drawText(plate.adjusted(5, 0, 0, -6), Qt::AlignLeft | Qt::AlignVCenter, caption);
    painter.restore();
}

} // namespace lotgate
