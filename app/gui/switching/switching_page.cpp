#include "app/gui/switching/switching_page.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/table.h"
#include "app/station/switching.h"
#include "inspection/lot/wording.h"

#include <algorithm>

namespace lotgate::gui {

SwitchingPage::SwitchingPage(Station& station)
    : Page("switchingPage", station), sources_(sourcesOf(station)), list_(listBox("sources")),
      classes_(new Table("classes", {tr("Class"), tr("Next lot"), tr("Why")}, 2)) {
    QBoxLayout* const buttons = row({Stretch{}});
    const auto add = [&](aql::Approval approval, const QString& title, const char* key, const QString& introduction) {
        actions_[approval] =
            button(title, QKeySequence(key), this, [=, this] { approve(approval, title, introduction); });
        buttons->addWidget(actions_[approval]);
    };
    add(aql::Approval::Reduce, tr("Approve reduced"), "Ctrl+R",
        tr("Confirm, as the quality engineer, that production is steady."));
    add(aql::Approval::RestoreNormal, tr("Return to normal"), "Ctrl+B",
        tr("For example, because production has become irregular."));
    add(aql::Approval::CorrectiveAction, tr("Record corrective action"), "Ctrl+K",
        tr("Say what the supplier has done. Inspection resumes on tightened."));

    list_->setFixedWidth(280);
    for (const db::Source& source : sources_) {
        list_->addItem(qt(source.part + " · " + source.supplier));
    }
    classes_->wrapText();
    setContent(stack({label(tr("Switching"), "title"),
                      paragraph(sources_.empty() ? tr("Each supplier's part appears here once a lot of it is logged.")
                                                 : tr("Severity follows each class's history by itself. The three "
                                                      "moves below need an engineer, and apply to the selected class."),
                                "muted"),
                      notice(),
                      {row({list_, {classes_, 1}}, 14), 1},
                      buttons}));
    setFocusProxy(list_);
    connect(list_, &QListWidget::currentRowChanged, this, [this] { showSource(); });
    connect(classes_, &Table::itemSelectionChanged, this, [this] { showActions(); });
    showActions();
    list_->setCurrentRow(0);
}

void SwitchingPage::showSource() {
    states_.clear();
    attempt([&] { states_ = switchingStates(station(), sources_.at(list_->currentRow())); });
    TableRows rows;
    for (const ClassState& state : states_) {
        const aql::Severity severity = state.switching.severity();
        rows.push_back({shown(state.defectClass.title),
                        state.switching.discontinued() ? TableCell(Tone::Bad, tr("Discontinued"))
                                                       : TableCell(toneOf(severity), severityText(severity)),
                        (shown(state.explanation) + " " + shown(state.outlook)).trimmed()});
    }
    classes_->setRows(rows);
    const auto waiting = std::ranges::find_if(states_, [](const ClassState& state) {
        return state.switching.discontinued() || state.switching.allows(aql::Approval::Reduce);
    });
    classes_->selectRow(waiting == states_.end() ? 0 : static_cast<int>(waiting - states_.begin()));
    showActions();
}

void SwitchingPage::showActions() {
    const int line = classes_->currentRow();
    for (const auto& [approval, action] : actions_) {
        action->setEnabled(line >= 0 && line < std::ssize(states_) && states_[line].switching.allows(approval));
    }
}

void SwitchingPage::approve(aql::Approval approval, const QString& title, const QString& introduction) {
    const DefectClass defectClass = states_.at(classes_->currentRow()).defectClass;
    if (askReason(this, title + ": " + shown(defectClass.title), introduction, tr("Record"),
                  [&](const std::string& reason) {
                      approveSwitch(station(), sources_.at(list_->currentRow()), defectClass.id, approval, reason);
                  })) {
        showSource();
    }
}

} // namespace lotgate::gui
