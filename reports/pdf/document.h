#pragma once

#include "reports/drawing/palette.h"
#include "reports/letterhead.h"
#include "reports/words.h"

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
    Cell(Words words) : text(std::move(words)) {}
    Cell(const std::string& words) : text(words) {}
    Cell(const char* words) : text(words) {}
    Cell(Words words, QColor ink) : text(std::move(words)), colour(ink), bold(true) {}

    Words text;
    QColor colour = palette::ink;
    bool bold = false;
};

struct Column {
    Words heading;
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
/// All Words come out in the letterhead's language, so a user's text must be given as Words::asTyped().
class Document {
public:
    /// The letterhead stands at the top of every page, and the footer beside its number.
    Document(const Words& title, const Words& footer, Letterhead letterhead = {});

    /// For the text of figures, which draw their own.
    Language language() const { return letterhead_.language; }

    void title(const Words& text, const Words& subtitle);
    void banner(const Words& word, const Words& explanation, QColor ink, QColor wash);
    /// A band that begins a part of the document which has headings of its own.
    void section(const Words& text);
    void heading(const Words& text);
    void paragraph(const Words& text, QColor colour = palette::ink);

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

    QString shown(const Words& words) const { return qt(words.in(language())); }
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
    Letterhead letterhead_;
    QString footer_;
    double headerHeight_;
    /// What the letterhead and the footer leave.
    QSizeF page_;
    std::vector<std::vector<Drawing>> pages_{1};
    double top_ = 0;
    QString waitingHeading_;
};

} // namespace lotgate::pdf
