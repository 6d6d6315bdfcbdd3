#pragma once

#include <QLineEdit>

namespace lotgate::gui {

/// The field for every length and reading. Qt's own read "0,15" as 15 in an English locale, so this one keeps the
/// text for the product's parsers, and only marks itself while they cannot read it.
class NumberField : public QLineEdit {
public:
    enum class Kind { Length, Reading };

    NumberField(const QString& name, Kind kind, const QString& placeholder);

private:
    void mark();

    Kind kind_;
};

} // namespace lotgate::gui
