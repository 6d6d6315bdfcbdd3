#include "app/gui/inspection/inspection_page.h"

#include "app/gui/bench/cycle_panel.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/inspection/class_counters.h"
#include "app/gui/inspection/unit_editor.h"
#include "app/gui/lot/lot_menu.h"
#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/sharing.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <QApplication>
#include <QProgressBar>
#include <QTimer>

namespace lotgate::gui {
namespace {

// Every button here has a key and none takes the focus, so Space always means "end this unit".
QPushButton* unfocused(QPushButton* button) {
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

} // namespace

InspectionPage::InspectionPage(Station& station, FixtureDriver& fixture, Lot lot, std::optional<int> unit)
    : Page("inspectionPage", station), lot_(std::move(lot)), title_(label({}, "title")), place_(label({}, "heading")),
      progress_(new QProgressBar), announcement_(new Banner("announcement")),
      counters_(new ClassCounters(lot_.inspection->plans)), verdict_(new Banner("unitVerdict")),
      cycle_(new CyclePanel(station, fixture, lot_)),
      editor_(new UnitEditor(*lot_.inspection, fixture, cycle_, verdict_)) {
    title_->setObjectName("unit");
    progress_->setRange(0, lot_.sampleSize());
    progress_->setTextVisible(false);
    verdict_->setMinimumHeight(76);
    setContent(stack({newHeader(), progress_, counters_, {editor_, 1}, notice(), newFooter()}, 7));
    connect(editor_, &UnitEditor::changed, this, [this] { showActions(); });
    connect(editor_, &UnitEditor::finishRequested, this, [this] { finishUnit(); });
    connect(editor_, &UnitEditor::picturesRequested, this, [this] { openPictures({}); });
    connect(editor_, &UnitEditor::wipingRequested, this, [this] { shootAfterWiping(); });
    connect(cycle_, &CyclePanel::finished, this, [this](const bench::CycleResult& result, CyclePanel::Shot shot) {
        takeCycle(result, shot == CyclePanel::Shot::AfterWiping);
    });
    setAcceptDrops(true);
    takeUnit();
    showUnit(unit.value_or(nextUnit()));
    auto* const news = new QTimer(this);
    connect(news, &QTimer::timeout, this, [this] { lookForNews(); });
    news->start(2000);
}

void InspectionPage::takeUnit() {
    if (lot_.state == LotState::InProgress) {
        attempt([&] { lot_ = takeNextUnit(station(), lot_.id); });
    }
}

void InspectionPage::leave() {
    if (lot_.state == LotState::InProgress) {
        putUnitBackIfPossible(station(), lot_.id);
    }
}

void InspectionPage::comeBack() {
    takeUnit();
    if (!isRecorded() && unit_ != nextUnit()) {
        showUnit(nextUnit());
    }
}

void InspectionPage::takeOver() {
    const UnitInHand held = *othersUnit();
    if (mayLeave() &&
        ask(this, tr("Take over unit %1?").arg(held.unit),
            tr("%1 has it at %2, and could then no longer record it. Take it only if they have left.")
                .arg(qt(held.inspector.user), qt(held.inspector.station)),
            {tr("&Take it over"), tr("Cancel")}) == 0 &&
        attempt([&] { lot_ = takeOverUnit(station(), lot_.id, held.unit); })) {
        showUnit(nextUnit());
    }
}

// Only while waiting for the others. At other times each unit that is saved brings theirs with it.
void InspectionPage::lookForNews() {
    if (!isVisible() || !isPastLastUnit() || othersUnit() == nullptr || QApplication::activeModalWidget() != nullptr ||
        notice()->isVisible()) {
        return;
    }
    if (attempt([&] { lot_ = station().lot(lot_.id); })) {
        if (nextUnit() <= lot_.sampleSize()) {
            takeUnit();
        }
        showUnit(nextUnit());
    }
}

int InspectionPage::nextUnit() const {
    return lot_.nextUnitFor(station().inspector()).value_or(lot_.sampleSize() + 1);
}

std::optional<int> InspectionPage::neighbour(int direction) const {
    for (int unit = unit_ + direction; unit >= 1 && unit <= lot_.sampleSize() + 1; unit += direction) {
        if (lot_.unit(unit) != nullptr || unit == nextUnit()) {
            return unit;
        }
    }
    return std::nullopt;
}

const UnitInHand* InspectionPage::othersUnit() const {
    const auto found = std::ranges::find_if(
        lot_.inHand, [&](const UnitInHand& each) { return each.inspector != station().inspector(); });
    return found == lot_.inHand.end() ? nullptr : &*found;
}

QLayout* InspectionPage::newHeader() {
    previous_ = unfocused(button("‹", Qt::Key_PageUp, this, [this] { step(-1); }));
    next_ = unfocused(button("›", Qt::Key_PageDown, this, [this] { step(1); }));
    close_ = unfocused(primary(button({}, QKeySequence("Ctrl+D"), this, [this] { closeLot(); })));
    auto* const menu = new LotMenu(this, station(), lot_.id, notice(), [this] { emit lotRequested(lot_.id, {}); });
    QLabel* const subject = label(fontMetrics().elidedText(lotTitle(lot_), Qt::ElideRight, 440), "small");
    subject->setMinimumWidth(1);
    subject->setToolTip("<p>" + lotTitle(lot_).toHtmlEscaped());
    // The announcement takes the place of the buttons' spare room, so that nothing below moves when it appears.
    keepRoomFor(announcement_);
    announcement_->setFixedHeight(54);
    return row({stack({row({title_, place_, Stretch{}}, 14), subject}, 0), {announcement_, 1}, previous_, next_, menu},
               8);
}

QLayout* InspectionPage::newFooter() {
    undo_ = unfocused(button(tr("Undo"), QKeySequence("Ctrl+Z"), this, [this] { undo(); }));
    finish_ = unfocused(primary(button({}, {}, this, [this] { finishUnit(); })));
    takeOver_ = unfocused(button(tr("Take over"), QKeySequence("Ctrl+Y"), this, [this] { takeOver(); }));
    for (QPushButton* const each : {undo_, finish_, close_, takeOver_}) {
        each->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    }
    finish_->setMinimumWidth(230);
    return row({{verdict_, 1}, undo_, takeOver_, close_, finish_});
}

bool InspectionPage::isPastLastUnit() const {
    return !isRecorded() && (unit_ > lot_.sampleSize() || lot_.state != LotState::InProgress);
}

bool InspectionPage::hasUnsavedWork() const {
    const UnitEntry recorded = recordedEntry();
    const UnitEntry& entry = editor_->entry();
    return editor_->isTyping() || entry.findings != recorded.findings ||
           entry.evidence.frames != recorded.evidence.frames || entry.evidence.marks != recorded.evidence.marks ||
           cycle_->isRunning();
}

UnitEntry InspectionPage::recordedEntry() const {
    return isRecorded() ? UnitEntry{lot_.unit(unit_)->findings, lot_.unit(unit_)->evidence} : UnitEntry{};
}

bool InspectionPage::mayLeave() {
    return !hasUnsavedWork() || ask(this, tr("Unit %1 is not saved").arg(unit_),
                                    tr("Leave it, and lose what was entered for it?"), {tr("&Leave"), tr("Stay")}) == 0;
}

void InspectionPage::showUnit(int unit, const std::optional<UnitEntry>& entry) {
    unit_ = unit;
    unreadCaveats_.clear();
    const bool past = isPastLastUnit();
    title_->setText(past ? tr("%1 of %2 inspected").arg(lot_.inspected()).arg(lot_.sampleSize())
                         : tr("Unit %1 of %2").arg(unit_).arg(lot_.sampleSize()));
    place_->setText(past ? QString() : shown(lot_.placeOf(unit_)));
    progress_->setValue(lot_.inspected());
    counters_->setCounts(countsOf(lot_));
    editor_->setEnabled(!past);
    editor_->begin(std::min(unit_, lot_.sampleSize()), entry.value_or(recordedEntry()), !isRecorded() && !past);
    setFocusProxy(past ? nullptr : editor_);
    setFocus();
    if (past && othersUnit() != nullptr) {
        verdict_->present(Tone::Active, tr("The rest is in other hands"), sentence(othersUnit()->text()));
    } else if (past) {
        verdict_->present(Tone::Quiet, tr("No unit is left"), tr("Page Up goes back to check or amend one."));
    }
    takeOver_->setVisible(past && othersUnit() != nullptr);
    showAnnouncement();
}

void InspectionPage::showAnnouncement() {
    const auto counts = countsOf(lot_);
    const auto verdict = verdictOf(counts);
    if (isRecorded()) {
        const Stamp& stamp = lot_.unit(unit_)->recorded;
        announcement_->present(Tone::Active, tr("Recorded %1 by %2").arg(shownTime(stamp.at), qt(stamp.user)));
    } else if (verdict == Verdict::Rejected) {
        announcement_->present(Tone::Bad, tr("Re is reached: the lot is rejected"));
    } else if (verdict) {
        announcement_->present(Tone::Good, tr("The sample is complete: the lot is accepted"));
    } else if (const UnitInHand* const held = othersUnit()) {
        announcement_->present(Tone::Active, tr("Shared: %1").arg(shownBriefly(held->text(), 60)));
    } else if (lot_.units.empty()) {
        announcement_->present(Tone::Active, tr("Ctrl+K lists the units to pull"));
    } else {
        announcement_->hide();
    }
    close_->setVisible(verdict.has_value());
    setCaption(close_, lot_.decision ? tr("Verdict") : tr("Close lot"), QKeySequence("Ctrl+D"));
}

void InspectionPage::showActions() {
    QString finish = editor_->entry().findings.empty() && !editor_->isTyping() ? tr("Pass unit") : tr("Record unit");
    if (isRecorded()) {
        finish = hasUnsavedWork() ? tr("Amend unit") : tr("Next unit");
    } else if (cycle_->isDue() || cycle_->isRunning()) {
        finish = tr("Run the bench");
    }
    setCaption(finish_, finish, Qt::Key_Space);
    finish_->setEnabled(!editor_->isTyping() && !cycle_->isRunning());
    finish_->setVisible(!isPastLastUnit());
    previous_->setEnabled(neighbour(-1).has_value());
    next_->setEnabled(neighbour(1).has_value());
    undo_->setEnabled(!cycle_->isRunning() &&
                      (editor_->canUndo() || (!isRecorded() && !lot_.units.empty() && !lot_.decision)));
}

void InspectionPage::step(int direction) {
    if (mayLeave()) {
        notice()->hide();
        showUnit(neighbour(direction).value_or(nextUnit()));
    }
}

void InspectionPage::finishUnit() {
    // A gloved finger or a foot switch can strike twice, and the second stroke would pass a unit unseen.
    if (sinceLastUnit_.isValid() && !sinceLastUnit_.hasExpired(bounceMilliseconds_) && bounceMilliseconds_ > 0) {
        verdict_->present(Tone::Caution, tr("Space was struck twice, and counted once"));
        return;
    }
    if (isRecorded() && !hasUnsavedWork()) {
        step(1);
        return;
    }
    if (cycle_->isDue()) {
        editor_->runBench();
        return;
    }
    if (!unreadCaveats_.empty() && unreadCaveats_ == editor_->entry().evidence.caveats) {
        openPictures({});
        return;
    }
    if (!editor_->settle()) {
        return;
    }
    if (isRecorded()) {
        amendUnit();
    } else {
        saveUnit();
    }
}

void InspectionPage::saveUnit() {
    const bool wasRejected = verdictOf(countsOf(lot_)) == Verdict::Rejected;
    if (attempt([&] { lot_ = recordUnit(station(), lot_.id, unit_, editor_->entry()); })) {
        showUnit(nextUnit());
        sinceLastUnit_.start();
    } else if (notice()->tone() == Tone::Caution) {
        catchUpAfterRefusal();
    }
    if (!wasRejected && verdictOf(countsOf(lot_)) == Verdict::Rejected) {
        QApplication::beep();
    }
}

// The unit may be on record after all: saved just as the connection was lost, or by whoever took it over. What was
// typed stays on the screen unless the record says the same.
void InspectionPage::catchUpAfterRefusal() {
    try {
        lot_ = station().lot(lot_.id);
    } catch (const std::exception&) {
        return;
    }
    if (!hasUnsavedWork()) {
        const QString refusal = notice()->text().trimmed();
        takeUnit();
        showUnit(nextUnit());
        notice()->present(Tone::Caution, refusal);
        sinceLastUnit_.start();
    } else if (isRecorded()) {
        showUnit(unit_, UnitEntry(editor_->entry()));
    }
}

void InspectionPage::amendUnit() {
    if (askReason(this, tr("Amend unit %1").arg(unit_),
                  lot_.decision
                      ? tr("The lot is closed, and will be judged again. If that changes the verdict or the units set "
                           "aside, its disposition is withdrawn. The old entry stays in its history.")
                      : tr("The old entry stays in the lot's history."),
                  tr("Amend"), [&](const std::string& reason) {
                      lot_ = lotgate::amendUnit(station(), lot_.id, unit_, editor_->entry(), reason);
                  })) {
        takeUnit();
        showUnit(nextUnit());
        if (lot_.decision) {
            emit lotRequested(lot_.id, {});
        }
    }
}

void InspectionPage::undo() {
    if (!editor_->undo() && mayLeave()) {
        // Its findings come back to the editor, so that undoing a unit loses none of them.
        const UnitRecord last = *unitToUndo(station(), lot_);
        if (attempt([&] { lot_ = undoUnit(station(), lot_.id, last.number); })) {
            showUnit(last.number, UnitEntry{last.findings, last.evidence});
        }
    }
}

void InspectionPage::closeLot() {
    if (!mayLeave()) {
        return;
    }
    showUnit(unit_);
    if (lot_.decision || attempt([&] { lot_ = lotgate::closeLot(station(), lot_.id); })) {
        emit lotRequested(lot_.id, {});
    }
}

} // namespace lotgate::gui
