#include "app/gui/camera/mark_view.h"

#include "inspection/core/search.h"
#include "inspection/lot/wording.h"

#include <QApplication>
#include <QPainter>

#include <algorithm>

namespace lotgate::gui {

QPolygonF polygonOf(const std::vector<vision::Pixel>& pixels) {
    QPolygonF points;
    for (const vision::Pixel pixel : pixels) {
        points << QPointF(pixel.x, pixel.y);
    }
    return points;
}

std::optional<std::size_t> MarkView::place() const {
    const Finding* const finding = review.findingOf(mark);
    return finding == nullptr ? std::nullopt
                              : std::optional(static_cast<std::size_t>(finding - review.entry().findings.data()));
}

Tone MarkView::tone() const {
    if (!place()) {
        return Tone::Quiet;
    }
    return findBy(assessment.doubts, &Doubt::finding, *place()) != nullptr
               ? Tone::Caution
               : toneOf(assessment.verdict.findings.at(*place()).standing);
}

bool MarkView::isUndecided() const {
    return tone() == Tone::Caution || (tone() == Tone::Bad && fate() == MarkFate::AsMeasured);
}

QString MarkView::title() const {
    const Finding* const finding = review.findingOf(mark);
    if (finding == nullptr || seen().grade) {
        return shownAsTitle(markText(seen()));
    }
    const Criterion& criterion = specification.criterion(finding->criterion);
    const auto length = finding->number(column::length);
    const auto width = finding->number(column::width);
    std::string value = seen().kind;
    if (length && width) {
        const Decimal mean = Decimal::fromMillionths((length->millionths() + width->millionths()) / 2);
        value = (criterion.figure == Figure::Line ? length->text(2) + " × " + width->text(2)
                                                  : criterion.meanSymbol + " " + mean.text(2)) +
                " mm";
    }
    return shown(criterion.title + ": " + value);
}

QString MarkView::standing() const {
    if (!place()) {
        return shownAsTitle(fateText(fate()));
    }
    const FindingVerdict& own = assessment.verdict.findings.at(*place());
    const bool unchecked = fate() == MarkFate::AsMeasured;
    QString words = tone() == Tone::Caution ? tr("In doubt") : shown(standingText(own.standing));
    if (unchecked && seen().suspect != MarkSuspect::None) {
        words = tr("%1: %2").arg(words, shown(suspectText(seen().suspect)));
    } else if (own.standing == Standing::Fails) {
        // A small spot can fail for the company that it keeps, so each names its own limit.
        words = tr("%1. Limit: %2").arg(words, shown(own.limit));
    }
    if (!unchecked) {
        return words + "\n" + shownAsTitle(fateText(fate()));
    }
    if (seen().afterWiping == AfterWiping::Stayed) {
        return words + "\n" + shownAsTitle(phrase("stayed after wiping"));
    }
    return review.entry().evidence.frames.at(seen().frame).beforeWiping ? words + "\n" + tr("From before the wiping")
                                                                        : words;
}

QPolygonF MarkView::outlineIn(int frame) const {
    return polygonOf(review.outlineIn(frame, mark));
}

QIcon MarkView::icon() const {
    constexpr double leastPixelsAcross = 32;
    constexpr int sign = 20;
    const QRectF outline = outlineIn(seen().frame).boundingRect();
    const double side = std::max(leastPixelsAcross, 2 * std::max(outline.width(), outline.height()));
    QRectF source(0, 0, side, side);
    source.moveCenter(outline.center() + QPointF(0.5, 0.5));

    const vision::RgbImage& frame = review.picture(seen().frame);
    const QImage whole(frame.bytes.data(), frame.width, frame.height, qsizetype{frame.width} * 3,
                       QImage::Format_RGB888);
    const qreal ratio = qApp->devicePixelRatio();
    QPixmap picture(iconSize * ratio);
    picture.setDevicePixelRatio(ratio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    iconOf(tone()).paint(&painter, 0, (iconSize.height() - sign) / 2, sign, sign);
    const QRect square(iconSize.width() - iconSize.height(), 0, iconSize.height(), iconSize.height());
    painter.drawImage(
        square,
        whole.copy(source.toRect()).scaled(square.size() * ratio, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    painter.end();
    QIcon icon(picture);
    // A selected row would otherwise tint it.
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

} // namespace lotgate::gui
