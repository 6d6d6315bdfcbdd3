#include "app/gui/camera/image_view.h"

#include "inspection/core/search.h"
#include "reports/drawing/module_drawing.h"
#include "reports/drawing/palette.h"

#include <QGraphicsPixmapItem>
#include <QMouseEvent>

#include <algorithm>
#include <cmath>
#include <ranges>

namespace lotgate::gui {
namespace {

constexpr double greatestZoom = 40;
constexpr double clickReach = 24;

constexpr double ringRadius = 10;
constexpr double edgeGap = 8;

QSizeF tagSize(const QPainter& painter, const QString& text) {
    return painter.fontMetrics().size(0, text) + QSize(10, 2);
}

void paintTag(QPainter& painter, const QRectF& box, const QString& text, QColor colour) {
    painter.fillRect(box, colour);
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace

ImageView::ImageView() {
    setObjectName("picture");
    setScene(new QGraphicsScene(this));
    picture_ = scene()->addPixmap({});
    // A pixel's centre has whole coordinates.
    picture_->setOffset(-0.5, -0.5);
    setBackgroundBrush(lotgate::palette::ink);
    setFocusPolicy(Qt::NoFocus);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setDragMode(ScrollHandDrag);
}

void ImageView::setPicture(const vision::RgbImage& picture, const vision::FrameMapping& mapping) {
    mapping_ = mapping;
    picture_->setPixmap(QPixmap::fromImage(QImage(picture.bytes.data(), picture.width, picture.height,
                                                  qsizetype{picture.width} * 3, QImage::Format_RGB888)));
    setSceneRect(picture_->boundingRect());
    if (fitted_) {
        fitPicture();
    }
}

void ImageView::clearPicture() {
    picture_->setPixmap({});
    fitted_ = true;
    unseen_.clear();
    setOutlines({}, -1);
}

void ImageView::setOutlines(std::vector<Outline> outlines, int selected) {
    outlines_ = std::move(outlines);
    selected_ = selected;
    viewport()->update();
}

void ImageView::setUnseen(std::vector<QPolygonF> areas) {
    unseen_ = std::move(areas);
    viewport()->update();
}

void ImageView::fitPicture() {
    fitInView(picture_->boundingRect(), Qt::KeepAspectRatio);
    zoomBy(1);
    fitted_ = true;
}

void ImageView::zoomTo(const QRectF& area) {
    fitInView(area, Qt::KeepAspectRatio);
    zoomBy(1);
}

void ImageView::zoomBy(double factor) {
    if (picture_->pixmap().isNull()) {
        return;
    }
    const QSizeF size = picture_->boundingRect().size();
    const double least =
        std::min({viewport()->width() / size.width(), viewport()->height() / size.height(), 1.0}) * 0.98;
    const double zoom = std::clamp(transform().m11() * factor, least, greatestZoom);
    scale(zoom / transform().m11(), zoom / transform().m11());
    // Enlarged pixels stay square, so that the inspector sees how few of them there are.
    picture_->setTransformationMode(zoom < 1 ? Qt::SmoothTransformation : Qt::FastTransformation);
    fitted_ = false;
}

void ImageView::setCaliper(bool on) {
    caliper_ = on;
    jaws_.reset();
    setDragMode(on ? NoDrag : ScrollHandDrag);
    viewport()->setCursor(on ? Qt::CrossCursor : Qt::OpenHandCursor);
    viewport()->update();
}

void ImageView::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    if (picture_->pixmap().isNull()) {
        return;
    }
    painter->save();
    painter->resetTransform();
    painter->setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPixelSize(14);
    painter->setFont(small);
    const QRectF legend = paintUnseen(*painter);
    paintOutlines(*painter, {legend, paintScale(*painter)});
    paintCaliper(*painter);
    painter->restore();
}

QRectF ImageView::paintUnseen(QPainter& painter) const {
    // Close up, the hatching would cover the mark that the inspector has to judge.
    const double shownShare = mapToScene(viewport()->rect()).boundingRect().width() / picture_->pixmap().width();
    if (unseen_.empty() || shownShare < 0.3) {
        return {};
    }
    // Light and dark lines, so that it shows on any glass.
    painter.setPen(QPen(lotgate::palette::cautionWash, 1.5));
    for (const QBrush& brush : {QBrush(lotgate::palette::cautionWash, Qt::BDiagPattern),
                                QBrush(lotgate::palette::caution, Qt::FDiagPattern)}) {
        painter.setBrush(brush);
        for (const QPolygonF& area : unseen_) {
            painter.drawPolygon(viewportTransform().map(area));
        }
    }
    const QString words = tr("Hatched: not seen. Check it by eye");
    QRectF box({}, tagSize(painter, words));
    box.moveBottomRight(QPointF(viewport()->width() - edgeGap, viewport()->height() - edgeGap));
    paintTag(painter, box, words, lotgate::palette::caution);
    return box;
}

void ImageView::paintOutlines(QPainter& painter, std::vector<QRectF> taken) {
    std::vector<const Outline*> named;
    std::vector<LabelToPlace> labels;
    painter.setBrush(Qt::NoBrush);
    for (const Outline& outline : std::views::reverse(outlines_)) {
        const QPolygonF points = viewportTransform().map(outline.points);
        const QRectF box = points.boundingRect();
        // A mark that is a few pixels on screen is ringed, or its outline would hide it.
        const bool ringed = std::max(box.width(), box.height()) < ringRadius;
        const Qt::PenStyle style = outline.dashed ? Qt::DashLine : Qt::SolidLine;
        for (const QPen& pen : {QPen(Qt::white, 3, style), QPen(outline.colour, 1.6, style)}) {
            painter.setPen(pen);
            ringed ? painter.drawEllipse(box.center(), ringRadius, ringRadius) : painter.drawPolygon(points);
        }
        const QPointF anchor = ringed ? box.center() : *std::ranges::max_element(points, {}, &QPointF::x);
        if ((outline.mark == selected_ || !outline.dashed) && viewport()->rect().contains(anchor.toPoint())) {
            const QSizeF size = tagSize(painter, outline.label);
            named.push_back(&outline);
            labels.push_back({anchor, size.width(), size.height(), ringed ? ringRadius + 1 : 2});
        }
    }
    labelBoxes_.clear();
    if (const Outline* const selected = findBy(outlines_, &Outline::mark, selected_)) {
        const QString words = selected->label + "  " + selected->detail;
        labelBoxes_.emplace_back(QPointF(edgeGap, edgeGap), tagSize(painter, words));
        paintTag(painter, labelBoxes_.back(), words, selected->colour);
        taken.push_back(labelBoxes_.back());
    }
    // No label may hang over an edge of the view.
    const QRectF view = viewport()->rect();
    for (const QPointF side : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        taken.push_back(view.translated(side.x() * view.width(), side.y() * view.height()));
    }
    const auto boxes = placeLabels(labels, std::move(taken));
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        if (boxes[index]) {
            paintTag(painter, labelBoxes_.emplace_back(*boxes[index]), named[index]->label, named[index]->colour);
        }
    }
}

QRectF ImageView::paintScale(QPainter& painter) const {
    const QPointF centre = mapToScene(viewport()->rect().center());
    const double perMillimetre = transform().m11() / mapping_.mmPerPixelAt({centre.x(), centre.y()});
    const double length = std::pow(10, std::floor(std::log10(260 / perMillimetre)));
    const QRectF plate(8, viewport()->height() - 42, std::max(length * perMillimetre, 60.0) + 16, 34);
    painter.fillRect(plate, Qt::white);
    painter.fillRect(QRectF(plate.left() + 8, plate.bottom() - 9, length * perMillimetre, 4), lotgate::palette::ink);
    painter.setPen(lotgate::palette::ink);
    painter.drawText(plate.adjusted(8, 3, 0, 0), tr("%1 mm").arg(length));
    return plate;
}

void ImageView::paintCaliper(QPainter& painter) const {
    if (jaws_) {
        const QLineF line = viewportTransform().map(*jaws_);
        const QLineF normal = line.length() > 0 ? line.normalVector().unitVector() : QLineF(0, 0, 0, 1);
        const QPointF jaw = (normal.p2() - normal.p1()) * 16;
        for (const QPen& pen : {QPen(Qt::white, 3), QPen(lotgate::palette::accent, 1.4)}) {
            painter.setPen(pen);
            painter.drawLines(
                QList<QLineF>{line, {line.p1() - jaw, line.p1() + jaw}, {line.p2() - jaw, line.p2() + jaw}});
        }
        const double millimetres = mapping_.distanceMm({jaws_->x1(), jaws_->y1()}, {jaws_->x2(), jaws_->y2()});
        const QString words = tr("%1 mm").arg(millimetres, 0, 'f', 3);
        QRectF box(line.p2() + QPointF(18, 18), tagSize(painter, words));
        box.moveRight(std::min<double>(box.right(), viewport()->width()));
        paintTag(painter, box, words, lotgate::palette::accent);
    }
}

void ImageView::wheelEvent(QWheelEvent* event) {
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(1.25, event->angleDelta().y() / 120.0));
    setTransformationAnchor(AnchorViewCenter);
}

void ImageView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    if (fitted_) {
        fitPicture();
    }
}

QPointF ImageView::pixelAt(const QMouseEvent* event) const {
    return viewportTransform().inverted().map(event->position());
}

void ImageView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    if (caliper_ && event->button() == Qt::LeftButton) {
        jaws_ = QLineF(pixelAt(event), pixelAt(event));
    } else {
        QGraphicsView::mousePressEvent(event);
    }
}

void ImageView::mouseMoveEvent(QMouseEvent* event) {
    if (jaws_) {
        jaws_->setP2(pixelAt(event));
        viewport()->update();
    }
    QGraphicsView::mouseMoveEvent(event);
}

void ImageView::mouseReleaseEvent(QMouseEvent* event) {
    QGraphicsView::mouseReleaseEvent(event);
    const bool moved = (event->position() - pressedAt_).manhattanLength() > 3;
    if (const auto jaws = std::exchange(jaws_, std::nullopt)) {
        if (moved) {
            emit dragged(jaws->p1(), pixelAt(event));
        }
        return;
    }
    const auto distance = [&](const Outline& outline) {
        double least = std::numeric_limits<double>::max();
        for (const QPointF& point : viewportTransform().map(outline.points)) {
            least = std::min(least, QLineF(point, event->position()).length());
        }
        return outline.points.containsPoint(pixelAt(event), Qt::OddEvenFill) ? clickReach - 1 : least;
    };
    const auto nearest = std::ranges::min_element(outlines_, {}, distance);
    if (!moved && nearest != outlines_.end() && distance(*nearest) < clickReach) {
        emit markClicked(nearest->mark);
    }
}

} // namespace lotgate::gui
