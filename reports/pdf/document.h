#pragma once

#include "reports/drawing/palette.h"
#include "reports/letterhead.h"

#include <QBuffer>
#include <QFont>
#include <QImage>
#include <QPdfWriter>

#include <filesystem>
#include <functional>
#include <vector>

namespace lotgate::pdf {

/// All text is drawn as plain text, so nothing that a user typed can become markup.
struct Cell {
    Cell(QString words) : text(std::move(words)) {}
    Cell(const std::string& words) : text(qt(words)) {}
    Cell(const char* words) : text(words) {}
    Cell(const std::string& words, QColor ink) : text(qt(words)), colour(ink), bold(true) {}

    QString text;
    QColor colour = palette::ink;
    bool bold = false;
};

struct Column {
    QString heading;
    /// Of the page's width, relative to the other columns.
    double share = 1;
    Qt::Alignment alignment = Qt::AlignLeft;
};

struct Row {
    /// A row with fewer cells than columns stretches its last cell to the right edge.
    std::vector<Cell> cells;
    /// A shaded row heads those below it: it is never left alone at the foot of a page, and repeats on the next.
    bool shaded = false;
};

/// The families of every report, which between them have Chinese too. It has no size yet.
QFont reportFont();

/// Pages filled from the top down. It needs a QApplication.
class Document {
public:
    /// The letterhead stands at the top of every page, and the footer beside its number.
    Document(const QString& title, QString footer, Letterhead letterhead = {});

    void title(const QString& text, const QString& subtitle);
    void banner(const QString& word, const QString& explanation, QColor ink, QColor wash);
    /// A band that begins a part of the document which has headings of its own.
    void section(const QString& text);
    void heading(const QString& text);
    void paragraph(const QString& text, QColor colour = palette::ink);

    /// Starts a new page unless this much of what follows fits.
    void keepTogether(double heightInMillimetres);

    /// Its headings repeat on each page. If they are all empty it has none.
    void table(const std::vector<Column>& columns, const std::vector<Row>& rows);

    /// The painter and the area that the drawing gets have 96 units an inch.
    void figure(double heightInMillimetres, const std::function<void(QPainter&, const QRectF&)>& draw);

    /// Writes the whole file or leaves what was there. Throws Fault.
    void save(const std::filesystem::path& file);

private:
    using Drawing = std::function<void(QPainter&)>;

    double textHeight(const QString& text, const QFont& font, double width) const;
    double addText(const QString& text, const QFont& font, QColor colour, const QRectF& box, Qt::Alignment alignment);
    void addFill(const QRectF& box, QColor colour);
    std::vector<QRectF> cellBoxes(const std::vector<Column>& columns, const Row& row) const;
    void addRow(const std::vector<Column>& columns, const Row& row);

    void paintLetterhead(QPainter& painter, const QImage& logo) const;

    /// Starts a new page unless this much fits, with any heading that waits for it. Gives whether it did.
    bool makeRoom(double height);

    QBuffer bytes_;
    QPdfWriter writer_;
    QString footer_;
    Letterhead letterhead_;
    double headerHeight_;
    /// What the letterhead and the footer leave.
    QSizeF page_;
    std::vector<std::vector<Drawing>> pages_{1};
    double top_ = 0;
    QString waitingHeading_;
};

} // namespace lotgate::pdf
