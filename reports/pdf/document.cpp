#include "reports/pdf/document.h"

#include "reports/output_file.h"

#include <QPainter>
#include <QTextLayout>

#include <algorithm>

namespace lotgate::pdf {
namespace {

constexpr int dotsPerInch = 288;
constexpr double millimetre = dotsPerInch / 25.4;
constexpr double letterheadHeight = 14 * millimetre;
constexpr double footerHeight = 10.5 * millimetre;
constexpr double headingHeight = 11 * millimetre;
constexpr double cellPadding = 1.1 * millimetre;
constexpr double bodyPoints = 8.5;

QFont fontOf(double points, bool bold = false) {
    QFont font = reportFont();
    font.setPixelSize(static_cast<int>(points * dotsPerInch / 72));
    font.setBold(bold);
    return font;
}

/// Breaks the text into lines, and gives their height.
double layOut(QTextLayout& layout, double width, Qt::Alignment alignment) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.setText(layout.text().replace('\n', QChar::LineSeparator));
    double height = 0;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, height});
        height += line.height() * 1.08;
    }
    layout.endLayout();
    return height;
}

} // namespace

QFont reportFont() {
    QFont font;
    font.setFamilies({"Liberation Sans", "WenQuanYi Micro Hei", "DejaVu Sans"});
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

Document::Document(const Words& title, const Words& footer, Letterhead letterhead)
    : writer_(&bytes_), letterhead_(std::move(letterhead)), footer_(shown(footer)),
      headerHeight_(
          letterhead_.factory.empty() && letterhead_.logo.empty() && !letterhead_.simulated ? 0 : letterheadHeight) {
    writer_.setTitle(shown(letterhead_.simulated ? Words::phrase("Simulated. %L1", title) : title));
    writer_.setCreator("Lotgate " LOTGATE_VERSION);
    writer_.setResolution(dotsPerInch);
    const QPageSize paper(letterhead_.paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter);
    writer_.setPageLayout(
        {paper, QPageLayout::Portrait, {16, headerHeight_ > 0 ? 10.0 : 14.0, 16, 10}, QPageLayout::Millimeter});
    page_ = QSizeF(writer_.width(), writer_.height() - headerHeight_ - footerHeight);
}

double Document::textHeight(const QString& text, const QFont& font, double width) const {
    QTextLayout layout(text, font, &writer_);
    return layOut(layout, width, Qt::AlignLeft);
}

double Document::addText(const QString& text, const QFont& font, QColor colour, const QRectF& box,
                         Qt::Alignment alignment) {
    const auto layout = std::make_shared<QTextLayout>(text, font, &writer_);
    pages_.back().emplace_back([=](QPainter& painter) {
        painter.setPen(colour);
        layout->draw(&painter, box.topLeft());
    });
    return layOut(*layout, box.width(), alignment);
}

void Document::addFill(const QRectF& box, QColor colour) {
    pages_.back().emplace_back([=](QPainter& painter) { painter.fillRect(box, colour); });
}

bool Document::makeRoom(double height) {
    const bool overflows = top_ > 0 && top_ + height + (waitingHeading_.isEmpty() ? 0 : headingHeight) > page_.height();
    if (overflows) {
        pages_.emplace_back();
        top_ = 0;
    }
    if (!waitingHeading_.isEmpty()) {
        addText(std::exchange(waitingHeading_, {}), fontOf(11.5, true), palette::ink,
                {0, top_ + (4.6 * millimetre), page_.width(), 0}, Qt::AlignLeft);
        top_ += headingHeight;
    }
    return overflows;
}

void Document::title(const Words& text, const Words& subtitle) {
    top_ += addText(shown(text), fontOf(19, true), palette::ink, {0, top_, page_.width(), 0}, Qt::AlignLeft);
    top_ += addText(shown(subtitle), fontOf(10.5), palette::muted, {0, top_, page_.width(), 0}, Qt::AlignLeft);
    top_ += 4 * millimetre;
}

void Document::banner(const Words& word, const Words& explanation, QColor ink, QColor wash) {
    const double inset = 4.5 * millimetre;
    const double width = page_.width() - (2 * inset);
    const double height = textHeight(shown(word), fontOf(16, true), width) +
                          textHeight(shown(explanation), fontOf(9.5), width) + (5 * millimetre);
    makeRoom(height);
    addFill({0, top_, page_.width(), height}, wash);
    addFill({0, top_, 1.4 * millimetre, height}, ink);
    double top = top_ + (2.5 * millimetre);
    top += addText(shown(word), fontOf(16, true), ink, {inset, top, width, 0}, Qt::AlignLeft);
    addText(shown(explanation), fontOf(9.5), palette::ink, {inset, top, width, 0}, Qt::AlignLeft);
    top_ += height;
}

void Document::section(const Words& text) {
    const double inset = 2 * millimetre;
    const double height = textHeight(shown(text), fontOf(13, true), page_.width() - (2 * inset)) + (2 * inset);
    makeRoom(height + (3 * headingHeight));
    top_ += top_ > 0 ? 5 * millimetre : 0;
    addFill({0, top_, page_.width(), height}, palette::accentWash);
    addText(shown(text), fontOf(13, true), palette::ink, {inset, top_ + inset, page_.width() - (2 * inset), 0},
            Qt::AlignLeft);
    top_ += height + (2 * millimetre);
}

void Document::keepTogether(double heightInMillimetres) {
    makeRoom(heightInMillimetres * millimetre);
}

void Document::heading(const Words& text) {
    waitingHeading_ = shown(text);
}

void Document::paragraph(const Words& text, QColor colour) {
    makeRoom(textHeight(shown(text), fontOf(bodyPoints), page_.width()));
    top_ += addText(shown(text), fontOf(bodyPoints), colour, {0, top_, page_.width(), 0}, Qt::AlignLeft) +
            (1.2 * millimetre);
}

std::vector<QRectF> Document::cellBoxes(const std::vector<Column>& columns, const Row& row) const {
    double shares = 0;
    for (const Column& column : columns) {
        shares += column.share;
    }
    std::vector<QRectF> boxes;
    double left = 0;
    double height = 0;
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        const Cell& cell = row.cells[index];
        const bool isLast = index + 1 == row.cells.size();
        const double width = isLast ? page_.width() - left : page_.width() * columns.at(index).share / shares;
        boxes.emplace_back(left, 0, width, 0);
        height =
            std::max(height, textHeight(shown(cell.text), fontOf(bodyPoints, cell.bold), width - (2 * cellPadding)));
        left += width;
    }
    for (QRectF& box : boxes) {
        box.setHeight(height + (2 * cellPadding));
    }
    return boxes;
}

void Document::addRow(const std::vector<Column>& columns, const Row& row) {
    const auto boxes = cellBoxes(columns, row);
    const double height = boxes.front().height();
    if (row.shaded) {
        addFill({0, top_, page_.width(), height}, palette::wash);
    }
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        const Cell& cell = row.cells[index];
        addText(shown(cell.text), fontOf(bodyPoints, cell.bold), cell.colour,
                boxes[index].adjusted(cellPadding, top_ + cellPadding, -cellPadding, top_), columns[index].alignment);
    }
    top_ += height;
    addFill({0, top_ - 1.5, page_.width(), 1.5}, palette::rule);
}

void Document::table(const std::vector<Column>& columns, const std::vector<Row>& rows) {
    Row headings;
    for (const Column& column : columns) {
        headings.cells.emplace_back(column.heading, palette::muted);
    }
    const bool headed = std::ranges::any_of(columns, [](const Column& column) { return !column.heading.empty(); });
    const Row* group = nullptr;
    const auto heightOf = [&](const Row& row) { return cellBoxes(columns, row).front().height(); };
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const bool keepsNext = rows[index].shaded && index + 1 < rows.size();
        const double needed = heightOf(rows[index]) + (keepsNext ? heightOf(rows[index + 1]) : 0) +
                              (headed && index == 0 ? heightOf(headings) : 0);
        const bool onNewPage = makeRoom(needed);
        if ((onNewPage || index == 0) && headed) {
            addRow(columns, headings);
        }
        if (rows[index].shaded) {
            group = &rows[index];
        } else if (onNewPage && group != nullptr) {
            addRow(columns, *group);
        }
        addRow(columns, rows[index]);
    }
    top_ += 2 * millimetre;
}

void Document::figure(double heightInMillimetres, const std::function<void(QPainter&, const QRectF&)>& draw) {
    constexpr double scale = dotsPerInch / 96.0;
    const double height = heightInMillimetres * millimetre;
    makeRoom(height);
    const QRectF area(0, top_ / scale, page_.width() / scale, height / scale);
    pages_.back().emplace_back([=](QPainter& painter) {
        painter.save();
        painter.scale(scale, scale);
        painter.setFont(fontOf(bodyPoints / scale));
        draw(painter, area);
        painter.restore();
    });
    top_ += height + (2 * millimetre);
}

void Document::paintLetterhead(QPainter& painter, const QImage& logo) const {
    constexpr double gap = 3 * millimetre;
    QRectF room(0, -headerHeight_, page_.width(), 9.5 * millimetre);
    painter.fillRect(QRectF(0, room.bottom() + (1.2 * millimetre), page_.width(), 1.5), palette::rule);
    if (!logo.isNull()) {
        QRectF box(room.topLeft(), QSizeF(logo.size()).scaled(50 * millimetre, room.height(), Qt::KeepAspectRatio));
        box.moveTop(room.center().y() - (box.height() / 2));
        painter.drawImage(box, logo);
        room.setLeft(box.right() + gap);
    }
    if (letterhead_.simulated) {
        const QRectF box = room.adjusted(room.width() - (58 * millimetre), millimetre, 0, -millimetre);
        painter.fillRect(box, palette::cautionWash);
        painter.setFont(fontOf(9.5, true));
        painter.setPen(palette::caution);
        painter.drawText(box, Qt::AlignCenter, shown(fixedPhrase("Rests on SIMULATED inspection")));
        room.setRight(box.left() - gap);
    }
    const QString factory = qt(letterhead_.factory);
    painter.setFont(fontOf(11, true));
    if (painter.fontMetrics().horizontalAdvance(factory) > room.width()) {
        painter.setFont(fontOf(7.5, true));
    }
    painter.setPen(palette::ink);
    painter.drawText(room, Qt::AlignVCenter | Qt::TextWordWrap, factory);
}

void Document::save(const std::filesystem::path& file) {
    bytes_.open(QIODevice::WriteOnly);
    QPainter painter(&writer_);
    // Otherwise pictures are stored as JPEG, which blurs the very edges that are in dispute.
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.translate(0, headerHeight_);
    const QImage logo = QImage::fromData(QByteArray::fromStdString(letterhead_.logo));
    for (std::size_t index = 0; index < pages_.size(); ++index) {
        if (index > 0) {
            writer_.newPage();
        }
        if (headerHeight_ > 0) {
            paintLetterhead(painter, logo);
        }
        for (const Drawing& draw : pages_[index]) {
            draw(painter);
        }
        const QRectF foot(0, page_.height(), page_.width(), footerHeight);
        painter.setFont(fontOf(7.5));
        painter.setPen(palette::muted);
        painter.drawText(
            foot, Qt::AlignLeft | Qt::AlignBottom,
            painter.fontMetrics().elidedText(footer_, Qt::ElideMiddle, static_cast<int>(foot.width() * 0.85)));
        const QRectF lineAbove = foot.adjusted(0, 0, 0, -painter.fontMetrics().height());
        if (!letterhead_.trailHead.empty()) {
            painter.drawText(lineAbove, Qt::AlignLeft | Qt::AlignBottom,
                             shown(Words::phrase("Audit trail head %1", letterhead_.trailHead)));
        }
        if (language() != Language::English) {
            painter.drawText(lineAbove, Qt::AlignRight | Qt::AlignBottom, shown(translationNotice));
        }
        painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom,
                         shown(Words::phrase("Page %1 of %2", index + 1, pages_.size())));
    }
    painter.end();

    writeFile(file, bytes_.data());
}

} // namespace lotgate::pdf
