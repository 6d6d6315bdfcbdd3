#include "app/gui/inspection/unit_editor.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/inspection/finding_form.h"
#include "app/gui/inspection/module_view.h"
#include "app/gui/inspection/walk_panel.h"
#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/judge.h"
#include "inspection/lot/wording.h"

namespace lotgate::gui {

namespace {

/// The inspector's word on spacing was about the findings as they were.
void forgetSpacing(std::vector<Finding>& findings) {
    for (Finding& finding : findings) {
        finding.values.erase(column::tooClose);
    }
}

} // namespace

UnitEditor::UnitEditor(Inspection inspection, Banner* verdict)
    : inspection_(std::move(inspection)), walk_(new WalkPanel(inspection_)),
      form_(new FindingForm(inspection_.specification)),
      module_(new ModuleView(inspection_.specification->part.geometry)), list_(listBox("findings")),
      hint_(paragraph({}, "small")), verdict_(verdict) {
    list_->setWordWrap(true);
    walk_->setFixedWidth(326);
    QFrame* const unit = card(stack({{module_, 3}, {list_, 2}, hint_}, 4));
    setLayout(row({walk_, {form_, 3}, {unit, 2}}));
    setFocusProxy(walk_);

    connect(walk_, &WalkPanel::currentChanged, this, [this] { showCriterion(); });
    connect(walk_, &WalkPanel::clicked, form_, &FindingForm::focusMissing);
    connect(walk_, &WalkPanel::confirmed, this, [this] {
        if (!form_->focusMissing()) {
            addTyped();
        }
    });
    connect(form_, &FindingForm::edited, this, [this] { refresh(); });
    connect(form_, &FindingForm::submitted, this, [this] { addTyped(); });
    connect(module_, &ModuleView::placed, this, [this](Position position) {
        form_->place(position);
        form_->focusMissing();
    });
    connect(list_, &QListWidget::doubleClicked, this, [this] { reopenSelected(); });
    onKey(list_, Qt::Key_Return, [this] { reopenSelected(); });
    onKey(list_, Qt::Key_Delete, [this] { remove(list_->currentRow()); });
    onKey(this, QKeySequence("Ctrl+F"), [this] { list_->setFocus(); });
    onKey(this, Qt::Key_Escape, [this] {
        form_->setText({});
        walk_->setFocus();
    });
    // Not in the form, where a space is part of "0.15 mm" or of a note.
    onKey(walk_, Qt::Key_Space, [this] { emit finishRequested(); });
    onKey(list_, Qt::Key_Space, [this] { emit finishRequested(); });
}

void UnitEditor::begin(int unit, std::vector<Finding> findings) {
    unit_ = unit;
    findings_ = std::move(findings);
    walk_->begin(unit);
    form_->setText({});
    walk_->setFocus();
}

bool UnitEditor::isTyping() const {
    return !form_->isBlank();
}

void UnitEditor::showCriterion() {
    const Criterion& criterion = walk_->current();
    form_->setCriterion(criterion, isStillAsked(inspection_.plans, criterion, unit_)
                                       ? QString()
                                       : tr("Not needed on this unit. If you see it, record it all the same."));
    // The form's fields are new, and would otherwise come last.
    QWidget* previous = walk_;
    for (QWidget* const each : form_->findChildren<QWidget*>()) {
        if (qobject_cast<QLineEdit*>(each) != nullptr || qobject_cast<QComboBox*>(each) != nullptr) {
            setTabOrder(std::exchange(previous, each), each);
        }
    }
    setTabOrder(previous, list_);
}

void UnitEditor::addTyped() {
    try {
        std::vector<Finding> all = findings_;
        all.push_back(parseFinding(*inspection_.specification, form_->text()));
        judge(*inspection_.specification, all);
        // A yes/no defect that is marked twice, by a second Enter, is still one.
        const bool repeated = all.back().values.empty() && holds(findings_, all.back());
        if (!repeated) {
 findings_ = all;
 forgetSpacing(findings_);
}
        form_->setText({});
        walk_->setFocus();
    } catch (const Refusal& refusal) {
        verdict_->present(Tone::Caution, tr("Not added"), form_->inOwnWords(refusal.what()));
    }
}

void UnitEditor::reopenSelected() {
    const int index = list_->currentRow();
    if (index < 0 || isTyping()) {
        return;
    }
    const Finding finding = findings_.at(index);
    remove(index);
    walk_->select(inspection_.specification->criterion(finding.criterion));
    form_->setText(textOf(finding));
    if (auto* const first = form_->findChild<QLineEdit*>()) {
        first->setFocus();
        first->selectAll();
    }
}

void UnitEditor::remove(int index) {
    if (index < 0) {
        return;
    }
    findings_.erase(findings_.begin() + index);
    forgetSpacing(findings_);
    refresh();
    walk_->setFocus();
}

bool UnitEditor::undo() {
    if (isTyping()) {
        form_->setText({});
        walk_->setFocus();
        return true;
    }
    const bool any = !findings_.empty();
    remove(static_cast<int>(findings_.size()) - 1);
    return any;
}

bool UnitEditor::settleSpacing() {
    for (const SpacingQuestion& question : spacingQuestions(*inspection_.specification, findings_)) {
        const int answer = ask(this, tr("Is the spacing within the limit?"),
                               tr("%1 (clause %2): %3.\nNot every finding has a position, so this needs your word.")
                                   .arg(qt(question.title), qt(question.clause), qt(question.limit)),
                               {tr("&Yes, far enough apart"), tr("&No, too close"), tr("Back")});
        if (answer == 2) {
            return false;
        }
        for (const std::size_t index : question.findings) {
            findings_[index].values[column::tooClose] =
                answer == 1 || findings_[index].answer(column::tooClose) == true;
        }
    }
    refresh();
    return true;
}

void UnitEditor::refresh() {
    const Specification& specification = *inspection_.specification;
    UnitVerdict verdict = judge(specification, findings_);
    std::optional<Position> typedPosition;
    try {
        if (isTyping()) {
            FindingText typed = form_->text();
            if (typed.contains(column::x) && typed.contains(column::y)) {
                typedPosition = {Length::parse(typed[column::x], column::x),
                                 Length::parse(typed[column::y], column::y)};
            }
            std::vector<Finding> all = findings_;
            all.push_back(parseFinding(specification, typed));
            verdict = judge(specification, all);
        }
        showVerdict(verdict, isTyping());
    } catch (const Refusal& refusal) {
        verdict_->present(Tone::Active, tr("Entering a finding. Esc discards it."), form_->inOwnWords(refusal.what()));
    }
    showFindings(verdict, typedPosition);
    emit changed();
}

void UnitEditor::showVerdict(const UnitVerdict& verdict, bool typing) {
    if (verdict.findings.empty()) {
        const auto& viewing = inspection_.specification->standard.viewing;
        verdict_->present(
            Tone::Quiet, tr("No findings on this unit"),
            viewing.empty()
                ? tr("The arrow keys walk the criteria. Press a criterion's digit, or Enter, when you see its defect.")
                : qt(joined(viewing, ". ") + "."));
    } else if (verdict.conforms()) {
        const FindingVerdict& last = verdict.findings.back();
        const QString headline = typing ? tr("Would conform. Enter adds the finding.") : tr("The unit conforms");
        if (verdict.notes.empty()) {
            verdict_->present(Tone::Good, headline, qt(last.value + ". Clause " + last.clause + ", " + last.limit + "."));
        } else {
            verdict_->present(Tone::Caution, headline, sentence(verdict.notes.front()));
        }
    } else {
        const QString more = verdict.reasons.size() > 1 ? tr(" (and %1 more)").arg(verdict.reasons.size() - 1) : "";
        verdict_->present(Tone::Bad,
                          (typing ? tr("Would fail. ") : tr("Nonconforming: set it aside. ")) +
                              qt(countingText(inspection_.plans, unit_, verdict.classes)),
                          qt(shortened(verdict.reasons.front().text(), 220)) + more);
    }
}

void UnitEditor::showFindings(const UnitVerdict& verdict, std::optional<Position> typedPosition) {
    std::vector<MapMark> marks;
    list_->clear();
    for (std::size_t index = 0; index < findings_.size(); ++index) {
        const Finding& finding = findings_[index];
        const FindingVerdict& own = verdict.findings.at(index);
        const QString number = QString::number(index + 1);
        const std::string& title = inspection_.specification->criterion(finding.criterion).title;
        new QListWidgetItem(iconOf(toneOf(own.standing)),
                            number + ". " + qt(standingText(own.standing) + ": " + title + "\n" + own.value), list_);
        if (finding.position) {
            marks.push_back({*finding.position, number, own.standing});
        }
    }
    if (typedPosition) {
        marks.push_back({*typedPosition});
    }
    module_->setMarks(std::move(marks));
    list_->setCurrentRow(list_->count() - 1);
    list_->setVisible(!findings_.empty());
    hint_->setText(findings_.empty() ? tr("Click the module to place a finding.")
                                     : tr("Ctrl+F to this list; Enter edits, Del removes."));
}

} // namespace lotgate::gui
