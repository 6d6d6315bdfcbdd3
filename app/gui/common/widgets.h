#pragma once

#include "app/gui/common/theme.h"
#include "app/gui/common/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include <functional>
#include <variant>

/// The few kinds of widget that every screen is made of. Labels show plain text only, so a user's text stays text.
namespace lotgate::gui {

/// The roles are those of the style sheet: title, heading, strong, muted, small.
QLabel* label(const QString& text = {}, const char* role = "");
QLabel* paragraph(const QString& text = {}, const char* role = "");

QLineEdit* field(const QString& name, const QString& placeholder = {});
/// A scanner ends with Enter, which here leads on to the next field and presses nothing.
QLineEdit* badgeField(const QString& name);
/// It shows dots, and takes nothing from an input method.
QLineEdit* secretField(const QString& name);
QComboBox* choices(const QString& name, const QStringList& items);
std::string textOf(const QLineEdit* field);

/// Its rows are high enough for a gloved finger.
QListWidget* listBox(const QString& name);

/// The caption names the key. A key that is held down does not repeat.
QPushButton* button(const QString& text, const QKeySequence& key, QWidget* owner, const std::function<void()>& action);
void setCaption(QPushButton* button, const QString& text, const QKeySequence& key);
QPushButton* primary(QPushButton* button);

/// A key that works while the focus is in `scope`.
void onKey(QWidget* scope, const QKeySequence& key, const std::function<void()>& action);

/// A second stroke of a key within this time is the key's bounce, and not the user's wish. 0 lets all through.
int bounceMilliseconds();

struct Stretch {};

/// A widget, a layout, a gap in pixels or a stretch, with its share of any spare room.
struct Piece {
    Piece(QWidget* widget, int part = 0) : content(widget), share(part) {}
    Piece(QLayout* layout, int part = 0) : content(layout), share(part) {}
    Piece(int gap) : content(gap) {}
    Piece(Stretch stretch) : content(stretch) {}

    std::variant<QWidget*, QLayout*, int, Stretch> content;
    int share = 0;
};

QBoxLayout* row(std::initializer_list<Piece> pieces, int spacing = 10);
QBoxLayout* stack(std::initializer_list<Piece> pieces, int spacing = 10);
QFrame* card(QLayout* content);

/// A field under its caption.
QWidget* captioned(const QString& caption, QWidget* field);

/// Nothing else moves when the widget is hidden or shown.
void keepRoomFor(QWidget* widget);

/// Scrolls up and down when the window is too low for the content.
QWidget* scrolling(QLayout* content);

/// A state or a message: icon, headline and detail on a tinted ground. It is hidden until it presents one.
class Banner : public QFrame {
public:
    explicit Banner(const QString& name, const char* headlineRole = "strong");

    void present(Tone tone, const QString& headline, const QString& detail = {});

    Tone tone() const { return tone_; }
    QString text() const { return headline_->text() + "\n" + detail_->text(); }

private:
    Tone tone_ = Tone::Quiet;
    QLabel* icon_;
    QLabel* headline_;
    QLabel* detail_;
};

/// Runs an action. If it is refused or fails, the banner says why, and the result is false.
bool attempt(Banner* notice, const std::function<void()>& action);

} // namespace lotgate::gui
