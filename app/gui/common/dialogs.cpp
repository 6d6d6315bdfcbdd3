#include "app/gui/common/dialogs.h"

#include <QRegularExpression>

namespace lotgate::gui {
namespace {

constexpr int dialogWidth = 600;

QBoxLayout* furnish(QDialog& dialog, const QString& title, const QString& introduction) {
    dialog.setWindowTitle(title);
    QBoxLayout* const content = stack({paragraph(title, "heading"), paragraph(introduction)}, 12);
    content->setContentsMargins(22, 18, 22, 18);
    content->addStrut(dialogWidth);
    dialog.setLayout(content);
    return content;
}

void fitHeight(QDialog& dialog) {
    const int width = dialog.sizeHint().width();
    dialog.resize(width, dialog.layout()->totalHeightForWidth(width));
}

} // namespace

int ask(QWidget* parent, const QString& title, const QString& text, const QStringList& answers) {
    QDialog dialog(parent);
    QBoxLayout* const buttons = row({Stretch{}});
    furnish(dialog, title, text)->addLayout(buttons);
    const int safe = static_cast<int>(answers.size()) - 1;
    int chosen = safe;
    // A Chinese answer carries its key after it, as in "离开(&L)", and the button names the key by itself.
    const QRegularExpression appendedKey(R"(\(&.\))");
    for (int index = 0; index <= safe; ++index) {
        const QString letter = answers[index].section('&', 1).left(1).toUpper();
        QPushButton* const answer = button(QString(answers[index]).remove(appendedKey).remove('&'),
                                           QKeySequence(index == safe ? "Esc" : letter), &dialog, [&, index] {
                                               chosen = index;
                                               dialog.accept();
                                           });
        buttons->addWidget(answer);
        answer->setFocus();
    }
    fitHeight(dialog);
    dialog.exec();
    return chosen;
}

void showSheet(QWidget* parent, const QString& title, const QString& introduction, QWidget* content, QSize size) {
    QDialog dialog(parent);
    QBoxLayout* const layout = furnish(dialog, title, introduction);
    layout->addWidget(content, 1);
    layout->addLayout(
        row({Stretch{}, button(QObject::tr("Close"), Qt::Key_Escape, &dialog, [&] { dialog.accept(); })}));
    content->setFocus();
    dialog.resize(size);
    dialog.exec();
}

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& introduction)
    : QDialog(parent), content_(furnish(*this, title, introduction)) {}

void FormDialog::add(QWidget* widget) {
    content_->addWidget(widget);
}

QLineEdit* FormDialog::addField(const QString& caption, const QString& name, const QString& text) {
    QLineEdit* const edit = field(name);
    edit->setText(text);
    add(captioned(caption, edit));
    return edit;
}

bool FormDialog::run(const QString& verb, const std::function<void()>& action) {
    auto* const notice = new Banner("notice");
    QPushButton* const confirm = primary(button(verb + tr("  (Enter)"), {}, this, [&] {
        if (attempt(notice, action)) {
            accept();
        } else {
            fitHeight(*this);
        }
    }));
    add(notice);
    content_->addLayout(row({Stretch{}, confirm, button(tr("Cancel"), Qt::Key_Escape, this, [this] { reject(); })}));
    confirm->setDefault(true);
    fitHeight(*this);
    return exec() == Accepted;
}

bool askReason(QWidget* parent, const QString& title, const QString& introduction, const QString& verb,
               const std::function<void(const std::string&)>& action) {
    FormDialog dialog(parent, title, introduction);
    const QLineEdit* const reason = dialog.addField(QObject::tr("Reason"), "reason");
    return dialog.run(verb, [&] { action(textOf(reason)); });
}

} // namespace lotgate::gui
