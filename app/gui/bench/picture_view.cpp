#include "app/gui/bench/picture_view.h"

#include "inspection/vision/live.h"
#include "reports/drawing/palette.h"

#include <QPainter>

namespace lotgate::gui {

QImage previewOf(const vision::Image& frame, int widest) {
    const vision::RgbImage picture =
        vision::toRgb(vision::reduced(frame, 1 + (std::max(frame.width, frame.height) - 1) / widest));
    return QImage(picture.bytes.data(), picture.width, picture.height, qsizetype{3} * picture.width,
                  QImage::Format_RGB888)
        .copy();
}

PictureView::PictureView(const QString& name) {
    setObjectName(name);
    setMinimumSize(80, 60);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PictureView::setPicture(QImage picture) {
    picture_ = std::move(picture);
    update();
}

void PictureView::setWords(const QString& words) {
    words_ = words;
    setPicture({});
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette::ink);
    painter.drawRoundedRect(rect(), 6, 6);
    if (picture_.isNull()) {
        painter.setPen(palette::rule);
        painter.drawText(rect().adjusted(12, 4, -12, -4), Qt::AlignCenter | Qt::TextWordWrap, words_);
        return;
    }
    QRect area({}, picture_.size().scaled(size() - QSize(6, 6), Qt::KeepAspectRatio));
    area.moveCenter(rect().center());
    // Painting alone would skip pixels, and the dots would beat with the screen's.
    const QSize pixels = area.size() * devicePixelRatio();
    painter.drawImage(area, pixels.width() < picture_.width()
                                ? picture_.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                : picture_);
}

} // namespace lotgate::gui
