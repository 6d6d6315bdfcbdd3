#pragma once

#include "inspection/criteria/standard.h"

#include <QWidget>

namespace lotgate::gui {

/// A sketch of what a criterion's sizes mean, lettered with the criterion's own symbols.
class SizeFigure : public QWidget {
public:
    explicit SizeFigure(Criterion criterion);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Criterion criterion_;
};

} // namespace lotgate::gui
