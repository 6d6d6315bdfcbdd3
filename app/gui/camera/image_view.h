#pragma once

#include "inspection/vision/image.h"
#include "inspection/vision/mapping.h"

#include <QGraphicsView>

namespace lotgate::gui {

struct Outline {
    int mark = 0;
    QPolygonF points;
    QColor colour;
    /// Shown where there is room; `detail` only when it is selected.
    QString label;
    QString detail;
    bool dashed = false;
};

/// A frame to zoom and pan, with outlines over it and a caliper. Scene coordinates are the frame's pixels.
class ImageView : public QGraphicsView {
    Q_OBJECT

public:
    ImageView();

    void setPicture(const vision::RgbImage& picture, const vision::FrameMapping& mapping);
    void clearPicture();

    /// Earlier ones have the first choice of room for their labels.
    void setOutlines(std::vector<Outline> outlines, int selected);
    void setUnseen(std::vector<QPolygonF> areas);

    /// In the viewport, as last painted.
    const std::vector<QRectF>& labelBoxes() const { return labelBoxes_; }

    void fitPicture();
    void zoomTo(const QRectF& area);
    void zoomBy(double factor);

    /// While it is on, a drag measures instead of panning.
    void setCaliper(bool on);

signals:
    void markClicked(int mark);
    void dragged(QPointF from, QPointF to);

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QPointF pixelAt(const QMouseEvent* event) const;
    /// These two give the room that they took.
    QRectF paintUnseen(QPainter& painter) const;
    QRectF paintScale(QPainter& painter) const;
    void paintOutlines(QPainter& painter, std::vector<QRectF> taken);
    void paintCaliper(QPainter& painter) const;

    QGraphicsPixmapItem* picture_;
    vision::FrameMapping mapping_;
    std::vector<Outline> outlines_;
    std::vector<QPolygonF> unseen_;
    std::vector<QRectF> labelBoxes_;
    int selected_ = -1;
    bool fitted_ = true;
    bool caliper_ = false;
    QPointF pressedAt_;
    std::optional<QLineF> jaws_;
};

} // namespace lotgate::gui
