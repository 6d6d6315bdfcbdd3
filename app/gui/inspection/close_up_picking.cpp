#include "app/gui/inspection/close_up_picking.h"

#include "app/bench/close_up.h"
#include "app/gui/camera/picture_files.h"
#include "app/gui/common/progress_dialog.h"
#include "reports/drawing/close_up.h"

#include <QPainter>

namespace lotgate::gui {

std::optional<UnitEntry> pickCloseUp(QWidget* parent, const std::shared_ptr<const Specification>& specification,
                                     const Criterion& criterion, QString path) {
    if (path.isEmpty()) {
        path = askForPictures(parent, QObject::tr("A close-up of this finding")).value(0);
    }
    UnitEntry closeUp;
    const auto measure = [&](const ReportProgress& report, const std::stop_token& /*stop*/) {
        closeUp = bench::sizeOnCloseUp(specification, criterion, bench::readFrameFile({}, path.toStdString()),
                                       bench::cameraOptions(*specification, {}, {}));
        report(100, {});
    };
    if (path.isEmpty() || !runWithProgress(parent, QObject::tr("Measuring…"),
                                           QObject::tr("The dots in the close-up give its scale."), measure)) {
        return std::nullopt;
    }
    return closeUp;
}

QPixmap pictureOfCloseUp(const UnitEntry& closeUp, qreal pixelRatio) {
    constexpr QSize size(132, 132);
    const CameraMark& mark = closeUp.evidence.marks.front();
    QPixmap picture(size * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    QPainter painter(&picture);
    QFont small = painter.font();
    small.setPixelSize(12);
    painter.setFont(small);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    paintMarkCloseUp(painter, QRectF({}, size), mark,
                     QImage::fromData(QByteArray::fromStdString(*closeUp.newImages.at(mark.closeUp->digest))));
    painter.end();
    return picture;
}

} // namespace lotgate::gui
