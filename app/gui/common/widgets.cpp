#include "app/gui/common/widgets.h"

#include "database/faults.h"

#include <QKeyEvent>
#include <QScrollArea>
#include <QSettings>
#include <QShortcut>
#include <QStylePainter>
#include <QStyledItemDelegate>

namespace lotgate::gui {
namespace {

class TallRows : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto* const list = static_cast<const QListView*>(parent());
        QSize size = QStyledItemDelegate::sizeHint(option, index).expandedTo({0, 38});
        if (list->wordWrap()) {
            // Qt wraps for a wider row than it then draws in, since it leaves out the style sheet's padding.
            constexpr QSize padding(30, 12);
            const int room = list->viewport()->width() - list->iconSize().width() - padding.width();
            const QRect text =
                option.fontMetrics.boundingRect({0, 0, room, 0}, Qt::TextWordWrap, index.data().toString());
            size = {list->viewport()->width(), std::max(size.height(), text.height() + padding.height())};
        }
        return size;
    }
};

/// A choice that does not fit ends in an ellipsis, and is whole in the open list. The focus shows as on a field.
class Choices : public QComboBox {
public:
    void showPopup() override {
        view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + 40, window()->width()));
        QComboBox::showPopup();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter painter(this);
        QStyleOptionComboBox option;
        initStyleOption(&option);
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        if (currentIndex() < 0) {
            option.palette.setBrush(QPalette::ButtonText, option.palette.placeholderText());
            option.currentText = placeholderText();
        }
        const QRect room = style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
        option.currentText = fontMetrics().elidedText(option.currentText, Qt::ElideRight, room.width() - 2);
        painter.drawControl(QStyle::CE_ComboBoxLabel, option);
        if (hasFocus() && isEnabled()) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(palette::accent, 2));
            painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
        }
    }
};

class BadgeField : public QLineEdit {
protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            focusNextChild();
        } else {
            QLineEdit::keyPressEvent(event);
        }
    }
};

QBoxLayout* box(QBoxLayout::Direction direction, std::initializer_list<Piece> pieces, int spacing) {
    auto* const layout = new QBoxLayout(direction);
    layout->setSpacing(spacing);
    layout->setContentsMargins({});
    for (const Piece& piece : pieces) {
        if (auto* const* const widget = std::get_if<QWidget*>(&piece.content)) {
            layout->addWidget(*widget, piece.share);
        } else if (auto* const* const inner = std::get_if<QLayout*>(&piece.content)) {
            layout->addLayout(*inner, piece.share);
        } else if (const int* const gap = std::get_if<int>(&piece.content)) {
            layout->addSpacing(*gap);
        } else {
            layout->addStretch(1);
        }
    }
    return layout;
}

} // namespace

QLabel* label(const QString& text, const char* role) {
    auto* const widget = new QLabel;
    widget->setTextFormat(Qt::PlainText);
    widget->setText(text);
    widget->setProperty("role", role);
    return widget;
}

QLabel* paragraph(const QString& text, const char* role) {
    QLabel* const widget = label(text, role);
    widget->setWordWrap(true);
    // One long word, such as a path, must not widen the window.
    widget->setMinimumWidth(1);
    return widget;
}

QLineEdit* field(const QString& name, const QString& placeholder) {
    auto* const widget = new QLineEdit;
    widget->setObjectName(name);
    widget->setPlaceholderText(placeholder);
    return widget;
}

QLineEdit* badgeField(const QString& name) {
    auto* const widget = new BadgeField;
    widget->setObjectName(name);
    return widget;
}

QLineEdit* secretField(const QString& name) {
    QLineEdit* const widget = field(name);
    widget->setEchoMode(QLineEdit::Password);
    return widget;
}

QComboBox* choices(const QString& name, const QStringList& items) {
    auto* const widget = new Choices;
    widget->setObjectName(name);
    widget->addItems(items);
    widget->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    widget->setMinimumContentsLength(3);
    return widget;
}

QListWidget* listBox(const QString& name) {
    auto* const widget = new QListWidget;
    widget->setObjectName(name);
    widget->setItemDelegate(new TallRows(widget));
    widget->setIconSize({20, 20});
    widget->setResizeMode(QListView::Adjust);
    widget->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    widget->setVerticalScrollMode(QListWidget::ScrollPerPixel);
    return widget;
}

std::string textOf(const QLineEdit* field) {
    return field->text().toStdString();
}

QPushButton* button(const QString& text, const QKeySequence& key, QWidget* owner, const std::function<void()>& action) {
    auto* const widget = new QPushButton;
    setCaption(widget, text, key);
    // So that Enter presses the button that has the focus.
    widget->setAutoDefault(true);
    QObject::connect(widget, &QPushButton::clicked, owner, action);
    if (!key.isEmpty()) {
        auto* const shortcut = new QShortcut(key, widget);
        shortcut->setAutoRepeat(false);
        QObject::connect(shortcut, &QShortcut::activated, widget, &QPushButton::click);
    }
    return widget;
}

void setCaption(QPushButton* button, const QString& text, const QKeySequence& key) {
    button->setText(key.isEmpty() ? text : text + "  (" + key.toString(QKeySequence::NativeText) + ")");
}

QPushButton* primary(QPushButton* button) {
    button->setProperty("role", "primary");
    return button;
}

void onKey(QWidget* scope, const QKeySequence& key, const std::function<void()>& action) {
    auto* const shortcut = new QShortcut(key, scope);
    shortcut->setContext(Qt::WidgetWithChildrenShortcut);
    shortcut->setAutoRepeat(false);
    if (key == QKeySequence(Qt::Key_Return)) {
        shortcut->setKeys({Qt::Key_Return, Qt::Key_Enter});
    }
    QObject::connect(shortcut, &QShortcut::activated, scope, action);
}

int bounceMilliseconds() {
    constexpr int usual = 100;
    return QSettings().value("bounceMilliseconds", usual).toInt();
}

QBoxLayout* row(std::initializer_list<Piece> pieces, int spacing) {
    return box(QBoxLayout::LeftToRight, pieces, spacing);
}

QBoxLayout* stack(std::initializer_list<Piece> pieces, int spacing) {
    return box(QBoxLayout::TopToBottom, pieces, spacing);
}

QFrame* card(QLayout* content) {
    auto* const frame = new QFrame;
    frame->setProperty("role", "card");
    content->setContentsMargins(14, 10, 14, 12);
    frame->setLayout(content);
    return frame;
}

QWidget* captioned(const QString& caption, QWidget* field) {
    auto* const widget = new QWidget;
    field->setAccessibleName(caption);
    widget->setLayout(stack({label(caption, "small"), field}, 2));
    widget->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return widget;
}

void keepRoomFor(QWidget* widget) {
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
}

QWidget* scrolling(QLayout* content) {
    auto* const inner = new QWidget;
    inner->setProperty("role", "plain");
    inner->setLayout(content);
    auto* const area = new QScrollArea;
    area->setWidget(inner);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

Banner::Banner(const QString& name, const char* headlineRole)
    : icon_(label()), headline_(paragraph({}, headlineRole)), detail_(paragraph()) {
    setObjectName(name);
    setLayout(row({icon_, {stack({Stretch{}, headline_, detail_, Stretch{}}, 0), 1}}, 12));
    layout()->setContentsMargins(12, 6, 12, 6);
    hide();
}

void Banner::present(Tone tone, const QString& headline, const QString& detail) {
    tone_ = tone;
    setStyleSheet(
        QString("#%1 { background: %2; border: 1px solid %3; border-radius: 8px; }")
            .arg(objectName(), washOf(tone).name(), (tone == Tone::Quiet ? palette::rule : inkOf(tone)).name()));
    const int size = headline_->property("role") == "title" ? 46 : 28;
    icon_->setPixmap(iconOf(tone).pixmap(QSize(size, size), devicePixelRatio()));
    headline_->setText(headline);
    detail_->setText(detail);
    detail_->setVisible(!detail.isEmpty());
    show();
}

bool attempt(Banner* notice, const std::function<void()>& action) {
    try {
        notice->hide();
        action();
        return true;
    } catch (const std::invalid_argument& refusal) {
        notice->present(Tone::Caution, sentence(refusal.what()));
    } catch (const db::InDoubt& doubt) {
        notice->present(Tone::Bad, QObject::tr("This may not be saved. Try again: it will not be saved twice."),
                        sentence(doubt.what()));
    } catch (const std::exception& fault) {
        notice->present(Tone::Bad, QObject::tr("That failed, and nothing was changed. Try again."),
                        sentence(fault.what()));
    }
    return false;
}

} // namespace lotgate::gui
