#include "app/gui/inspection/module_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace lotgate::gui {

ModuleView::ModuleView(const Geometry& geometry) : module_(geometry) {
    setObjectName("module");
    setCursor(Qt::CrossCursor);
    setMinimumSize(260, 120);
}

void ModuleView::setMarks(std::vector<MapMark> marks) {
    marks_ = std::move(marks);
    update();
}

void ModuleView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawing().paint(painter, marks_);
}

void ModuleView::mousePressEvent(QMouseEvent* event) {
    if (const auto position = drawing().positionAt(event->position())) {
        emit placed(*position);
    }
}

} // namespace lotgate::gui
