#pragma once

#include "inspection/criteria/judge/verdict.h"
#include "inspection/language/language.h"
#include "inspection/panel/geometry.h"

#include <QRectF>
#include <QString>

class QPainter;

namespace lotgate {

struct MapMark {
    Position position;
    QString label;
    /// Absent for a finding that is still being entered.
    std::optional<Standing> standing;
};

/// A module drawn to scale, as large as fits an area. Its sizes suit a painter of about 96 units an inch.
class ModuleDrawing {
public:
    ModuleDrawing(const Geometry& geometry, const QRectF& area, Language language = Language::English);

    void paint(QPainter& painter, const std::vector<MapMark>& marks) const;

    QPointF pointOf(Position position) const;

    /// To a tenth of a millimetre, which is as well as anyone can point. Absent off the module.
    std::optional<Position> positionAt(QPointF point) const;

private:
    QRectF centred(Extent extent) const;
    QRectF captionBox() const;
    void paintDots(QPainter& painter) const;
    void paintLabels(QPainter& painter) const;

    Geometry geometry_;
    QPointF centre_;
    double unitsPerMillimetre_;
    Language language_;
};

struct LabelToPlace {
    QPointF point;
    double width = 0;
    double height = 11;
    /// How far the mark at the point reaches.
    double reach = 6;
};

/// A box beside each point that covers no mark, no other box and nothing that is taken, if there is room.
/// Later labels choose first.
std::vector<std::optional<QRectF>> placeLabels(const std::vector<LabelToPlace>& labels, std::vector<QRectF> taken = {});

/// A cross for a finding that fails, a ring for one that is allowed, a dot for one that is disregarded.
void paintMark(QPainter& painter, QPointF point, const QString& label, std::optional<Standing> standing);

} // namespace lotgate
