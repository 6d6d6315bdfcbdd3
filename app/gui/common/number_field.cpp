#include "app/gui/common/number_field.h"

#include "inspection/core/errors.h"
#include "inspection/core/length.h"

#include <QStyle>

namespace lotgate::gui {

NumberField::NumberField(const QString& name, Kind kind, const QString& placeholder) : kind_(kind) {
    setObjectName(name);
    setPlaceholderText(placeholder);
    setMaxLength(24);
    setMinimumWidth(64);
    connect(this, &QLineEdit::textChanged, this, [this] { mark(); });
}

void NumberField::mark() {
    bool wrong = false;
    try {
        if (kind_ == Kind::Length) {
            Length::parse(text().toStdString(), "");
        } else {
            Decimal::parse(text().toStdString(), "");
        }
    } catch (const Refusal&) {
        wrong = !text().trimmed().isEmpty();
    }
    setProperty("wrong", wrong);
    style()->polish(this);
}

} // namespace lotgate::gui
