#include "app/gui/setup/bench_page.h"

#include "app/bench/cycle/cycle.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/setup/live_view.h"
#include "app/station/bench/calibrations.h"

#include <QApplication>
#include <QShortcut>
#include <QStackedWidget>
#include <QTimer>

#include <algorithm>

namespace lotgate::gui {
namespace {

constexpr int sideWidth = 430;

} // namespace

BenchPage::BenchPage(Station& station, FixtureDriver& driver)
    : Page("benchPage", station), setup_{station, driver, notice()}, list_(listBox("steps")),
      live_(new LiveView(driver)), heading_(label({}, "heading")), status_(label({}, "muted")),
      panels_(new QStackedWidget), unconnected_(new QWidget) {
    setup_.perform = std::bind_front(&BenchPage::perform, this);
    setup_.goOn = [this] { list_->setCurrentRow(list_->currentRow() + 1); };
    setup_.refresh = [this] { refresh(); };
    // Later, since the page is deleted as the lot opens, and the click that asked for it is not over.
    setup_.openLot = [this](LotId id) { QTimer::singleShot(0, this, [this, id] { emit lotRequested(id, {}); }); };
    for (const auto newStep : {newConnectStep, newFocusStep, newTargetStep, newEvenSurfaceStep, newDarkStep,
                               newSaveStep, newTeachStep, newGaugeStep, newRecordsStep}) {
        steps_.push_back(newStep(setup_));
        panels_->addWidget(steps_.back());
        list_->addItem(steps_.back()->kind().title);
    }
    unconnected_->setLayout(
        stack({paragraph(tr("Connect the fixture and the camera first, in the first step."), "muted"), Stretch{}}));
    panels_->addWidget(unconnected_);
    list_->setFixedWidth(232);
    list_->setFocusPolicy(Qt::NoFocus);
    status_->setObjectName("benchStatus");
    status_->setMinimumWidth(1);
    side_ = card(stack({heading_, {panels_, 1}}, 6));
    setContent(stack({row({label(tr("Bench"), "title"), 8, {status_, 1}}),
                      {row({stack({{list_, 1}, paragraph(tr("Page Down and Page Up change the step."), "small")}, 4),
                            {live_, 1},
                            {side_, 1}}),
                       1},
                      notice()}));
    for (const auto& [key, rows] : {std::pair{Qt::Key_PageDown, 1}, {Qt::Key_PageUp, -1}}) {
        connect(new QShortcut(key, this), &QShortcut::activated, this, [this, by = rows] {
            if (!working_) {
                list_->setCurrentRow(std::clamp(list_->currentRow() + by, 0, list_->count() - 1));
            }
        });
    }
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, [this] { setup_.driver.cancel(); });
    connect(list_, &QListWidget::currentRowChanged, this, [this] {
        notice()->hide();
        showStep();
    });
    list_->setCurrentRow(0);
}

bool BenchPage::mayLeave() {
    const bool unsaved = setup_.draftChanged || std::ranges::any_of(steps_, &SetupStep::hasUnsavedWork);
    return !unsaved ||
           ask(this, setup_.draftChanged ? tr("The calibration is not saved") : tr("The gauge study is not saved"),
               tr("Leave, and lose it?"), {tr("&Leave"), tr("Stay")}) == 0;
}

void BenchPage::showStep() {
    const SetupStep::Kind& kind = steps_.at(list_->currentRow())->kind();
    FixtureDriver& driver = setup_.driver;
    const bool dark = kind.subject == camera::Subject::LensCap;
    live_->restart(dark);
    // A real module is lit only on the user's word, since it may be half seated.
    driver.powerDown();
    if (driver.hasBench() && kind.subject && driver.camera().isSimulator()) {
        driver.work(
            this,
            [subject = *kind.subject](bench::Rig& rig, const std::stop_token& /*stop*/) {
                rig.seatSimulated({}, 0);
                rig.placeSimulated(subject);
                if (subject == camera::Subject::Unit) {
                    rig.show(bench::measuredPatterns(rig.specification()->part.geometry.kind).front());
                }
            },
            [this, dark](const std::exception_ptr& /*error*/) { live_->restart(dark); });
    }
    refresh();
    setFocusProxy(panels_->currentWidget());
    setFocus();
}

void BenchPage::refresh() {
    SetupStep* const step = steps_.at(list_->currentRow());
    const FixtureDriver& driver = setup_.driver;
    const bool usable = driver.hasBench() || !step->kind().needsBench;
    const bool live = driver.hasBench() && step->kind().subject;
    heading_->setText(step->kind().title);
    panels_->setCurrentWidget(usable ? step : unconnected_);
    live_->setVisible(live);
    side_->setMinimumWidth(sideWidth);
    side_->setMaximumWidth(live ? sideWidth : QWIDGETSIZE_MAX);
    try {
        setup_.inUse =
            driver.hasBench() ? calibrationFor(station(), driver.camera().address, setup_.part()) : std::nullopt;
        if (usable) {
            step->refresh();
        }
        for (int index = 0; index < list_->count(); ++index) {
            list_->item(index)->setIcon(
                iconOf(driver.hasBench() && steps_[index]->isDone() ? Tone::Good : Tone::Quiet));
        }
    } catch (const std::exception& error) {
        notice()->present(Tone::Bad, tr("The records cannot be read"), sentence(error.what()));
    }
    status_->setText(driver.hasBench()
                         ? tr("%1 on the fixture %2, under the camera %3%4")
                               .arg(qt(setup_.part()), qt(driver.request().port), qt(driver.camera().address),
                                    driver.request().port == fixture::simulatorPort ? tr(": simulated") : QString())
                         : tr("Not connected"));
}

void BenchPage::perform(const QString& doing, const FixtureDriver::Work& work, const std::function<void()>& then) {
    working_ = true;
    panels_->setEnabled(false);
    list_->setEnabled(false);
    notice()->present(Tone::Active, doing, tr("Esc cancels."));
    setup_.driver.work(this, work, [this, then](const std::exception_ptr& error) {
        working_ = false;
        panels_->setEnabled(true);
        list_->setEnabled(true);
        setFocus();
        attempt([&] {
            try {
                error ? std::rethrow_exception(error) : then();
            } catch (const bench::Cancelled&) {
                notice()->present(Tone::Quiet, tr("Cancelled"));
            }
        });
        refresh();
        // The button that had the focus may have gone.
        if (!panels_->isAncestorOf(QApplication::focusWidget())) {
            setFocus();
        }
    });
}

} // namespace lotgate::gui
