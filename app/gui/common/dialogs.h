#pragma once

#include "app/gui/common/widgets.h"

#include <QDialog>

namespace lotgate::gui {

/// Gives the index of the answer. The last is the safe one: Enter, Space and Esc all choose it, so that a key meant
/// for the next unit decides nothing. The others take the letter after their "&".
int ask(QWidget* parent, const QString& title, const QString& text, const QStringList& answers);

/// Shows a table or a text until it is closed.
void showSheet(QWidget* parent, const QString& title, const QString& introduction, QWidget* content, QSize size);

/// A form that stays open, with what was typed, for as long as its action is refused.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget* parent, const QString& title, const QString& introduction);

    void add(QWidget* widget);
    QLineEdit* addField(const QString& caption, const QString& name, const QString& text = {});

    /// True once the action has succeeded; false if the user cancelled.
    bool run(const QString& verb, const std::function<void()>& action);

private:
    QBoxLayout* content_;
};

/// A form with just a reason.
bool askReason(QWidget* parent, const QString& title, const QString& introduction, const QString& verb,
               const std::function<void(const std::string&)>& action);

} // namespace lotgate::gui
