#include "app/gui/common/number_field.h"

#include "inspection/core/errors.h"
#include "inspection/core/length.h"

#include <QStyle>
#include <QValidator>

namespace lotgate::gui {
namespace {

/// An input method in Chinese mode gives "。" for the point, and may give full-width digits.
class PlainDigits : public QValidator {
public:
    using QValidator::QValidator;

    State validate(QString& text, int& /*cursor*/) const override {
        constexpr char16_t fullWidthOffset = u'０' - u'0';
        for (QChar& letter : text.replace(u'。', u'.')) {
            if (letter >= u'！' && letter <= u'～') {
                letter = QChar(letter.unicode() - fullWidthOffset);
            }
        }
        return Acceptable;
    }
};

} // namespace

NumberField::NumberField(const QString& name, Kind kind, const QString& placeholder) : kind_(kind) {
    setObjectName(name);
    setPlaceholderText(placeholder);
    setMaxLength(24);
    setValidator(new PlainDigits(this));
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
