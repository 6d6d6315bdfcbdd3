#pragma once

#include "app/gui/common/wording.h"
#include "reports/drawing/module_drawing.h"

#include <QWidget>

namespace lotgate::gui {

/// The module to scale, with the unit's findings on it. A click gives a position.
class ModuleView : public QWidget {
    Q_OBJECT

public:
    explicit ModuleView(const Geometry& geometry);

    void setMarks(std::vector<MapMark> marks);
    ModuleDrawing drawing() const { return {module_, rect(), windowLanguage()}; }

signals:
    void placed(lotgate::Position position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    Geometry module_;
    std::vector<MapMark> marks_;
};

} // namespace lotgate::gui
