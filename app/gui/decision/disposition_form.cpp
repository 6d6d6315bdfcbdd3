#include "app/gui/decision/disposition_form.h"

#include "app/station/deciding.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"

#include <QGridLayout>

namespace lotgate::gui {

DispositionForm::DispositionForm()
    : reason_(field("dispositionReason", tr("needed for a concession or a change"))),
      state_(new Banner("dispositionState")),
      record_(primary(button(tr("Record the disposition  (Enter)"), {}, this, [this] { emit submitted(); }))) {
    const QStringList captions{tr("Release"), tr("Return"), tr("Sort"), tr("Rework"), tr("Use as is")};
    auto* const grid = new QGridLayout;
    for (int index = 0; index < captions.size(); ++index) {
        const Action action = allActions.at(index);
        fields_[action] = field(qt(nameOf(action)), "0");
        grid->addWidget(captioned(captions[index], fields_[action]), index / 3, index % 3);
    }
    setLayout(stack({label(tr("Disposition"), "heading"), grid, captioned(tr("Reason"), reason_), state_, record_}));
    for (const QLineEdit* const each : findChildren<QLineEdit*>()) {
        connect(each, &QLineEdit::textEdited, this, [this] { showState(); });
        connect(each, &QLineEdit::returnPressed, this, &DispositionForm::submitted);
    }
    setFocusProxy(fields_.at(Action::Release));
}

void DispositionForm::setLot(const Lot& lot) {
    lot_ = lot;
    const Quantities offered = lot.disposition ? lot.disposition->quantities : usualQuantities(lot);
    for (const auto& [action, edit] : fields_) {
        edit->setText(offered.contains(action) ? QString::number(offered.at(action)) : QString());
    }
    reason_->clear();
    showState();
}

Quantities DispositionForm::quantities() const {
    std::map<Action, std::string> text;
    for (const auto& [action, edit] : fields_) {
        text[action] = textOf(edit);
    }
    return parseQuantities(text);
}

void DispositionForm::showState() {
    record_->setEnabled(true);
    try {
        if (lot_.disposition && quantities() == lot_.disposition->quantities) {
            const Disposition& made = *lot_.disposition;
            state_->present(Tone::Good, tr("Recorded by %1").arg(qt(made.made.user)),
                            shownTime(made.made.at) + qt(made.reason.empty() ? "" : ". " + shortened(made.reason, 90)));
            record_->setEnabled(!reason().empty());
            return;
        }
        checkDisposition(lot_, quantities(), reason());
        state_->present(Tone::Quiet, tr("Not recorded yet"),
                        tr("The quantities add up to %1.").arg(lot_.receipt.quantity));
    } catch (const Refusal& refusal) {
        state_->present(Tone::Caution, tr("Not recorded yet"), sentence(refusal.what()));
    }
}

} // namespace lotgate::gui
