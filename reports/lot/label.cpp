#include "reports/lot/label.h"

#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"
#include "inspection/lot/status_label.h"
#include "inspection/lot/wording.h"
#include "reports/lot/lot_sheets.h"
#include "reports/output_file.h"
#include "reports/pdf/document.h"
#include "reports/words.h"

#include <QImage>
#include <QPainter>
#include <zint.h>

namespace lotgate {
namespace {

// The label is laid out in dots of a 300 dpi printer, so that no bar falls between two.
constexpr int labelDpi = 300;
constexpr QSize labelDots(1181, 709);
constexpr int labelMargin = 36;
constexpr int labelWidth = labelDots.width() - (2 * labelMargin);
/// 0.51 mm, which is also close to four dots at 203 dpi.
constexpr int widestModule = 6;
constexpr int quietModules = 10;

void paintBarcode(QPainter& painter, const std::string& text, int top, int height) {
    const std::unique_ptr<zint_symbol, void (*)(zint_symbol*)> symbol(ZBarcode_Create(), ZBarcode_Delete);
    symbol->symbology = BARCODE_CODE128;
    symbol->show_hrt = 0;
    if (ZBarcode_Encode_and_Buffer_Vector(symbol.get(), reinterpret_cast<const unsigned char*>(text.c_str()), 0, 0) !=
        0) {
        throw Fault(phrase("cannot make the barcode: %1", std::data(symbol->errtxt)));
    }
    const int module = std::min(widestModule, labelDots.width() / (symbol->width + (2 * quietModules)));
    const int left = (labelDots.width() - (module * symbol->width)) / 2;
    const auto dotsOf = [&](float length) {
        return module * qRound(length * static_cast<float>(symbol->width) / symbol->vector->width);
    };
    for (const zint_vector_rect* bar = symbol->vector->rectangles; bar != nullptr; bar = bar->next) {
        painter.fillRect(left + dotsOf(bar->x), top, dotsOf(bar->width), height, Qt::black);
    }
}

/// Long text is set smaller, and only then cut short.
void paintFitted(QPainter& painter, const QRect& box, const std::string& text, int size, bool bold,
                 Qt::Alignment alignment = Qt::AlignLeft) {
    constexpr int smallest = 24;
    QFont font = pdf::reportFont();
    font.setBold(bold);
    do {
        font.setPixelSize(size);
        painter.setFont(font);
        size -= 2;
    } while (size >= smallest && painter.fontMetrics().horizontalAdvance(qt(text)) > box.width());
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(qt(text), Qt::ElideMiddle, box.width()));
}

// The three differ in more than their word: solid, framed, and hatched at the ends.
void paintStatus(QPainter& painter, LabelStatus status, bool simulated, Language language) {
    const QRect band(labelMargin, 28, labelWidth, 132);
    constexpr int frame = 8;
    painter.fillRect(band, Qt::black);
    if (status != LabelStatus::Rejected) {
        painter.fillRect(band.adjusted(frame, frame, -frame, -frame), Qt::white);
    }
    for (int stripe = 0; status == LabelStatus::Hold && stripe < 3; ++stripe) {
        painter.fillRect(band.left() + 28 + (stripe * 40), band.top(), 20, band.height(), Qt::black);
        painter.fillRect(band.right() - 47 - (stripe * 40), band.top(), 20, band.height(), Qt::black);
    }
    painter.setPen(status == LabelStatus::Rejected ? Qt::white : Qt::black);
    const std::string word = inLanguage(language, qt(nameOf(status))).toUpper().toStdString();
    const int inset = status == LabelStatus::Hold ? 150 : 30;
    paintFitted(painter, band.adjusted(inset, 0, -inset, 0),
                simulated ? Words::phrase("%1 (SIMULATED)", word).in(language) : word, 112, true, Qt::AlignHCenter);
    painter.setPen(Qt::black);
}

Words labelInstruction(const Lot& lot) {
    if (!lot.decision) {
        return lot.inspection ? fixedPhrase("Under inspection. Do not use.")
                              : fixedPhrase("Waiting for inspection. Do not use.");
    }
    if (!lot.disposition) {
        return lot.state == LotState::Rejected ? fixedPhrase("No disposition yet. Do not use.")
                                               : fixedPhrase("No disposition yet.");
    }
    const std::string quantities = quantitiesText(lot.disposition->quantities);
    return isConcession(lot, lot.disposition->quantities) ? Words::phrase("By concession: %L1", quantities)
                                                          : Words::phrase("Disposition: %L1", quantities);
}

void paintLabel(QPainter& painter, const Lot& lot, const Letterhead& letterhead, Instant printed) {
    const Receipt& receipt = lot.receipt;
    const Language language = letterhead.language;
    const auto line = [](int top, int height) { return QRect(labelMargin, top, labelWidth, height); };
    paintStatus(painter, labelStatusOf(lot), letterhead.simulated || restsOnSimulation(lot), language);
    paintFitted(painter, line(170, 66).adjusted(0, 0, -480, 0), receipt.part, 58, true);
    paintFitted(painter, line(170, 66).adjusted(labelWidth - 460, 0, 0, 0),
                Words(groupedCount(receipt.quantity, "unit")).in(language), 58, true, Qt::AlignRight);
    paintFitted(painter, line(236, 56), Words::phrase("Lot %1", receipt.lotNumber).in(language), 48, true);
    paintFitted(painter, line(292, 50), receipt.supplier, 40, false);
    const Words dates = lot.decision ? Words::phrase("Received %1, decided %2 by %3", isoText(receipt.received),
                                                     isoText(localDate(lot.decision->made.at)), lot.decision->made.user)
                                     : Words::phrase("Received %1", isoText(receipt.received));
    paintFitted(painter, line(342, 44), dates.in(language), 34, false);
    paintFitted(painter, line(386, 48), labelInstruction(lot).in(language), 38, true);
    const std::string code = labelCodeOf(lot).text();
    const int noticeHeight = language == Language::English ? 0 : 30;
    if (noticeHeight > 0) {
        paintFitted(painter, line(436, noticeHeight), Words(translationNotice).in(language), 24, false);
    }
    paintBarcode(painter, code, 448 + noticeHeight, 160 - noticeHeight);
    paintFitted(painter, line(610, 38), code, 32, false, Qt::AlignHCenter);
    paintFitted(painter, line(648, 36).adjusted(0, 0, -620, 0), letterhead.factory, 28, false);
    paintFitted(painter, line(648, 36).adjusted(labelWidth - 600, 0, 0, 0),
                Words::phrase("%1, printed %2", nameOf(lot.id), readableText(printed)).in(language), 28, false,
                Qt::AlignRight);
}

} // namespace

void writeLabel(const Lot& lot, const Letterhead& letterhead, Instant printed, const std::filesystem::path& file) {
    const std::string extension = asciiLower(file.extension().string());
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (extension == ".pdf") {
        QPdfWriter writer(&bytes);
        writer.setTitle(qt(Words::phrase("Status label of lot %1", nameOf(lot.id)).in(letterhead.language)));
        writer.setCreator("Lotgate " LOTGATE_VERSION);
        writer.setResolution(labelDpi);
        writer.setPageLayout(
            {QPageSize(QSizeF(100, 60), QPageSize::Millimeter, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        QPainter painter(&writer);
        paintLabel(painter, lot, letterhead, printed);
    } else if (extension == ".png") {
        QImage picture(labelDots, QImage::Format_Grayscale8);
        picture.fill(Qt::white);
        picture.setDotsPerMeterX(qRound(labelDpi / 0.0254));
        picture.setDotsPerMeterY(picture.dotsPerMeterX());
        QPainter painter(&picture);
        paintLabel(painter, lot, letterhead, printed);
        painter.end();
        picture.save(&bytes, "PNG");
    } else {
        throw Refusal(phrase("a label's name must end in .pdf or .png, not %1", inQuotes(file.filename().string())));
    }
    writeFile(file, bytes.data());
}

} // namespace lotgate
