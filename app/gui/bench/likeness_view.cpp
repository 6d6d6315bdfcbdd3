#include "app/gui/bench/likeness_view.h"

#include "app/gui/common/widgets.h"

#include <QPainter>

#include <cmath>

namespace lotgate::gui {
namespace {

QColor screenColour(const bench::Light& light) {
    const auto encoded = [](double level) {
        return static_cast<float>(std::pow(std::clamp(level, 0.0, 1.0), 1 / 2.2));
    };
    return QColor::fromRgbF(encoded(light[0]), encoded(light[1]), encoded(light[2]));
}

} // namespace

LikenessView::LikenessView() : pair_(new QWidget), swatches_(label()), words_(paragraph({}, "small")) {
    words_->setObjectName("likeness");
    pair_->setLayout(row({label(tr("This unit"), "small"), swatches_, label(tr("Good units"), "small")}, 4));
    setLayout(row({pair_, {words_, 1}}, 16));
}

void LikenessView::present(const std::optional<bench::Likeness>& likeness, const QString& otherwise) {
    pair_->setVisible(likeness.has_value());
    setVisible(likeness || !otherwise.isEmpty());
    if (!likeness) {
        words_->setText(otherwise);
        return;
    }
    words_->setText(shownAsTitle(likeness->text()));
    constexpr QSize half(30, 30);
    QPixmap picture(QSize(2 * half.width(), half.height()) * devicePixelRatio());
    picture.setDevicePixelRatio(devicePixelRatio());
    QPainter painter(&picture);
    // They touch, since a difference of colour shows best at an edge.
    for (const int side : {0, 1}) {
        const QColor colour = screenColour((side == 0 ? likeness->unit : likeness->good).background);
        const QRect area({side * half.width(), 0}, half);
        painter.fillRect(area, colour);
    }
    // Where they are alike, only these notches show that there are two.
    for (const int top : {0, half.height() - 5}) {
        painter.fillRect(half.width() - 1, top, 2, 5, Qt::white);
    }
    painter.end();
    swatches_->setPixmap(picture);
}

} // namespace lotgate::gui
