#include "app/gui/inspection/unit_editor.h"

#include "app/bench/close_up.h"
#include "app/gui/bench/cycle_panel.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/fixture/fixture_panel.h"
#include "app/gui/inspection/close_up_picking.h"
#include "app/gui/inspection/finding_form.h"
#include "app/gui/inspection/module_view.h"
#include "app/gui/inspection/unit_verdict_view.h"
#include "app/gui/inspection/walk_panel.h"
#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/judge.h"
#include "inspection/lot/wording.h"
#include "reports/lot/notes.h"

#include <QStackedWidget>

namespace lotgate::gui {

namespace {

/// The inspector's word on spacing was about the findings as they were.
void forgetSpacing(std::vector<Finding>& findings) {
    for (Finding& finding : findings) {
        finding.values.erase(column::tooClose);
    }
}

} // namespace

UnitEditor::UnitEditor(Inspection inspection, FixtureDriver& fixture, CyclePanel* cycle, Banner* verdict)
    : inspection_(std::move(inspection)), walk_(new WalkPanel(inspection_)),
      form_(new FindingForm(inspection_.specification)), cycle_(cycle), middle_(new QStackedWidget),
      module_(new ModuleView(inspection_.specification->part.geometry)), list_(listBox("findings")),
      hint_(paragraph({}, "small")), fixture_(new FixturePanel(fixture, inspection_.specification)), verdict_(verdict) {
    list_->setWordWrap(true);
    walk_->setFixedWidth(326);
    fixture_->setFixedWidth(326);
    QPushButton* const pictures =
        button(tr("Pictures"), QKeySequence("Ctrl+O"), this, [this] { emit picturesRequested(); });
    pictures->setFocusPolicy(Qt::NoFocus);
    QFrame* const unit = card(stack({{module_, 3}, {list_, 2}, row({{hint_, 1}, pictures})}, 4));
    middle_->addWidget(form_);
    middle_->addWidget(cycle_);
    setLayout(row({stack({{walk_, 1}, fixture_}, 4), {middle_, 3}, {unit, 2}}));
    setFocusProxy(walk_);

    connect(walk_, &WalkPanel::currentChanged, this, [this] { showCriterion(); });
    connect(walk_, &WalkPanel::clicked, form_, &FindingForm::focusMissing);
    connect(walk_, &WalkPanel::touched, this, [this] {
        if (!cycle_->isRunning()) {
            middle_->setCurrentWidget(form_);
        }
    });
    connect(walk_, &WalkPanel::footSwitchPressed, this, &UnitEditor::finishRequested);
    connect(cycle_, &CyclePanel::changed, this, [this] {
        showBenchOrForm();
        refresh();
    });
    connect(walk_, &WalkPanel::confirmed, this, [this] {
        if (!cycle_->isRunning() && !form_->focusMissing()) {
            addTyped();
        }
    });
    connect(walk_, &WalkPanel::blocked, this, [this] { isAtRest(); });
    connect(form_, &FindingForm::edited, this, [this] { refresh(); });
    connect(form_, &FindingForm::submitted, this, [this] { addTyped(); });
    connect(module_, &ModuleView::placed, this, [this](Position position) {
        if (!cycle_->isRunning()) {
            middle_->setCurrentWidget(form_);
            form_->place(position);
            form_->focusMissing();
        }
    });
    connect(fixture_, &FixturePanel::checked, this, [this](const bench::ElectricalResult& result) {
        // What the fixture found is not the inspector's doing, so undo must not take it away.
        for (UnitEntry& earlier : undoable_) {
            bench::enter(result, earlier);
        }
        bench::enter(result, entry_);
        refresh();
    });
    onKey(this, QKeySequence("Ctrl+T"), [this] {
        if (!cycle_->isRunning()) {
            fixture_->runChecks();
        }
    });
    onKey(this, QKeySequence("Ctrl+R"), [this] { runBench(); });
    onKey(this, QKeySequence("Ctrl+W"), [this] { emit wipingRequested(); });
    connect(cycle_, &CyclePanel::wipingRequested, this, &UnitEditor::wipingRequested);
    onKey(this, QKeySequence("Ctrl+L"), [this] { takeCloseUp({}); });
    connect(form_, &FindingForm::closeUpRequested, this, [this] { takeCloseUp({}); });
    onKey(this, QKeySequence("Ctrl+J"), [this] { cycle_->leaveToHand(CyclePanel::ByHand::ThisUnit); });
    onKey(this, QKeySequence("Ctrl+Shift+J"), [this] { cycle_->leaveToHand(CyclePanel::ByHand::FromNowOn); });
    connect(list_, &QListWidget::doubleClicked, this, [this] { reopenSelected(); });
    onKey(list_, Qt::Key_Return, [this] { reopenSelected(); });
    onKey(list_, Qt::Key_Delete, [this] { remove(list_->currentRow()); });
    onKey(this, QKeySequence("Ctrl+F"), [this] { list_->setFocus(); });
    onKey(this, Qt::Key_Escape, [this] {
        cycle_->cancel();
        discardTyped();
    });
    // Not in the form, where a space is part of "0.15 mm" or of a note.
    onKey(walk_, Qt::Key_Space, [this] { emit finishRequested(); });
    onKey(list_, Qt::Key_Space, [this] { emit finishRequested(); });
}

void UnitEditor::begin(int unit, UnitEntry entry, bool isNew) {
    unit_ = unit;
    entry_ = std::move(entry);
    reopened_.reset();
    undoable_.clear();
    fixture_->begin(false);
    cycle_->begin(unit, isNew);
    showCoverage();
    walk_->begin(unit);
    // Only now, so that a walk that starts on a lit step does not power the socket while units are being swapped.
    fixture_->begin(isNew);
    discardTyped();
}

void UnitEditor::setEntry(UnitEntry entry) {
    undoable_.push_back(std::exchange(entry_, std::move(entry)));
    forgetSpacing(entry_.findings);
    showCoverage();
    refresh();
    showBenchOrForm();
}

void UnitEditor::runBench() {
    if (cycle_->isOffered() && isAtRest()) {
        fixture_->begin(true);
        walk_->setFocus();
        cycle_->run();
    }
}

void UnitEditor::runBenchAfterWiping() {
    if (cycle_->mayShootAgain() && isAtRest()) {
        fixture_->begin(true);
        walk_->setFocus();
        cycle_->run(CyclePanel::Shot::AfterWiping);
    }
}

bool UnitEditor::awaitsSizes() const {
    return bench::isSizedOnCloseUp(walk_->current()) && (isTyping() || form_->isAncestorOf(window()->focusWidget()));
}

void UnitEditor::takeCloseUp(const QString& path) {
    if (cycle_->isRunning()) {
        return;
    }
    if (!bench::isSizedOnCloseUp(walk_->current())) {
        verdict_->present(Tone::Caution, tr("A close-up sizes a spot, a line or a pin hole"),
                          tr("Go to its criterion first."));
        return;
    }
    attempt(verdict_, [&] {
        if (auto closeUp = pickCloseUp(this, inspection_.specification, walk_->current(), path)) {
            closeUp_ = std::move(closeUp);
            const MarkSize size = closeUp_->evidence.marks.front().size.value();
            FindingText typed = form_->text();
            typed[column::length] = size.length.text();
            typed[column::width] = size.width.text();
            middle_->setCurrentWidget(form_);
            form_->showCloseUp(pictureOfCloseUp(*closeUp_, devicePixelRatio()));
            form_->setText(typed);
            form_->findChild<QLineEdit*>()->setFocus();
        }
    });
    activateWindow();
}

// The walk moves to the first criterion that is left, which must not light a module that may be coming out.
void UnitEditor::showCoverage() {
    walkMovesByItself_ = true;
    walk_->setCovered(entry_.evidence.bench.value_or(BenchRun{}).coveredCriteria);
    walkMovesByItself_ = false;
}

void UnitEditor::showBenchOrForm() {
    middle_->setCurrentWidget(cycle_->hasNews() && !isTyping() ? static_cast<QWidget*>(cycle_) : form_);
}

void UnitEditor::discardTyped() {
    if (reopened_) {
        reopened_.reset();
        entry_ = undoable_.back();
        undoable_.pop_back();
    }
    closeUp_.reset();
    form_->showCloseUp({});
    form_->setText({});
    walk_->setFocus();
    showBenchOrForm();
}

bool UnitEditor::isTyping() const {
    return reopened_ || !form_->isBlank();
}

void UnitEditor::showCriterion() {
    const Criterion& criterion = walk_->current();
    closeUp_.reset();
    form_->setCriterion(criterion, isStillAsked(inspection_.plans, criterion, unit_)
                                       ? QString()
                                       : tr("Not needed on this unit. If you see it, record it all the same."));
    if (!walkMovesByItself_) {
        fixture_->follow(criterion);
    }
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
        std::vector<Finding> all = entry_.findings;
        all.push_back(parseFinding(*inspection_.specification, form_->text()));
        all.back().mark = reopened_ ? reopened_->mark : std::nullopt;
        judge(*inspection_.specification, all);
        // A yes/no defect that is marked twice, by a second key, is still one.
        if (!all.back().values.empty() || !holds(entry_.findings, all.back())) {
            if (!reopened_) {
                undoable_.push_back(entry_);
            }
            if (closeUp_) {
                all.back().mark = bench::attachCloseUp(*closeUp_, entry_);
            }
            entry_.findings = all;
            forgetSpacing(entry_.findings);
        }
        reopened_.reset();
        discardTyped();
    } catch (const Refusal& refusal) {
        form_->focusNamedIn(refusal.what());
        verdict_->present(Tone::Caution, tr("Not added"), form_->inOwnWords(refusal.what()));
    }
}

void UnitEditor::reopenSelected() {
    const int index = list_->currentRow();
    if (index < 0 || !isAtRest()) {
        return;
    }
    const Finding finding = entry_.findings.at(index);
    remove(index);
    middle_->setCurrentWidget(form_);
    reopened_ = finding;
    walk_->select(inspection_.specification->criterion(finding.criterion));
    form_->setText(textOf(finding));
    if (auto* const first = form_->findChild<QLineEdit*>()) {
        first->setFocus();
        first->selectAll();
    }
}

void UnitEditor::remove(int index) {
    if (index < 0 || isTyping()) {
        return;
    }
    undoable_.push_back(entry_);
    entry_.findings.erase(entry_.findings.begin() + index);
    forgetSpacing(entry_.findings);
    refresh();
    walk_->setFocus();
}

bool UnitEditor::undo() {
    if (!isTyping()) {
        if (undoable_.empty()) {
            return false;
        }
        entry_ = undoable_.back();
        undoable_.pop_back();
        showCoverage();
    }
    discardTyped();
    return true;
}

bool UnitEditor::isAtRest() {
    if (isTyping()) {
        verdict_->present(Tone::Caution, tr("A finding is half entered"), tr("Enter adds it, and Esc discards it."));
        return false;
    }
    if (cycle_->isRunning()) {
        verdict_->present(Tone::Active, tr("The bench is running"), tr("Esc cancels it."));
        return false;
    }
    if (fixture_->isChecking()) {
        verdict_->present(Tone::Caution, tr("The electrical checks are still running"));
        return false;
    }
    return true;
}

bool UnitEditor::settle() {
    if (!isAtRest()) {
        return false;
    }
    if (!assess(*inspection_.specification, entry_).doubts.empty()) {
        emit picturesRequested();
        return false;
    }
    const auto open = bench::unsettledChecks(entry_);
    return (open.empty() || ask(this, tr("The fixture has not cleared this unit"),
                                sentence(joined(open, "\n")) + tr("\nCtrl+T checks it again."),
                                {tr("&Record it all the same"), tr("Back")}) == 0) &&
           settleSpacing();
}

bool UnitEditor::settleSpacing() {
    for (const SpacingQuestion& question : spacingQuestions(*inspection_.specification, entry_.findings)) {
        const int answer = ask(this, tr("Is the spacing within the limit?"),
                               tr("%1 (clause %2): %3.\nNot every finding has a position, so this needs your word.")
                                   .arg(shown(question.title), shown(question.clause), shown(question.limit)),
                               {tr("&Yes, far enough apart"), tr("&No, too close"), tr("Back")});
        if (answer == 2) {
            return false;
        }
        for (const std::size_t index : question.findings) {
            entry_.findings[index].values[column::tooClose] =
                answer == 1 || entry_.findings[index].answer(column::tooClose) == true;
        }
    }
    refresh();
    return true;
}

void UnitEditor::refresh() {
    const Specification& specification = *inspection_.specification;
    Assessment assessment = assess(specification, entry_);
    cycle_->follow(entry_);
    std::optional<Position> typedPosition;
    try {
        if (isTyping()) {
            FindingText typed = form_->text();
            if (typed.contains(column::x) && typed.contains(column::y)) {
                typedPosition = {Length::parse(typed[column::x], column::x),
                                 Length::parse(typed[column::y], column::y)};
            }
            UnitEntry withTyped = entry_;
            withTyped.findings.push_back(parseFinding(specification, typed));
            assessment = assess(specification, withTyped);
        }
        if (cycle_->isRunning() && !isTyping()) {
            isAtRest();
        } else {
            UnitVerdictView{*verdict_, inspection_, unit_, entry_, *cycle_}.show(assessment, isTyping());
        }
    } catch (const Refusal& refusal) {
        verdict_->present(Tone::Active,
                          reopened_ ? tr("Editing a finding. Esc leaves it as it was.")
                                    : tr("Entering a finding. Esc discards it."),
                          form_->inOwnWords(refusal.what()));
    }
    walk_->setLocked(reopened_ || form_->hasValues() || cycle_->isRunning());
    showFindings(assessment, typedPosition);
    emit changed();
}

void UnitEditor::showFindings(const Assessment& assessment, std::optional<Position> typedPosition) {
    std::vector<MapMark> marks;
    list_->clear();
    for (std::size_t index = 0; index < entry_.findings.size(); ++index) {
        const Finding& finding = entry_.findings[index];
        const FindingVerdict& own = assessment.verdict.findings.at(index);
        const QString number = QString::number(index + 1);
        const std::string& title = inspection_.specification->criterion(finding.criterion).title;
        const bool inDoubt = findBy(assessment.doubts, &Doubt::finding, index) != nullptr;
        std::string words = inDoubt ? fixedPhrase("In doubt") : standingText(own.standing);
        words.append(": ").append(title).append("\n").append(own.value);
        new QListWidgetItem(iconOf(inDoubt ? Tone::Caution : toneOf(own.standing)),
                            number + ". " + shown(words) +
                                (finding.note.empty()
                                     ? QString()
                                     : "\n" + qt(shortened(wordsOfNote(finding.note).in(windowLanguage()), 160))),
                            list_);
        if (finding.position) {
            marks.push_back({*finding.position, number, own.standing});
        }
    }
    if (typedPosition) {
        marks.push_back({*typedPosition});
    }
    module_->setMarks(std::move(marks));
    list_->setCurrentRow(list_->count() - 1);
    list_->setVisible(!entry_.findings.empty());
    hint_->setText(entry_.findings.empty() ? tr("Click the module to place a finding.")
                                           : tr("Ctrl+F to this list; Enter edits, Del removes."));
}

} // namespace lotgate::gui
