#include "app/gui/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QStyle>

#include <array>

namespace lotgate::gui {
namespace {

constexpr const char* styleSheet = R"(
QMainWindow, QDialog { background: @wash; }
#bar { background: @ink; }
#bar[simulated="true"] { background: #6B4200; }
#bar[simulated="true"] QPushButton:checked { background: #8A5500; }
#bar QLabel { color: white; font-size: 21px; font-weight: 700; }
#bar QPushButton { background: transparent; color: #C9D3DF; border: none; border-radius: 0; min-height: 44px;
                   padding: 0 9px; border-bottom: 3px solid transparent; }
#bar QPushButton:hover { color: white; }
#bar QPushButton:checked { color: white; background: #2C3949; border-bottom-color: #6FB0FF; }
#strip { background: @bad; color: white; font-weight: 600; padding: 3px 18px; }

QLabel[role="title"] { font-size: 26px; font-weight: 700; }
QLabel[role="heading"] { font-size: 18px; font-weight: 600; }
QLabel[role="strong"] { font-weight: 600; }
QLabel[role="muted"] { color: @muted; }
QLabel[role="small"] { color: @muted; font-size: 14px; }
QFrame[role="card"] { background: white; border: 1px solid @rule; border-radius: 8px; }

QPushButton { background: white; border: 1px solid #A9B4C1; border-radius: 6px; min-height: 42px; padding: 0 16px;
              font-weight: 500; outline: none; }
QPushButton:hover { background: @accentWash; }
QPushButton:checked { background: @accentWash; border-color: @accent; color: @accent; font-weight: 600; }
QPushButton:focus { border: 2px solid @ink; padding: 0 15px; min-height: 40px; }
QPushButton[role="primary"] { background: @accent; border-color: @accent; color: white; font-weight: 600; }
QPushButton[role="primary"]:hover { background: #124A94; }
QPushButton[role="primary"]:focus { border-color: @ink; }
QPushButton:disabled, QPushButton[role="primary"]:disabled { background: @wash; border-color: @rule; color: #8793A1; }
QPushButton::menu-indicator { image: none; }

QLineEdit { background: white; border: 1px solid #A9B4C1; border-radius: 6px; min-height: 36px; padding: 0 8px; }
QLineEdit:focus { border: 2px solid @accent; padding: 0 7px; min-height: 34px; }
QLineEdit[wrong="true"] { border: 2px dashed @bad; background: @badWash; padding: 0 7px; min-height: 34px; }
QLineEdit:disabled { background: @wash; color: @muted; }
QComboBox { min-height: 32px; }
QCheckBox { spacing: 10px; min-height: 36px; }
QMenu::item { padding: 10px 24px; }
QMenu::item:selected { background: @accentWash; color: @ink; }

QTableView, QListView, QTextEdit { background: white; border: 1px solid @rule; border-radius: 6px; outline: none; }
QTableView:focus, QListView:focus, QTextEdit:focus { border-color: @accent; }
QTableView::item { border-bottom: 1px solid @wash; padding: 0 8px; }
QTableView::item:selected, QListView::item:selected { background: @accentWash; color: @ink; }
QListView::item { padding: 4px 6px; border: 1px solid transparent; }
QHeaderView { background: transparent; }
QHeaderView::section { background: transparent; color: @muted; border: none; border-bottom: 1px solid @rule;
                       padding: 7px 10px; font-size: 14px; font-weight: 600; }
QTabBar::tab { padding: 10px 9px; color: @muted; font-weight: 600; font-size: 15px; border-bottom: 3px solid transparent; }
QTabBar::tab:selected { color: @accent; border-bottom-color: @accent; }
QScrollArea, QScrollArea > QWidget > QWidget[role="plain"] { background: transparent; border: none; }
QProgressBar { background: @rule; border: none; border-radius: 3px; max-height: 6px; min-height: 6px; }
QProgressBar::chunk { background: @accent; border-radius: 3px; }
)";

void paintSymbol(QPainter& painter, Tone tone) {
    const QColor ink = inkOf(tone);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    const QPen stroke(Qt::white, 9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    switch (tone) {
    case Tone::Quiet:
        painter.setPen(QPen(ink, 8));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(14, 14, 68, 68);
        break;
    case Tone::Active:
        painter.drawPie(14, 14, 68, 68, 90 * 16, -180 * 16);
        painter.setPen(QPen(ink, 8));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(14, 14, 68, 68);
        break;
    case Tone::Good:
        painter.drawEllipse(6, 6, 84, 84);
        painter.setPen(stroke);
        painter.drawPolyline(QPolygon({{28, 50}, {42, 64}, {68, 35}}));
        break;
    case Tone::Caution:
        painter.drawPolygon(QPolygon({{48, 4}, {95, 88}, {1, 88}}));
        painter.setPen(stroke);
        painter.drawLine(48, 36, 48, 58);
        painter.drawPoint(48, 74);
        break;
    case Tone::Bad:
        painter.drawRoundedRect(8, 8, 80, 80, 14, 14);
        painter.setPen(stroke);
        painter.drawLine(32, 32, 64, 64);
        painter.drawLine(64, 32, 32, 64);
        break;
    }
}

} // namespace

QColor inkOf(Tone tone) {
    static constexpr std::array inks{palette::muted, palette::accent, palette::good, palette::caution, palette::bad};
    return inks.at(static_cast<std::size_t>(tone));
}

QColor washOf(Tone tone) {
    static constexpr std::array washes{QColor(0xFF, 0xFF, 0xFF), palette::accentWash, palette::goodWash,
                                       palette::cautionWash, palette::badWash};
    return washes.at(static_cast<std::size_t>(tone));
}

QIcon iconOf(Tone tone) {
    QPixmap picture(96, 96);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSymbol(painter, tone);
    painter.end();
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

Tone toneOf(LotState state) {
    static constexpr std::array tones{Tone::Quiet, Tone::Active, Tone::Good, Tone::Bad, Tone::Caution};
    return tones.at(static_cast<std::size_t>(state));
}

Tone toneOf(aql::Outcome outcome) {
    static constexpr std::array tones{Tone::Quiet, Tone::Good, Tone::Caution, Tone::Bad};
    return tones.at(static_cast<std::size_t>(outcome));
}

Tone toneOf(aql::Severity severity) {
    static constexpr std::array tones{Tone::Quiet, Tone::Caution, Tone::Good};
    return tones.at(static_cast<std::size_t>(severity));
}

Tone toneOf(Standing standing) {
    static constexpr std::array tones{Tone::Quiet, Tone::Good, Tone::Bad};
    return tones.at(static_cast<std::size_t>(standing));
}

void applyTheme() {
    QApplication::setStyle("Fusion");
    QFont font;
    font.setFamilies({"Inter", "WenQuanYi Micro Hei", "DejaVu Sans"});
    font.setPixelSize(16);
    QApplication::setFont(font);

    QPalette colours(Qt::white, palette::wash);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        colours.setColor(role, palette::ink);
        colours.setColor(QPalette::Disabled, role, palette::muted);
    }
    colours.setColor(QPalette::Base, Qt::white);
    colours.setColor(QPalette::PlaceholderText, QColor(0x76, 0x82, 0x90));
    colours.setColor(QPalette::Highlight, palette::accent);
    colours.setColor(QPalette::HighlightedText, Qt::white);
    QApplication::setPalette(colours);

    QString sheet = styleSheet;
    // A name that begins with another stands before it.
    for (const auto& [name, colour] : {std::pair{"@accentWash", palette::accentWash},
                                       {"@accent", palette::accent},
                                       {"@badWash", palette::badWash},
                                       {"@bad", palette::bad},
                                       {"@ink", palette::ink},
                                       {"@muted", palette::muted},
                                       {"@rule", palette::rule},
                                       {"@wash", palette::wash}}) {
        sheet.replace(name, colour.name());
    }
    qApp->setStyleSheet(sheet);
}

} // namespace lotgate::gui
