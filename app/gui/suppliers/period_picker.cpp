#include "app/gui/suppliers/period_picker.h"

#include "reports/figures/period.h"

#include <QShortcut>

namespace lotgate::gui {

PeriodPicker::PeriodPicker(Date today)
    : choice_(choices("period", {})), from_(field("from", tr("Any date"))), to_(field("to", tr("Any date"))) {
    using std::chrono::December;
    using std::chrono::months;
    const auto month = today.year() / today.month();
    const months intoQuarter((static_cast<unsigned>(today.month()) - 1) % 3);
    for (const auto& [name, period] :
         {std::pair{tr("Last 12 months"), monthsUpTo(month, 12)},
          {tr("This month"), monthsUpTo(month, 1)},
          {tr("Last month"), monthsUpTo(month - months(1), 1)},
          {tr("This quarter"), monthsUpTo(month - intoQuarter + months(2), 3)},
          {tr("Last quarter"), monthsUpTo(month - intoQuarter - months(1), 3)},
          {tr("This year"), monthsUpTo(today.year() / December, 12)},
          {tr("Last year"), monthsUpTo((today.year() - std::chrono::years(1)) / December, 12)},
          {tr("All records"), Period{}}}) {
        choice_->addItem(name);
        usual_.push_back(period);
    }
    choice_->setPlaceholderText(tr("Other dates"));
    choice_->setMinimumWidth(170);
    for (QLineEdit* const end : {from_, to_}) {
        end->setFixedWidth(130);
        connect(end, &QLineEdit::editingFinished, this, [this, end] {
            if (end->isModified()) {
                end->setModified(false);
                choice_->setCurrentIndex(-1);
                emit changed();
            }
        });
    }
    setLayout(row({label(tr("Received (Ctrl+D)"), "muted"), choice_, from_, label(tr("to"), "muted"), to_}, 8));
    connect(new QShortcut(QKeySequence("Ctrl+D"), this), &QShortcut::activated, choice_,
            qOverload<>(&QWidget::setFocus));
    choice_->setCurrentIndex(0);
    showChoice();
    connect(choice_, &QComboBox::activated, this, [this] {
        showChoice();
        emit changed();
    });
}

Period PeriodPicker::period() const {
    return parsePeriod(textOf(from_), textOf(to_));
}

void PeriodPicker::showChoice() {
    const Period& period = usual_.at(choice_->currentIndex());
    from_->setText(period.from ? qt(isoText(*period.from)) : QString());
    to_->setText(period.to ? qt(isoText(*period.to)) : QString());
}

} // namespace lotgate::gui
