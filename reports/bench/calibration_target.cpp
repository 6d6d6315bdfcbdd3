#include "reports/bench/calibration_target.h"

#include "inspection/core/errors.h"
#include "reports/drawing/palette.h"
#include "reports/output_file.h"
#include "reports/pdf/document.h"
#include "reports/words.h"

#include <QBuffer>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>

#include <cmath>

namespace lotgate {
namespace {

/// A hundred units a millimetre.
constexpr int targetDotsPerInch = 2540;
constexpr double unitsPerMillimetre = 100;
constexpr QRectF targetArea(15, 62, 180, 200);
constexpr QSizeF dottedArea(140, 100);
constexpr double finestPitch = 0.5;

void paintTargetDots(QPainter& painter, double pitch) {
    const int across = static_cast<int>(dottedArea.width() / pitch);
    const int down = static_cast<int>(dottedArea.height() / pitch);
    QPainterPath dots;
    for (int row = 0; row < down; ++row) {
        for (int column = 0; column < across; ++column) {
            dots.addEllipse(targetArea.center() +
                                QPointF(column - ((across - 1) / 2.0), row - ((down - 1) / 2.0)) * pitch,
                            pitch / 4, pitch / 4);
        }
    }
    painter.fillPath(dots, Qt::black);
}

void paintChessboard(QPainter& painter, double pitch, Grid corners) {
    const QPointF first = targetArea.center() - QPointF(corners.columns + 1, corners.rows + 1) * (pitch / 2);
    for (int row = 0; row <= corners.rows; ++row) {
        for (int column = row % 2; column <= corners.columns; column += 2) {
            painter.fillRect(QRectF(first + QPointF(column, row) * pitch, QSizeF(pitch, pitch)), Qt::black);
        }
    }
}

void paintRule(QPainter& painter, QPointF start, QPointF way) {
    painter.setPen(QPen(Qt::black, 0.1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(start, start + way * 100);
    for (int mark = 0; mark <= 100; mark += 10) {
        painter.drawLine(start + way * mark, start + way * mark + way.transposed() * (mark % 100 == 0 ? 3.0 : 1.5));
    }
}

} // namespace

void writeCalibrationTarget(Length pitch, std::optional<Grid> corners, const std::filesystem::path& file,
                            Language language) {
    const double step = pitch.millimetres();
    if (step < finestPitch) {
        throw Refusal(fixedPhrase("a printer cannot draw a target finer than 0.5 mm. Buy one on glass or film"));
    }
    if (corners ? (corners->columns + 3) * step > targetArea.width() || (corners->rows + 3) * step > targetArea.height()
                : 6 * step > dottedArea.height()) {
        throw Refusal(fixedPhrase("the target does not fit the page. Give a smaller pitch"));
    }
    const Words name = corners ? Words::phrase("Calibration target: Chessboard of %1 x %2 inner corners, %3 mm apart",
                                               corners->columns, corners->rows, pitch.text())
                               : Words::phrase("Calibration target: Dots, %1 mm apart", pitch.text());
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(inLanguage(language, fixedPhrase("Lotgate calibration target")));
    writer.setResolution(targetDotsPerInch);
    writer.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Portrait, {}));
    QPainter painter(&writer);
    QFont font = pdf::reportFont();
    font.setPointSize(15);
    painter.setFont(font);
    painter.drawText(QPointF(15, 22) * unitsPerMillimetre, qt(name.in(language)));
    font.setPointSize(10);
    painter.setFont(font);
    painter.drawText(
        QRectF(QPointF(15, 26) * unitsPerMillimetre, QSizeF(180, 24) * unitsPerMillimetre), Qt::TextWordWrap,
        inLanguage(
            language,
            fixedPhrase(
                "Print at 100 %, not \"fit to page\". Both rules should measure 100.0 mm. If they differ from that by "
                "the "
                "same amount, enter the pitch times the measured length over 100. If they differ from each other by "
                "over 0.2 mm, use another printer. Glue the target to glass or metal, and lay it at the height of "
                "the module's glass.")) +
            (language == Language::English ? "" : "\n" + inLanguage(language, translationNotice)));
    painter.scale(unitsPerMillimetre, unitsPerMillimetre);
    paintRule(painter, {15, 52}, {1, 0});
    paintRule(painter, {10, targetArea.center().y() - 50}, {0, 1});
    corners ? paintChessboard(painter, step, *corners) : paintTargetDots(painter, step);
    painter.end();
    writeFile(file, bytes.data());
}

} // namespace lotgate
